import { child } from "../../../analysis/op.js";
import { listMisses } from "../../../diagnosis/misses.js";
import { inSeparator, itemCount } from "../../../machine/lists.js";
import type { Frame, Miss } from "../../../machine/state.js";
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_DETOURS, MAX_FINISHING_TOKENS, MAX_REWINDS, TRIAL_PATIENCE } from "../../budget.js";
import { attemptWith } from "../candidate.js";
import type { Change } from "../change.js";
import type { Gap } from "../gaps.js";
import { missesAt, type Option, optionOf, optionsOf } from "../options.js";
import { deletions, insertion } from "./tokens.js";

/** At the end of the input: the fewest tokens that finish the text, with or without a separator that dangles. */
export function endings(parse: BrokenParse, end: Gap): Change[][] {
  const last = end.earlier();
  const dangling = last?.token?.role === "separator" ? deletions(parse, last) : [];
  return [...dangling.map((change) => [change]), []].flatMap((first) => {
    const changes = finish(parse, end, first);
    return changes ? [changes] : [];
  });
}

/** Some changes, and after them the fewest tokens that finish the text. */
export function finish(parse: BrokenParse, end: Gap, first: readonly Change[]): Change[] | undefined {
  const { machine } = parse;
  const changes = [...first];
  const attempt = attemptWith(parse, (first[0]?.gap ?? end).attempt, first);
  const needs = new Needs();
  const finishes = (): boolean => {
    let { from } = attempt;
    let least = Infinity;
    for (let detours = 0; detours <= MAX_DETOURS; ) {
      const result = machine.run(from, { diagnosing: true, patience: TRIAL_PATIENCE, maxRewinds: MAX_REWINDS });
      if (result.outcome === "finished") return true;
      const next =
        result.misses?.place.patchIndex === machine.patches.length && shortest(parse, needs, listMisses(result.misses));
      if (!next || result.outcome !== "failed") return false;
      detours = next.needed < least ? 0 : detours + 1;
      least = Math.min(least, next.needed);
      const phrase = optionsOf(parse, [next.option.miss as Miss]).find((option) => option.phrase);
      const change = insertion(end, phrase ?? next.option, end.offset);
      changes.push(change);
      machine.patches.push(...change.patches);
      from = result.latest;
    }
    return false;
  };
  return machine.trail.scratch(() => parse.patched(attempt, finishes)) ? changes : undefined;
}

/** The fewest tokens after which the next line parses, for a line that stops where more must follow. */
export function finishLine(parse: BrokenParse, gap: Gap): Change[] | undefined {
  const { role } = gap.before.kind;
  const { break: broken } = gap.ahead(0);
  const stopsShort = role === "opener" || role === "leading" || role === "operator" || role === "required";
  const isAtEnd =
    broken === Break.Level || broken === Break.Shallower || (gap.back === 0 && gap.token?.role === "closer");
  if (!gap.token || !stopsShort || !isAtEnd) return undefined;
  const changes: Change[] = [];
  const needs = new Needs();
  for (let { attempt } = gap; changes.length < MAX_FINISHING_TOKENS; ) {
    const next = shortest(parse, needs, missesAt(parse, attempt, gap.offset), gap.offset);
    if (!next || next.option.role === "line break") return undefined;
    changes.push(insertion(gap, next.option, gap.previousEnd));
    attempt = attemptWith(parse, gap.attempt, changes);
    if (parse.trial(attempt, gap.offset, 2).outcome !== "failed") return changes;
  }
  return undefined;
}

/** The terminal after which the fewest more are needed. A stand-in is preferred to one literal of many. */
function shortest(
  parse: BrokenParse,
  needs: Needs,
  misses: readonly Miss[],
  offset = parse.input.length,
): { option: Option; needed: number } | undefined {
  let best: { option: Option; needed: number } | undefined;
  for (const miss of misses) {
    const option = miss.place.offset >= offset ? optionOf(parse, miss) : undefined;
    if (!option) continue;
    const needed = needs.of(miss.frame) + (option.role === "value" && option.text !== undefined ? 0.5 : 0);
    if (!best || needed <= best.needed) best = { option, needed };
  }
  return best;
}

/** The fewest terminals that a stack still needs once its running child has matched. */
class Needs {
  readonly #known = new Map<Frame, number>();

  of(innermost: Frame | undefined): number {
    const pending: Frame[] = [];
    let frame = innermost;
    for (; frame && !this.#known.has(frame); frame = frame.parent) pending.push(frame);
    let needed = frame ? (this.#known.get(frame) as number) : 0;
    for (const open of pending.reverse()) {
      needed += ownNeed(open);
      this.#known.set(open, needed);
    }
    return needed;
  }
}

function ownNeed(frame: Frame): number {
  const { op, index } = frame;
  if (op.scope.raw) return 0;
  if (op.kind === "seq") return op.children.slice(index + 1).reduce((sum, item) => sum + item.shortest, 0);
  if (op.kind !== "repeat") return 0;
  const running = inSeparator(frame) ? 0 : 1;
  const items = Math.max(op.node.min - itemCount(frame) - running, 1 - running);
  return items === 0 ? 0 : items * child(op).shortest;
}
