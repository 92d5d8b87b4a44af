/**
 * The harm that a repair can do, judged from the text before and after it. These hold whatever the score says, and
 * nothing else overrides it. docs/recovery.md states them for users, under the same numbers.
 */
import { fenceAt } from "../../diagnosis/fences.js";
import { continuesWord, isWord } from "../../graph/match.js";
import type { Frame } from "../../machine/state.js";
import { Break } from "../../statistics/reader.js";
import type { BrokenParse } from "../broken-parse.js";
import { DROPPING_LEAD, DROPPING_SHARE } from "../budget.js";
import { allOf, type Candidate, type Change, regroups } from "./change.js";
import type { Gap, Written } from "./gaps.js";
import type { Trial } from "./trial.js";

/** A candidate that gets the parse past a failure. */
export interface Reading {
  readonly candidate: Candidate;
  readonly trial: Trial;
}

/** A reading, and how likely its outcome is. */
interface Share {
  readonly repair: Reading;
  readonly share: number;
}

export const LAWS = {
  blamesUnfinishedText,
  cutsToken,
  misreadsCode,
  dropsWhatWasWritten,
  changesMeaning,
  isOtherReading,
};

const wordsOf = (text = ""): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Law 1, which rules a change out: a text that only stops short has no wrong token. `at` is the failure. */
function blamesUnfinishedText(_: BrokenParse, { removed, move }: Change, at: Gap): boolean {
  if (at.token || !removed || move === "close quote" || move === "give up number") return false;
  return wordsOf(removed.text).length > 0 || removed.role === "value";
}

/** Law 2, which rules a change out: a word, a number or an operator is whole. Two known words may be parted. */
function cutsToken(
  { input, machine, lexicon, habits, vocabulary }: BrokenParse,
  { move, gap, removed, likeness, patches, splices }: Change,
): boolean {
  const isKnown = (text: string, timesHere = 0): boolean =>
    /^\d+$/.test(text) || vocabulary.keywords.has(text) || habits.model.timesOfName(text) > timesHere;
  if (move === "part") return !isKnown(removed?.text.slice(patches[0]?.text?.length) ?? "");
  // What is left of `->` is another operator, but `==` may be `=` twice.
  if (
    likeness === "longer" &&
    vocabulary.literal(removed?.text ?? "") &&
    /^([^\w\s])(?!\1)\W/.test(removed?.text ?? "")
  )
    return true;
  if (gap.scope.trivia.length === 0 || move === "indent" || !patches[0]) return false;
  const isInside = (offset: number): boolean =>
    (continuesWord(input, offset - 1) &&
      continuesWord(input, offset) &&
      !/^[\p{M}\p{Cf}]/u.test(input.charAt(offset))) ||
    /^(?:\d\.\d|.\d\.\d)/s.test(input.slice(offset - 2, offset + 2).padStart(4)) ||
    (!continuesWord(input, offset) &&
      [1, 2].some((back) => offset >= back && lexicon.operatorEnd(offset - back) > offset)) ||
    gap.scope.trivia.some((op) => (fenceAt(machine, op, offset - 1)?.open.length ?? 0) > 1);
  if (removed) return isInside(removed.start) || (isInside(removed.end) && !(splices && move !== "quote"));
  const parts = [gap.before, gap.ahead(0)].map(({ start, end }) => input.slice(start, end));
  return isInside(patches[0].start) && (/^\d+$/.test(parts.join("")) || !parts.every((part) => isKnown(part, 1)));
}

/**
 * Law 3, by which a repair is never offered: it makes a string of code to be rid of it, or it drops an operator of
 * another language, for which only its like may stand.
 */
function misreadsCode({ lexicon, vocabulary }: BrokenParse, candidate: Candidate): boolean {
  return candidate.some(({ move, gap, removed, likeness, splices }, index) => {
    if (!removed) return false;
    if (move === "quote") return candidate[index - 1]?.move === "insert" || / [^\w\s]+ /.test(removed.text);
    const isForeign = lexicon.operatorEnd(removed.start) === removed.end && !vocabulary.literal(removed.text);
    return (
      isForeign &&
      !gap.startsLine &&
      !splices &&
      move !== "uncomment" &&
      likeness !== "synonym" &&
      likeness !== "jumbled"
    );
  });
}

