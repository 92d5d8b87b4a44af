import { describe, pickNode } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import { type Node, OPEN_TAG, type OpenTag, type State } from "../graph/node.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";
import { seq } from "./structure.js";
import type { LiteralOptions } from "./terminals.js";

const tagIn = (state: State): OpenTag | undefined => state.get(OPEN_TAG) as OpenTag | undefined;

const updating = (item: ParserLike, next: (tag: OpenTag | undefined, value: unknown) => OpenTag | undefined): Node => ({
  kind: "update",
  item: nodeOf(item),
  next: (state, value) => new Map(state).set(OPEN_TAG, next(tagIn(state), value)),
});

/**
 * A construct whose closer repeats the name in its opener. `build` gets `name` twice, to put into the opener and into
 * the closer, and gives the whole construct. The closer's matches only the name that the opener's did.
 *
 * @example tagged(name, (opening, closing) => record("<", { tag: opening }, ">", { children }, "</", closing, ">"))
 */
export function tagged<P extends ParserLike>(
  name: Parser<string> | RegExp,
  build: (opening: Parser<string>, closing: Parser<string>) => P,
  options: LiteralOptions = {},
): Parser<Infer<P>> {
  DARN_CHECK: if (typeof build !== "function")
    throw new GrammarError(`tagged() takes a name and a function of its two uses, not ${describe(build)}.`);
  const fold = (written: unknown): string => (options.ignoreCase ? String(written).toLowerCase() : String(written));
  const opening = updating(name, (tag, written) => ({ name: String(written), outer: tag?.outer }));
  const closing: Node = {
    kind: "filter",
    item: nodeOf(name),
    test: () => true,
    explanation: undefined,
    closesTag: (written, state) => fold(written) === fold(tagIn(state)?.name ?? written),
  };
  const whole = nodeOf(build(parserOf(opening), parserOf(closing)));
  const enter = updating(seq(), (outer) => ({ name: undefined, outer }));
  return parserOf(pickNode([enter, whole, updating(seq(), (tag) => tag?.outer)], 1));
}
