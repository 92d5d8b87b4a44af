import type { Span } from "@darn/errors";
import { continuesWord, isWord } from "../../graph/match.js";
import type { BrokenParse } from "../broken-parse.js";
import type { Candidate, Trial } from "./candidate.js";
import type { Change, Mending } from "./change.js";
import type { Gap } from "./gaps.js";
import { KNOWN_OPERATORS, synonymsOf } from "./likeness.js";
import { isProduct } from "./score/edit.js";

/** Whether a change is not to be offered, whatever its score. `foreign` is from `foreignTokenAt`. */
export const isAbsurd = ({ input }: BrokenParse, change: Change, foreign: Span | undefined): boolean =>
  breaksWord(input, change) || doublesPart(input, change) || (foreign !== undefined && breaksForeign(change, foreign));

/** An operator or a keyword of another language at a failure. `gaps` run back from there. */
export const foreignTokenAt = (parse: BrokenParse, gaps: readonly Gap[]): Span | undefined =>
  foreignOperatorAt(parse, gaps[0] as Gap) ?? foreignKeywordBefore(parse, gaps);

/** Whether a change drops a part of a word, as `4` is of `4a`, or cuts it in two. */
function breaksWord(input: string, change: Change): boolean {
  const { removed, gap } = change;
  const isInWord = (offset: number): boolean => continuesWord(input, offset - 1) && continuesWord(input, offset);
  if (gap.scope.trivia.length === 0 || change.kind === "split") return false;
  if (change.kind === "insert")
    return isInWord(gap.offset) && !(change.added.text === "*" && isProduct(input, gap.offset));
  return removed !== undefined && (isInWord(removed.start) || isInWord(removed.end));
}

/** Whether a change puts a closer before what is left of it, as `}}` before `}`. */
function doublesPart(input: string, { kind, added, gap }: Change): boolean {
  const text = kind === "insert" && added.role === "closer" && !added.phrase ? (added.text ?? "") : "";
  const isSymbol = text.length > 1 && !continuesWord(text, 0);
  return isSymbol && gap.token?.role === "unknown" && text.includes(input[gap.offset] ?? "");
}

/** Whether a change drops a token of another language, or takes it apart. Only its like may stand for one. */
function breaksForeign(change: Change, foreign: Span): boolean {
  const [patch] = change.patches;
  if (!patch || patch.start >= foreign.end || patch.end <= foreign.start) return false;
  if (change.kind === "mend") return patch.start >= foreign.start;
  if (change.kind !== "replace") return true;
  const isWhole = patch.start <= foreign.start && (patch.end >= foreign.end || isWord(change.removed.text));
  return !(isWhole && (change.likeness === "synonym" || change.likeness === "jumbled"));
}

/** An operator that many languages have and this one has not, if the token after a gap is part of one. */
function foreignOperatorAt({ input, vocabulary }: BrokenParse, gap: Gap): Span | undefined {
  const { offset, token } = gap;
  for (const operator of KNOWN_OPERATORS) {
    for (let start = Math.max(0, offset - operator.length + 1); start <= offset; start++) {
      if (input.startsWith(operator, start))
        return vocabulary.literal(operator) ? undefined : { start, end: start + operator.length };
    }
  }
  // One character alone may be a slip of the finger, unless a word that means the same could stand there.
  const words = token?.role === "unknown" && token.text.length === 1 ? synonymsOf(token.text).filter(isWord) : [];
  return words.some((word) => gap.options.some(({ text }) => text === word)) ? token : undefined;
}

/** A keyword of another language that starts the line, with the name after it at which the parse failed, as in `def f`. */
function foreignKeywordBefore({ vocabulary }: BrokenParse, [gap, before]: readonly Gap[]): Span | undefined {
  const [name, word] = [gap?.token, before?.token];
  if (!name || !word || !before?.startsLine || gap?.startsLine || vocabulary.literal(word.text) || !isWord(name.text))
    return undefined;
  const synonyms = synonymsOf(word.text).filter(isWord);
  const isForeign =
    synonyms.length > 0 && name.role === "value" && before.options.some(({ text }) => synonyms.includes(text ?? ""));
  return isForeign ? { start: word.start, end: name.end } : undefined;
}

/** Where a string can be mended as a whole, no repair may drop words from it. Nor may one cut up a version or a date. */
export function withoutLosses<Repair extends Candidate & { readonly trial: Trial }>(
  repairs: readonly Repair[],
): Repair[] {
  const spansOf = (how: Mending): Span[] =>
    repairs.flatMap(({ changes: [first, second], trial }) =>
      first?.kind === "mend" && first.how === how && !second && (how === "quote a code" || !trial.failure)
        ? first.patches
        : [],
    );
  const [strings, codes] = [spansOf("escape quotes"), spansOf("quote a code")];
  const isLoss = ({ removed, added, patches: [patch] }: Change): boolean => {
    const isIn = ({ start, end }: Span): boolean => patch !== undefined && start < patch.start && patch.start < end;
    const dropsWord = /[\p{L}\p{N}]/u.test(removed?.text ?? "") && !/\p{L}/u.test(added?.text ?? "");
    return codes.some(isIn) || (dropsWord && strings.some(isIn));
  };
  return repairs.filter(({ changes }) => !changes.some(isLoss));
}