/** Law 3, by which a repair is offered only if it is clearly the likeliest: it drops a word or a value, or hides code. */
function dropsWhatWasWritten(parse: BrokenParse, candidate: Candidate): boolean {
  return allOf(candidate).some(({ move, gap, removed, added, likeness, splices }, index, all) => {
    if (move === "prose" || move === "quote")
      return move === "prose" || (gap.back > 0 && /\s/.test(removed?.text ?? ""));
    if (!removed || splices || (likeness && likeness !== "part") || (!added && isDoubled(parse, gap, removed)))
      return false;
    if (parse.lexicon.phraseAt(removed.start)) return false;
    const next = all[index + 1];
    const isEmptyGroup =
      !added && next?.move === "delete" && next.gap.before.end <= removed.start && /opener|closer/.test(removed.role);
    return removed.role === "value" || wordsOf(removed.text).length > 0 || isEmptyGroup;
  });
}

/** Whether a change supplies a value just where the parse failed. */
export const fillsHole = ({ gap, added, removed }: Change): boolean =>
  gap.back === 0 && !removed && added?.role === "value";

/** The same, where the text shows that hole: before a keyword, as in `let z = in z`, or in a space, as in `1, , 3`. */
function fillsPlainHole(change: Change): boolean {
  const { token, before, offset } = change.gap;
  const isKeyword = isWord(token?.text ?? "") && !/value|unknown/.test(token?.role ?? "");
  const isSpace = token?.role === "separator" && before.kind.role === "separator" && before.end < offset;
  return fillsHole(change) && (isKeyword || isSpace);
}

/**
 * Law 3: a repair that drops something must be far ahead of those that keep it. None of them may merely fill a plain hole,
 * or part a number or a string from the item before it.
 */
export function mayDrop({ repair, share }: Share, keeping: readonly Share[]): boolean {
  const [{ move, gap }] = repair.candidate;
  const dropsData =
    (move === "delete" || move === "replace") && gap.token?.role === "value" && gap.ahead(0).name === undefined;
  const isEnough = ({ repair: other }: Share): boolean => {
    const [change, more] = other.candidate;
    const parts = dropsData && change.gap === gap && !change.removed && change.added?.role === "separator";
    const getsAsFar = reachOf(other) >= reachOf(repair) || !other.trial.failure?.token;
    return !more && (parts || fillsPlainHole(change)) && getsAsFar;
  };
  const least = Math.max(DROPPING_SHARE, DROPPING_LEAD * (keeping[0]?.share ?? 0));
  return share >= least && (move === "prose" || !keeping.some(isEnough));
}

/**
 * Law 3: an operator that may only lack its operand stays in the value, where the grammar has a placeholder for that.
 * Gives the repair that supplies the operand, which then comes first.
 */
export function operandFor<One extends Share>({ repair }: One, others: readonly One[]): One | undefined {
  const [{ move, removed, gap }] = repair.candidate;
  const dangles =
    move === "delete" && removed?.role === "operator" && gap.back === 1 && gap.ahead(1).kind.role !== "operator";
  const supplies = ({ repair: other }: One): boolean =>
    fillsHole(other.candidate[0]) &&
    hasPlaceholder(other.candidate[0].added?.caller) &&
    reachOf(other) >= reachOf(repair);
  return dangles ? others.find(supplies) : undefined;
}

function hasPlaceholder(caller: Frame | undefined): boolean {
  for (let frame = caller; frame && frame.place.offset === caller?.place.offset; frame = frame.parent)
    if (frame.op.kind === "placeholder") return true;
  return false;
}

/** Law 7, by which a slip is not named: a separator that goes with the item after it is not what is wrong. */
export const blamesSeparator = ([{ move, removed }, more]: Candidate): boolean =>
  move === "delete" && removed?.role === "separator" && more?.move === "delete" && more.removed?.role !== "separator";

export function isDoubled({ input }: BrokenParse, gap: Gap, { text }: Written): boolean {
  const isSame = ({ start, end }: { start: number; end: number }): boolean => input.slice(start, end) === text;
  return (
    (gap.ahead(0).break === Break.None && isSame(gap.before)) ||
    (gap.ahead(1).break === Break.None && isSame(gap.ahead(1)))
  );
}

