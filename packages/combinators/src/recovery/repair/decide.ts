import type { Applicability } from "@darn/errors";
import type { Patch } from "../../machine/state.js";
import type { BrokenParse } from "../broken-parse.js";
import { KIND_SHARE, MAX_FIXES, NAMED_SHARE, OFFERED_SHARE, SAFE_SHARE, SAME_MISTAKE_TOKENS } from "../budget.js";
import { withoutLosses } from "./absurd.js";
import type { Candidate, Trial } from "./candidate.js";
import { type Change, isOfPhrase, MENDINGS, movesBracket, regroups, slipKey } from "./change.js";
import { applicabilityOf } from "./safety.js";
import type { Repair, Search } from "./search.js";

/** The repairs that come to the same text, by the likeliest of them, and their share among all outcomes. */
export interface Outcome {
  readonly repair: Repair;
  readonly share: number;
  readonly applicability: Applicability;
  /** The kind of value that it makes up is far likelier than any other, so its fix can name that kind. */
  readonly knowsKind: boolean;
}

export interface Decision {
  /** The likeliest first. */
  readonly outcomes: readonly Outcome[];
  /** Those that are worth offering as fixes. There are none if the text is likelier no slip at all. */
  readonly offered: readonly Outcome[];
  /** It is clear enough what the slip is for the message to name it. */
  readonly isNamed: boolean;
  /** The trial that got furthest, and the shares that are left for none of the outcomes. */
  readonly furthest: Trial | undefined;
  readonly anotherSlip: number;
  readonly noSlip: number;
}

/** Turns scores into shares, and shares into what may be said and done. */
export function decide(parse: BrokenParse, search: Search): Decision {
  const repairs = withoutOverlaps(withoutLosses(search.repairs));
  const furthest = furthestOf(repairs);
  const least = repairs[0]?.bits ?? 0;
  const weigh = (bits: number): number => 2 ** Math.min(least - bits, 100);
  const anotherSlip = weigh(search.scorer.none("another slip", furthest, repairs[0]?.trial).bits);
  const noSlip = isSlip(parse, repairs[0], search.offset)
    ? 0
    : weigh(search.scorer.none("no slip", furthest, repairs[0]?.trial).bits);
  const groups = grouped(repairs, weigh);
  const total = groups.reduce((sum, { weight }) => sum + weight, anotherSlip + noSlip);
  const rivals = groups.map(({ repair }) => repair);
  const outcomes = groups.map(({ repair, weight, knowsKind }): Outcome => {
    const share = weight / total;
    return {
      repair,
      share,
      applicability: applicabilityOf(parse, repair, hasOtherPlace(repair, rivals) ? 0 : share),
      knowsKind,
    };
  });
  const [best] = outcomes;
  const isPlausible = (outcome: Outcome): boolean =>
    outcome === best ||
    (best?.applicability !== "safe" &&
      outcome.share >= OFFERED_SHARE &&
      reachOf(outcome.repair) >= reachOf(best?.repair));
  const alike = outcomes.filter(({ repair }) => best && claimOf(repair, best.repair) === claimOf(best.repair));
  const [first, second] = best?.repair.changes ?? [];
  // Brackets make nearly any two values parse, so a made-up pair is named only when it is all but certain.
  const makesUpPair = first?.kind === "insert" && first.added.role === "opener" && second !== undefined;
  return {
    outcomes,
    offered:
      best && !search.isForced && best.share > noSlip / total
        ? distinct(parse, outcomes.filter(isPlausible)).slice(0, MAX_FIXES)
        : [],
    isNamed:
      isFact(parse, first, search.offset) ||
      alike.reduce((sum, { share }) => sum + share, 0) >= (makesUpPair ? SAFE_SHARE : NAMED_SHARE),
    furthest,
    anotherSlip: anotherSlip / total,
    noSlip: noSlip / total,
  };
}

/** Different edits may still write the same tokens, as `]` before a `}`, and `]` for it with a `}` after. */
function distinct({ input }: BrokenParse, outcomes: readonly Outcome[]): Outcome[] {
  const patchesOf = ({ repair }: Outcome): Patch[] => repair.changes.flatMap(({ patches }) => patches);
  const all = outcomes.flatMap(patchesOf);
  const [from, to] = [Math.min(...all.map(({ start }) => start)), Math.max(...all.map(({ end }) => end))];
  const written = outcomes.map((outcome, index) => {
    if (!outcome.repair.changes.every(movesBracket)) return index;
    let [text, at] = ["", from];
    for (const patch of patchesOf(outcome))
      [text, at] = [text + input.slice(at, patch.start) + (patch.text ?? ""), patch.end];
    return (text + input.slice(at, to)).replace(/\s+/g, "");
  });
  return outcomes.filter((_, index) => written.indexOf(written[index] ?? index) === index);
}

/** A text that is cut off, has a slip that it has had before, or fails at a closer, is no other kind of text. */
function isSlip({ habits, lexicon }: BrokenParse, likeliest: Repair | undefined, offset: number): boolean {
  const [first] = likeliest?.changes ?? [];
  if (!likeliest || !first) return false;
  if (likeliest.whole) return likeliest.whole === "unfinished line" || !likeliest.changes.at(-1)?.gap.token;
  return (
    lexicon.isCloserAt(offset) || (habits.slips.has(slipKey(first)) && likeliest.trial.passed >= SAME_MISTAKE_TOKENS)
  );
}

