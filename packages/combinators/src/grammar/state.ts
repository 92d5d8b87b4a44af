import type { InitialState } from "../engine/options.js";
import type { State } from "../graph/node.js";
import { type Infer, nodeOf, type Parser, type ParserLike, parserOf } from "./parser.js";

/** A value that travels with the position: it changes as the parse goes on, and changes back when it backtracks. */
export interface StateVariable<S> {
  /** Matches nothing, and yields the current value. */
  readonly value: Parser<S>;
  /** Matches `parser` and yields its value, then sets the variable to what `next` gives. Never change it in place. */
  update<P extends ParserLike>(parser: P, next: (current: S, value: Infer<P>) => S): Parser<Infer<P>>;
  /** Another first value, for the `state` option of one parse. */
  startingAt(value: S): InitialState;
}

/**
 * Declares a variable of user state. Every parse starts with `initial`.
 *
 * @example
 * const count = state(0);
 * preceded(repeat(count.update("x", (n) => n + 1)), count.value).parseOrThrow("xxx") // 3
 */
export function state<S>(initial: S): StateVariable<S> {
  return stateAt({}, initial);
}

/** A variable whose value is kept under the key `variable`. */
export function stateAt<S>(variable: object, initial: S): StateVariable<S> {
  const read = (all: State): S => (all.has(variable) ? (all.get(variable) as S) : initial);
  return {
    value: parserOf({
      kind: "custom",
      zeroWidth: true,
      scan: (cursor) => ({ ok: true, end: cursor.offset, value: read(cursor.state), state: cursor.state }),
    }),
    update: (parser, next) =>
      parserOf({
        kind: "update",
        item: nodeOf(parser),
        next: (all, value) => new Map(all).set(variable, next(read(all), value as never)),
      }),
    startingAt: (value) => ({ variable, value }),
  };
}
