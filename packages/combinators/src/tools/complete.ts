import type { Source, Span } from "@darn/errors";
import { type Failure, recentSnapshots } from "../diagnosis/failure.js";
import { isWord } from "../diagnosis/lexicon.js";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { continuesWord, PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { Snapshot } from "../machine/state.js";
import { runWithRecovery } from "../recovery/recover.js";
import { optionOf } from "../recovery/repair/options.js";
import { missesAt } from "../recovery/repair/sites.js";
import { Workshop } from "../recovery/workshop.js";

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
  const shop = new Workshop(machine, []);
  let inComment = false;
  const isBeingTyped = (failure: Failure): boolean => {
    inComment = failure.unclosed !== undefined;
    return inComment || (shop.lexicon.at(failure.place.offset)?.end ?? offset) >= offset;
  };
  try {
    const start = machine.startAt(program.root, job.start, job.state);
    const { latest } = runWithRecovery(machine, start, job.strategies, isBeingTyped).result;
    if (inComment || endsInComment(machine, latest)) return [];
    const snapshots = recentSnapshots(machine, latest, MAX_TOKENS_TYPED).reverse();
    const all = snapshots.flatMap((from) => completionsAt(shop, from));
    return [...new Map(all.map((item) => [`${item.kind} ${item.span.start} ${item.text}`, item])).values()];
  } catch (thrown) {
    if (thrown instanceof PatternOverflow) return [];
    throw thrown;
  }
}

function endsInComment(machine: Machine, { scope, place }: Snapshot): boolean {
  return machine.isTrivia(scope, `${machine.input.slice(place.previousEnd)}x`);
}

function completionsAt(shop: Workshop, from: Snapshot): Completion[] {
  const { input, machine } = shop;
  const { offset } = from.place;
  const typed = input.slice(offset);
  const span = machine.span(offset, input.length);
  const wouldJoin = typed === "" && from.scope.trivia.length > 0 && continuesWord(input, offset - 1);
  const patches = machine.patches.slice(from.place.patchIndex);
  return missesAt(shop, { from, patches, offset }).flatMap((miss): Completion[] => {
    const { op, text, name, label: own } = (miss.place.offset === offset && optionOf(shop, miss)) || {};
    if (!op || (!name && typed === "")) return [];
    if (text !== undefined) {
      const caseless = miss.op.kind === "text" && miss.op.node.caseless !== undefined;
      const fits = caseless ? text.toLowerCase().startsWith(typed.toLowerCase()) : text.startsWith(typed);
      return fits && text.length > typed.length && text.trim() !== "" && !(wouldJoin && continuesWord(text, 0))
        ? [{ kind: "text", text, span }]
        : [];
    }
    const label = own ?? (name?.kind === "label" ? name.label : undefined);
    const fits = typed === "" ? !wouldJoin : isWord(typed) && machine.accepts(op, typed);
    return label !== undefined && fits ? [{ kind: "label", text: label, span }] : [];
  });
}