/** Symbols that mean something in most languages, whatever this grammar makes of them. */
const MEANINGFUL = /[-+*/<>=!&|^.%"'`\\\p{Pd}\p{Pi}\p{Pf}\u2212]/u;
const PUNCTUATION = /^(?:separator|terminator|required|closer|opener|line break)$/;

/** Law 4, by which a fix is not safe: it invents, drops or alters something that has a meaning. */
function changesMeaning(
  parse: BrokenParse,
  { move, gap, removed, added, likeness, along, splices = [], patches }: Change,
): boolean {
  const { input } = parse;
  // A text that ends with no line break may have been cut off, and to close it would hide that.
  const closesAtEnd =
    ((added?.role === "closer" && removed?.role !== "closer") || move === "close quote") &&
    (removed?.end ?? gap.previousEnd) >= input.length;
  // A tag could stand anywhere in free text, and its opener may be the one that is wrong.
  if (
    closesAtEnd ||
    (along && along.why !== "again") ||
    added?.phrase ||
    (removed && parse.lexicon.phraseAt(removed.start))
  )
    return true;
  const isInWord =
    removed !== undefined && (continuesWord(input, removed.start - 1) || continuesWord(input, removed.end));
  const isJunk = removed?.role === "unknown" && !MEANINGFUL.test(removed.text) && !continuesWord(removed.text, 0);
  // A separator such as `+` or `.` is an operator to its reader.
  const mark = added ?? removed;
  if (!(added && removed) && mark?.role === "separator" && MEANINGFUL.test(mark.text ?? "")) return true;
  switch (move) {
    case "insert": {
      // Two values that touch may be one, and one keyword of several that fit says something of its own.
      const touches =
        gap.before.end === gap.offset &&
        gap.before.kind.text === undefined &&
        /value|unknown/.test(gap.token?.role ?? "");
      const isChoice =
        isWord(added?.text ?? "") &&
        gap.options.some(({ text = "", role }) => text !== added?.text && role !== "operator" && isWord(text));
      // In a space an operator may be what is missing, and a closer may have got into a comment.
      const between = input.slice(gap.previousEnd, gap.offset);
      const hasRival =
        added?.role === "closer"
          ? between.includes(added.text ?? "")
          : added?.role === "separator" && /^ +$/.test(between) && gap.options.some(({ role }) => role === "operator");
      return touches || hasRival || (isChoice && added?.role !== "closer") || !PUNCTUATION.test(added?.role ?? "");
    }
    case "delete":
      if (removed?.role === "unknown") return !isJunk || (isInWord && !/^[\p{C}\p{Z}]+$/u.test(removed.text));
      if (removed?.role === "closer") return gap.back > 0 && !isDoubled(parse, gap, removed);
      return (
        !/separator|terminator/.test(removed?.role ?? "") &&
        !(removed?.role === "required" && isDoubled(parse, gap, removed) && !MEANINGFUL.test(removed.text))
      );
    case "respell":
      if (likeness === "other case" || likeness === "look-alike") return false;
      if (continuesWord(removed?.text ?? "", 0))
        return likeness !== "jumbled" || parse.vocabulary.literal(removed?.text ?? "") !== undefined;
      return (
        !PUNCTUATION.test(added?.role ?? "") ||
        !(removed?.role === "closer" ? added?.role === "closer" : removed?.role === "unknown" && !(isInWord && !isJunk))
      );
    case "close quote":
      // A quote that touches a word may be the end of a string, and a mark at the end may be a mistyped quote.
      return (
        continuesWord(input, gap.offset - 1) ||
        /[^\p{L}\p{N}\p{M}/)\]]$/u.test(removed?.text ?? "") ||
        /[\r\n]/.test(removed?.text ?? "") ||
        patches[0]?.text === undefined
      );
    case "escape":
      return splices.some(({ start, text }) => !/^\\[^\\n]/.test(text) || (input[start] ?? "") >= " ");
    default:
      return move !== "requote";
  }
}

/** Whether a change only reads what is written in another way, and neither invents nor drops anything. */
export const onlyRereads = (parse: BrokenParse, { move, gap, removed }: Change): boolean =>
  move === "join" ||
  move === "move quote" ||
  move === "uncomment" ||
  (move === "delete" && removed?.role === "value" && isDoubled(parse, gap, removed));

/**
 * Law 4, by which a fix is not safe: another slip, as small, gets as far and gives another value. It only reads the text
 * in another way, or fills a plain hole, or has the bracket or the quote elsewhere.
 */
export function isOtherReading(parse: BrokenParse, own: Reading, other: Reading): boolean {
  const [[change, more], [first]] = [other.candidate, own.candidate];
  // A keyword with its letters in the wrong order is no first half of a name.
  if (change.move === "join" && first.likeness === "jumbled") return false;
  const isAsSmall =
    !more &&
    !change.along &&
    (onlyRereads(parse, change) ||
      fillsPlainHole(change) ||
      (regroups(change) && regroups(first) && (change.splices?.length ?? 1) === 1));
  return isAsSmall && reachOf(other) >= reachOf(own) && other.trial.misfits.length <= own.trial.misfits.length;
}

export const reachOf = ({ trial }: Reading): number => trial.failure?.offset ?? Infinity;
