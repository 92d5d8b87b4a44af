import type { Applicability } from "@darn/errors";
import { cached } from "../../graph/cached.js";
import type { Patch } from "../../machine/state.js";
import type { BrokenParse } from "../broken-parse.js";
import { LINE_CHARS, MAX_FIXES, NEAR_GAPS, OFFERED_SHARE, SAFE_SHARE, STATED_SHARE } from "../budget.js";
import { allOf, type Candidate, type Change, isApart, linkOf, MOVES, regroups, slipKey } from "./change.js";
import { blamesSeparator, type LAWS, mayDrop, onlyRereads, operandFor, reachOf } from "./laws.js";
import type { Score } from "./score/score.js";
import type { Repair, Search } from "./search.js";

/** The repairs that come to the same text, by the likeliest of them, and their share among all outcomes. */
export interface Outcome {
  readonly repair: Repair;
  readonly share: number;
  /** The kind of value that it makes up is clearly likelier than any other, so its fix can name that kind. */
  readonly knowsKind: boolean;
}

export interface Decision {
  /** The likeliest first. */
  readonly outcomes: readonly Outcome[];
  /** Those that are offered as fixes. The parse follows the first, or if there is none, the likeliest outcome. */
  readonly offered: readonly Outcome[];
  readonly isSafe: boolean;
  /** It is clear enough what the slip is for the message to name it. */
  readonly isNamed: boolean;
  /** The score and the share of a slip that no candidate undoes. */
  readonly none: Score;
  readonly noneShare: number;
}

/** Turns scores into shares, and shares into what may be said and done. */
export function decide(parse: BrokenParse, { repairs, scorer, scene, isComplete, tuning: { laws } }: Search): Decision {
  const none = scorer.none(repairs[0]?.trial);
  const least = Math.min(none.bits, repairs[0]?.bits ?? Infinity);
  const weightOf = (some: readonly { bits: number }[]): number =>
    some.reduce((sum, { bits }) => sum + 2 ** (least - bits), 0);
  const total = weightOf([...repairs, none]);
  const outcomes = byText(parse, repairs, scene.at.offset)
    .map((same): Outcome => {
      const repair = spokesmanOf(same);
      const kindsOf = ({ candidate }: Repair): string => candidate.map(({ added }) => added?.kind.id).join();
      const ofKind = same.filter((other) => kindsOf(other) === kindsOf(repair));
      return { repair, share: weightOf(same) / total, knowsKind: weightOf(ofKind) >= STATED_SHARE * weightOf(same) };
    })
    .sort((a, b) => b.share - a.share);

  const noneShare = weightOf([none]) / total;
  // Law 6: an unlikely repair that at once needs another would force the text into shape.
  const isForced = ({ share, repair: { trial } }: Outcome): boolean =>
    share < noneShare && trial.passed < NEAR_GAPS && trial.failure?.lineIndex === scene.at.lineIndex;
  const allowed = allowedAmong(parse, laws, outcomes).filter((outcome) => !isForced(outcome));
  const [first = outcomes[0]] = allowed;
  const decision = { outcomes, none, noneShare };
  if (!first) return { ...decision, offered: [], isSafe: false, isNamed: false };
  const [change, more] = ownPart(parse, first.repair.candidate);
  const isSafe =
    allowed.length > 0 &&
    !more &&
    first.share >= SAFE_SHARE &&
    (isComplete || !regroups(change)) &&
    !allOf([change]).some((one) => laws.changesMeaning(parse, one)) &&
    !outcomes.some((other) => other !== first && laws.isOtherReading(parse, first.repair, other.repair));
  const alike = outcomes.filter((other) => other === first || claimsAlike(change, other.repair.candidate[0]));
  const isLikely = alike.reduce((sum, { share }) => sum + share, 0) >= STATED_SHARE;
  // That a comment has no end is a fact, however little is known of where the end belongs.
  const isOpenComment =
    change.move === "close quote" && change.gap.after.scope.trivia.some((op) => op === change.added?.op);
  const isWhole = ({ candidate }: Repair): boolean =>
    allOf(ownPart(parse, candidate)).length === allOf(candidate).length;
  // A fix that fails sooner than the one that is followed does not mend the mistake.
  const working = allowed.filter(
    ({ repair }) => reachOf(repair) >= reachOf(first.repair) && (isWhole(repair) || !isWhole(first.repair)),
  );
  return {
    ...decision,
    offered: working.slice(0, isSafe ? 1 : MAX_FIXES),
    isSafe,
    isNamed: (isLikely || isOpenComment) && !blamesSeparator(first.repair.candidate),
  };
}

/**
 * The likeliest of some repairs that give one text. Of two tokens that are the same, the second is the one too many; and
 * of two openers, the outer is the one that was lost.
 */
function spokesmanOf(same: readonly Repair[]): Repair {
  const [best] = same as [Repair];
  const [{ move, added }] = best.candidate;
  const keyOf = ({ candidate }: Repair): string => allOf(candidate).map(slipKey).join();
  const twins = same.filter((other) => keyOf(other) === keyOf(best));
  twins.sort((a, b) => a.candidate[0].gap.offset - b.candidate[0].gap.offset);
  if (move === "delete") return twins.at(-1) as Repair;
  return move === "insert" && added?.role === "opener" ? (twins[0] as Repair) : best;
}

