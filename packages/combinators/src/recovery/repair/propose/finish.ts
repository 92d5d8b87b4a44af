import { child } from "../../../analysis/op.js";
import { inSeparator, itemCount } from "../../../machine/lists.js";
import { type Frame, isDeletion, type Patch } from "../../../machine/state.js";
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import {
  LINE_TOKENS,
  MAX_CHANGES,
  MAX_REPEATS,
  MAX_REWINDS,
  SAME_MISTAKE_TOKENS,
  STEPS_PER_TRIAL,
  TRIAL_PATIENCE,
} from "../../budget.js";
import { suspectsAt } from "../../layout/suspects.js";
import { attemptWith, type Change, isApart, slipKey } from "../change.js";
import { type Gap, gapAfter, gapFarBack, gapsAtSuspect } from "../gaps.js";
import { closerAfter, type Option, optionOf, optionsOf } from "../options.js";
import type { Proposer, Scene } from "./proposer.js";
import { deletion, insertion } from "./token.js";

/** The fewest tokens that finish a text or a line which stops short. */
export const finish: Proposer = (parse, gap, scene) => {
  const isAtEnd = !gap.token;
  const isShort = [Break.Level, Break.Shallower].some((one) => one === gap.ahead(0).break);
  if (!isAtEnd && !isShort && !(gap.back === 0 && (gap.token?.role === "closer" || gap.startsLine))) return [];
  const last = isAtEnd ? gap.earlier() : undefined;
  const dangling = last?.token?.role === "separator" ? [deletion(parse, last, last.token)] : [];
  const finished = [...dangling, undefined].flatMap((given) => {
    const next = finisher(parse, gap);
    const first = given ?? next(gap);
    const changes = first ? continued(parse, first, next) : [];
    // One token alone is another proposer's, but the end of a text is finished even when there are no steps for those.
    return changes.length > 1 || isAtEnd ? together(isAtEnd ? "cut off" : "short line", changes) : [];
  });
  const short = finished.at(-1)?.along?.changes.length ?? 0;
  return isAtEnd && short > 0 ? [...finished, ...closersByLayout(parse, scene, short + 1)] : finished;
};

/** A change with its like at each failure that follows soon, where someone has made one slip throughout. */
export function repeated(parse: BrokenParse, change: Change, propose: Proposer, scene: Scene): Change[] {
  const { back } = change.gap;
  let [last, left] = [change, MAX_REPEATS];
  const changes = continued(
    parse,
    change,
    (at) => {
      const gaps = [...at.andEarlier(back + 1)];
      const gap = change.removed
        ? (gaps.findLast(({ token }) => token?.text === change.gap.token?.text) ?? gaps[back])
        : gaps[back];
      if (!gap || left-- === 0) return undefined;
      // Mistakes that are apart are each mended alone, so a few of them are proof enough.
      if (isApart(last, gap)) left = Math.min(left, MAX_CHANGES);
      const again = propose(parse, gap, { ...scene, at }).find((other) => slipKey(other) === slipKey(change));
      last = again ?? last;
      return again;
    },
    LINE_TOKENS,
  );
  return changes.length > 1 ? together("again", changes) : [];
}

const together = (why: NonNullable<Change["along"]>["why"], [first, ...changes]: readonly Change[]): Change[] =>
  first ? [changes.length > 0 ? { ...first, along: { why, changes } } : first] : [];

/** A change, and one more from `next` each time that the parse then fails within so many tokens. */
function continued(parse: BrokenParse, first: Change, next: (at: Gap) => Change | undefined, goalTokens = 2): Change[] {
  const { machine } = parse;
  const changes = [first];
  const attempt = attemptWith(parse, [first]);
  parse.patched(attempt, () => {
    for (let { from } = attempt; ; ) {
      const patch = machine.patches.at(-1) as Patch;
      const options = { goalOffset: patch.end, goalTokens, patience: TRIAL_PATIENCE, maxRewinds: MAX_REWINDS };
      const { outcome, latest } = machine.run(from, options);
      machine.steps += STEPS_PER_TRIAL;
      const isUsed = latest.place.patchIndex === machine.patches.length || isDeletion(patch);
      const change = outcome === "failed" && isUsed ? next(gapAfter(parse, latest)) : undefined;
      if (!change) return;
      change.gap.settle();
      changes.push(change);
      const step = attemptWith(parse, [change]);
      parse.apply(step);
      ({ from } = step);
    }
  });
  return changes;
}