/** The repairs that come to the same text, by the likeliest of them. A kind of value that stands out is an outcome of its own. */
function grouped(
  repairs: readonly Repair[],
  weigh: (bits: number) => number,
): { repair: Repair; weight: number; knowsKind: boolean }[] {
  const groups = new Map<string, Repair[]>();
  for (const repair of repairs) groups.set(outcomeKey(repair), [...(groups.get(outcomeKey(repair)) ?? []), repair]);
  const weightOf = (some: readonly Repair[]): number => some.reduce((sum, { bits }) => sum + weigh(bits), 0);
  const kindsOf = ({ changes }: Repair): string => changes.map(({ added }) => added?.kind.id).join();
  const split = (all: readonly Repair[]): ReturnType<typeof grouped> => {
    const [repair] = all;
    if (!repair) return [];
    const weight = weightOf(all.filter((other) => kindsOf(other) === kindsOf(repair)));
    if (weight < KIND_SHARE * weightOf(all)) return [{ repair, weight: weightOf(all), knowsKind: false }];
    return [{ repair, weight, knowsKind: true }, ...split(all.filter((other) => kindsOf(other) !== kindsOf(repair)))];
  };
  return [...groups.values()].flatMap(split).sort((a, b) => b.weight - a.weight);
}

/** Whether a bracket or a quote could as well stand elsewhere, by all but how likely that is. */
function hasOtherPlace(repair: Repair, others: readonly Repair[]): boolean {
  const isRival = (other: Repair): boolean =>
    other !== repair &&
    other.changes.length <= repair.changes.length &&
    other.changes.every(regroups) &&
    reachOf(other) >= reachOf(repair) &&
    other.layoutBits <= repair.layoutBits;
  return repair.changes.some(regroups) && others.some(isRival);
}

/**
 * That a number has more glued to it, that the string at a failure does not end, that the text ends where a closer is
 * due, or that a closer with a name does not fit, is a fact whatever was meant.
 */
function isFact(parse: BrokenParse, change: Change | undefined, offset: number): boolean {
  if (change?.kind === "insert" && change.added.closes && !change.gap.token && change.gap.offset === offset)
    return true;
  if (change?.kind !== "mend") return change !== undefined && isOfPhrase(parse, change);
  const isAtFailure = change.gap.offset + (change.opener?.length ?? 0) > offset;
  return MENDINGS[change.how] === "unclosed-token"
    ? isAtFailure
    : change.how === "cut off tail" || change.how === "quote a code";
}

const reachOf = (repair: Repair | undefined): number => repair?.trial.failure?.offset ?? Infinity;

const furthestOf = (repairs: readonly Repair[]): Trial | undefined =>
  repairs.reduce<Repair | undefined>(
    (most, repair) => (!most || reachOf(repair) > reachOf(most) ? repair : most),
    undefined,
  )?.trial;

/** A repair that fails again stands for every way of going on. Where one such way is likelier, that stands for it. */
function withoutOverlaps(ranked: readonly Repair[]): Repair[] {
  const kept = new Set<readonly Change[]>();
  const replaced = new Set<readonly Change[]>();
  return ranked.filter(({ changes, shorter }) => {
    if (replaced.has(changes) || (shorter && kept.has(shorter.changes))) return false;
    if (shorter) replaced.add(shorter.changes);
    kept.add(changes);
    return true;
  });
}

/** The same for repairs that differ only in white space, or in which kind of value stands in. */
function outcomeKey({ changes }: Candidate): string {
  return changes
    .map((change) => {
      const { gap, added, removed, patches } = change;
      if (change.kind === "mend" && change.how === "add both quotes") return `quote ${gap.offset} ${patches[0]?.end}`;
      if (change.kind === "mend" || change.kind === "indent") return JSON.stringify(patches);
      const isTwin =
        removed &&
        !added &&
        gap.before.end - gap.before.start === removed.text.length &&
        gap.before.kind === gap.ahead(0).kind &&
        gap.before.kind.text !== undefined;
      const at = isTwin ? gap.before.start : gap.before.end;
      return `${at} ${removed?.text} ${added && (added.text ?? "a value")} ${added?.trailer?.text}`;
    })
    .join();
}

/** What a message would say. That a bracket is unclosed is true wherever its closer belongs, and also if it should go. */
function claimOf(repair: Repair, likeliest?: Repair): string {
  const [first] = repair.changes;
  const closer =
    likeliest?.changes[0]?.kind === "insert"
      ? likeliest.changes[0].added.closes && likeliest.changes[0].added.text
      : undefined;
  if (closer && first?.kind === "delete" && first.removed.role === "opener" && repair.changes.length === 1)
    return `unclosed ${closer}`;
  // Likewise, a closer is unmatched also if its opener should be put in.
  const [dropped] = likeliest?.changes ?? [];
  const opens = first?.kind === "insert" && first.added.role === "opener" && repair.changes.length === 1;
  if (opens && dropped?.kind === "delete" && dropped.removed.role === "closer") return slipKey(dropped);
  const group = first?.kind === "insert" && !repair.whole ? first.added.closes : undefined;
  if (first?.kind === "delete" && first.removed.role === "closer" && repair.changes.length === 1) return slipKey(first);
  if (repair.whole === "cut off" || (group && first && repair.changes.every(({ added }) => added?.role === "closer")))
    return `unclosed ${first?.added?.text}`;
  return outcomeKey(repair);
}