/** The outcomes that the laws let be offered. None is, if the likeliest is one that could never be a fix. */
function allowedAmong(parse: BrokenParse, laws: typeof LAWS, outcomes: readonly Outcome[]): Outcome[] {
  const hasFix = ({ repair: { candidate } }: Outcome): boolean =>
    !candidate.some(({ move }) => move === "junk" || move === "give up number") && !laws.misreadsCode(parse, candidate);
  const [likeliest] = outcomes;
  if (!likeliest || (!hasFix(likeliest) && likeliest.repair.candidate[0].move !== "give up number")) return [];
  const fixes = outcomes.filter(hasFix);
  const keeping = fixes.filter(({ repair }) => !laws.dropsWhatWasWritten(parse, repair.candidate));
  const allowed = fixes.filter((outcome) => {
    if (!keeping.includes(outcome)) return mayDrop(outcome, keeping);
    const { candidate, trial } = outcome.repair;
    const isOtherValue = candidate.length === 1 && !trial.failure && onlyRereads(parse, candidate[0]);
    return outcome.share >= OFFERED_SHARE || isOtherValue;
  });
  const operand = allowed[0] && operandFor(allowed[0], allowed);
  return operand ? [operand, ...allowed.filter((other) => other !== operand)] : allowed;
}

export function applicabilityOf(changes: readonly Change[], isSafe: boolean): Applicability {
  const invents = allOf(changes).some(({ added, splices }) => added && added.text === undefined && !splices);
  return invents ? "placeholder" : isSafe ? "safe" : "maybe";
}

/** A change for a later mistake only shows that the parse can go on. That mistake is then mended alone. */
export function ownPart(parse: BrokenParse, candidate: Candidate): Candidate {
  const [first] = candidate;
  if (first.along?.why === "again") {
    const { changes } = first.along;
    const count = changes.findIndex(({ gap }, index) => isApart(changes[index - 1] ?? first, gap));
    return count < 0
      ? candidate
      : [{ ...first, along: count > 0 ? { why: "again", changes: changes.slice(0, count) } : undefined }];
  }
  const end = candidate.findIndex((change, index) => {
    const last = candidate[index - 1];
    const link = last && linkOf(parse, last, change);
    return (
      last &&
      (!link || link === "touching") &&
      !parse.lines.sameLine(last.patches.at(-1)?.end ?? 0, change.patches[0]?.start ?? 0)
    );
  });
  return end < 0 ? candidate : (candidate.slice(0, end) as unknown as Candidate);
}

/** The repairs in groups that give the same text, but for white space and for which kind of value stands in. */
function byText(parse: BrokenParse, repairs: readonly Repair[], offset: number): Repair[][] {
  // To make a change again where it fails again is no other outcome than to make it once.
  const patchesOf = ({ candidate }: Repair): readonly Patch[] =>
    candidate[0].along?.why === "again"
      ? candidate[0].patches
      : allOf(ownPart(parse, candidate)).flatMap(({ patches }) => patches);
  const all = repairs.map(patchesOf);
  const from = all.reduce(
    (least, [first]) => (first && first.start > offset - LINE_CHARS ? Math.min(least, first.start) : least),
    offset,
  );
  const to = all.reduce((most, patches) => Math.max(most, patches.at(-1)?.end ?? 0), offset);
  const groups = new Map<string, Repair[]>();
  for (const [index, repair] of repairs.entries()) {
    const [{ move, asides }] = repair.candidate;
    let [key, at] = [asides ? `${move} ${asides[0]?.start} ${asides[0]?.end}` : "", from];
    const written = (end: number): string => parse.input.slice(at, end).replace(/\s+/g, "");
    for (const { start, end, text, node, indentation } of all[index] ?? []) {
      key += start < from ? `${start}` : written(start);
      key += node ? "\0" : (text ?? (indentation === undefined ? "" : `\n${indentation}`));
      at = Math.max(at, end);
    }
    cached(groups, key + written(to), () => []).push(repair);
  }
  return [...groups.values()];
}

/** Whether two changes would be given the same message. That a bracket is unclosed is true wherever its closer belongs. */
function claimsAlike(own: Change, other: Change): boolean {
  const closer = own.move === "insert" && own.added?.closes ? own.added.text : undefined;
  if (closer)
    return other.move === "insert"
      ? other.added?.text === closer
      : other.move === "delete" && other.removed?.start === own.added?.closes?.place.offset;
  if (own.move === "requote" && other.move === "delete") return other.removed?.text === own.removed?.text[0];
  if (own.move === "delete" && own.removed?.role === "closer")
    return other.move === "insert" ? other.added?.role === "opener" : other.removed?.text === own.removed.text;
  const slipOf = ({ move, removed }: Change) =>
    /^[-+]?\d/.test(removed?.text ?? "") && MOVES[move] ? "malformed-token" : MOVES[move];
  return (
    own.gap.offset === other.gap.offset &&
    /^(?:unclosed|malformed)-token$/.test(slipOf(own) ?? "") &&
    slipOf(own) === slipOf(other)
  );
}