/** Gives the token after which the fewest more are needed, for as long as that brings the end nearer. */
function finisher(parse: BrokenParse, { offset, previousEnd, token }: Gap): (at: Gap) => Change | undefined {
  const needs = new Map<Frame, number>();
  let [least, detours] = [Infinity, 0];
  return (gap) => {
    let best: { option: Option; needed: number } | undefined;
    // Once a bracket is closed, the line break after it may be a token.
    for (const miss of gap.offset >= previousEnd && gap.offset <= offset ? gap.misses : []) {
      const option = miss.place.offset >= gap.offset ? optionOf(parse, miss) : undefined;
      // A stand-in is preferred to one literal of many.
      const needed = neededBy(miss.frame, needs) + (option?.role === "value" && option.text !== undefined ? 0.5 : 0);
      if (option && (!best || needed <= best.needed)) best = { option, needed };
    }
    detours = best && best.needed < least && !token ? 0 : detours + 1;
    if (!best?.option.miss || detours > LINE_TOKENS / 2 || (token && best.option.role === "line break"))
      return undefined;
    least = Math.min(least, best.needed);
    const phrase = optionsOf(parse, [best.option.miss]).find((option) => option.phrase);
    return insertion(gap, phrase ?? best.option, token ? gap.previousEnd : offset);
  };
}

/** The fewest terminals that a stack still needs once its running child has matched. */
function neededBy(innermost: Frame | undefined, known: Map<Frame, number>): number {
  const pending: Frame[] = [];
  let outer = innermost;
  for (; outer && !known.has(outer); outer = outer.parent) pending.push(outer);
  let needed = outer ? (known.get(outer) as number) : 0;
  for (const frame of pending.reverse()) {
    const { op, index } = frame;
    if (op.kind === "seq" && !op.scope.raw) for (const item of op.children.slice(index + 1)) needed += item.shortest;
    if (op.kind === "repeat" && !op.scope.raw) {
      const running = inSeparator(frame) ? 0 : 1;
      const items = Math.max(op.node.min - itemCount(frame) - running, 1 - running);
      if (items > 0) needed += items * child(op).shortest;
    }
    known.set(frame, needed);
  }
  return needed;
}

/**
 * A closer at every place where the indentation says that one is missing. Where several are, no one of them alone gets
 * the parse further, so each is kept if the text after it still parses.
 */
function closersByLayout(parse: BrokenParse, { failure, closed }: Scene, most: number): Change[] {
  const { patches } = parse.machine;
  const original = [...patches];
  const changes: Change[] = [];
  let { latest } = failure;
  for (const suspect of suspectsAt(parse, failure, closed, true)) {
    const place = suspect.unclosed && changes.length < most ? gapFarBack(parse, latest, suspect.offset) : undefined;
    for (const gap of gapsAtSuspect(place?.andEarlier(SAME_MISTAKE_TOKENS) ?? [])) {
      const closer = closerAfter(parse, gap.after);
      const [own, due] = [closer?.closes?.group, suspect.unclosed?.group];
      if (!gap.byLayout || !closer || (own !== due && (own?.phrase || own?.closer !== due?.closer))) continue;
      // It would land before the token that an earlier repair has put there.
      if (original.some(({ start }) => start >= gap.previousEnd && start <= gap.offset)) continue;
      const change = insertion(gap, closer, gap.previousEnd);
      const attempt = attemptWith(parse, [change]);
      const { outcome, latest: last } = parse.trial(attempt, 0, SAME_MISTAKE_TOKENS, { goalOffset: suspect.offset });
      if (outcome === "failed" && last.place.offset < failure.start.offset) continue;
      gap.settle();
      changes.push(change);
      parse.apply(attempt);
      latest = attempt.from;
      break;
    }
  }
  patches.length = 0;
  for (const patch of original) patches.push(patch);
  return together("no closers", changes);
}
