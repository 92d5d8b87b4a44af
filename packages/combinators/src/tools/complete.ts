import type { Source, Span } from "@darn/errors";
import { type Failure, recentSnapshots } from "../diagnosis/failure.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { continuesWord, isWord, PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { Snapshot } from "../machine/state.js";
import { labelAround } from "../machine/terminals.js";
import { BrokenParse } from "../recovery/broken-parse.js";
import { runWithRecovery } from "../recovery/recover.js";
import { missesAt, nameOf, optionOf } from "../recovery/repair/options.js";

/** A literal that is being typed may have parsed as several shorter tokens: at most this many. */
const MAX_TOKENS_TYPED = 4;

/** Something that may come next. */
export interface Completion {
  /** `text` is a literal to type; `label` names a kind of token, such as "identifier", for you to fill in. */
  readonly kind: "text" | "label";
  readonly text: string;
  /** What is typed of it already, which it replaces. */
  readonly span: Span;
}

/**
 * What may come at `offset`: first what completes the token being typed, then what may follow it. Earlier mistakes are
 * recovered from, and the text after `offset` is not read.
 *
 * @example complete(seq(choice("insert", "in"), "("), "in", 2).map(({ text }) => text) // ["insert", "("]
 */
export function complete(
  parser: ParserLike,
  input: string | Source,
  offset: number,
  options?: ParseOptions,
): Completion[] {
  const job = jobOf(input, { ...options, range: { start: options?.range?.start ?? 0, end: offset } });
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, job);
  const parse = new BrokenParse(machine, job);
  let inComment = false;
  const isBeingTyped = (failure: Failure): boolean => {
    inComment = failure.unclosed?.isTrivia === true;
    return inComment || (parse.lexicon.at(failure.place.offset)?.end ?? offset) >= offset;
  };
  try {
    const start = machine.startAt(program.root, job.start, job.state);
    const { latest } = runWithRecovery(machine, start, job, { stopsAt: isBeingTyped }).result;
    if (inComment || endsInComment(machine, latest)) return [];
    const snapshots = recentSnapshots(machine, latest, MAX_TOKENS_TYPED).reverse();
    const all = snapshots.flatMap((from) => completionsAt(parse, from));
    return [...new Map(all.map((item) => [`${item.kind} ${item.span.start} ${item.text}`, item])).values()];
  } catch (thrown) {
    if (thrown instanceof PatternOverflow) return [];
    throw thrown;
  }
}

function endsInComment(machine: Machine, { scope, place }: Snapshot): boolean {
  return machine.isTrivia(scope, `${machine.input.slice(place.previousEnd)}x`);
}

function completionsAt(parse: BrokenParse, from: Snapshot): Completion[] {
  const { input, machine } = parse;
  const { offset } = from.place;
  const typed = input.slice(offset);
  const span = machine.span(offset, input.length);
  const wouldJoin = typed === "" && from.scope.trivia.length > 0 && continuesWord(input, offset - 1);
  const patches = machine.patches.slice(from.place.patchIndex);
  return missesAt(parse, { from, patches }, offset).flatMap((miss): Completion[] => {
    const option = miss.place.offset === offset ? optionOf(parse, miss) : undefined;
    const name = option && nameOf(option);
    if (!option || (!name && typed === "")) return [];
    const { op, text, caller } = option;
    if (text !== undefined) {
      const caseless = miss.op.kind === "text" && miss.op.node.caseless !== undefined;
      const fits = caseless ? text.toLowerCase().startsWith(typed.toLowerCase()) : text.startsWith(typed);
      return fits && text.length > typed.length && text.trim() !== "" && !(wouldJoin && continuesWord(text, 0))
        ? [{ kind: "text", text, span }]
        : [];
    }
    const label = labelAround(op, caller) ?? (name?.kind === "label" ? name.label : undefined);
    const fits = typed === "" ? !wouldJoin : isWord(typed) && machine.accepts(op, typed);
    return label !== undefined && fits ? [{ kind: "label", text: label, span }] : [];
  });
}
