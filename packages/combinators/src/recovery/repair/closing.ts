import { child } from "../../analysis/op.js";
import type { Failure } from "../../diagnosis/failure.js";
import { listMisses } from "../../diagnosis/misses.js";
import { inSeparator, itemCount } from "../../machine/lists.js";
import type { Frame, Miss, Patch, Snapshot } from "../../machine/state.js";
import { TRIAL_PATIENCE } from "../budget.js";
import type { Workshop } from "../workshop.js";
import type { Candidate } from "./candidate.js";
import { deletion } from "./moves/deletion.js";
import { insertion } from "./moves/insertion.js";
import type { Move } from "./moves/move.js";
import { type Option, optionOf } from "./options.js";
import { type Site, sitesOf } from "./sites.js";

/** How many tokens in a row may be inserted without bringing the end nearer. */
const MAX_DETOURS = 4;
/** What comes next is known from the innermost rules, so the whole stack is not unwound for each closer. */
const MAX_REWINDS = 100;

/** At the end of the input, closes everything that is open by the shortest way, with no search. */
export function closeEverything(shop: Workshop, failure: Failure): Candidate | undefined {
  const [last, before] = sitesOf(shop, failure, 2);
  if (!last) return undefined;
  const dangling = before?.token && shop.lexicon.vocabulary.separators.has(before.token.text);
  const closed = complete(shop, last, last, []);
  const dropped = dangling && before.token && complete(shop, before, last, [deletion(shop, before, before.token)]);
  return dropped && (!closed || dropped.cost < closed.cost) ? dropped : closed;
}

function complete(shop: Workshop, start: Site, end: Site, first: readonly Move[]): Candidate | undefined {
  const { machine } = shop;
  const moves = [...first];
  const patches: Patch[] = [...start.patches, ...first.map((move) => move.patch)];
  const debts = new Debts();
  const finishes = (): boolean => {
    let from: Snapshot = start.from;
    let least = Infinity;
    for (let detours = 0; detours <= MAX_DETOURS; ) {
      const result = machine.run(from, { diagnosing: true, patience: TRIAL_PATIENCE, maxRewinds: MAX_REWINDS });
      if (result.outcome === "finished") return true;
      const next =
        result.misses?.place.patchIndex === machine.patches.length && cheapest(shop, debts, listMisses(result.misses));
      if (!next || result.outcome !== "failed") return false;
      detours = next.debt < least ? 0 : detours + 1;
      least = Math.min(least, next.debt);
      const move = insertion(shop, end, next.option);
      moves.push(move);
      patches.push(move.patch);
      machine.patches.push(move.patch);
      from = result.latest;
    }
    return false;
  };
  if (!machine.trail.scratch(() => shop.patched({ from: start.from, patches }, finishes))) return undefined;
  const cost = moves.reduce((sum, move) => sum + move.cost, 0);
  return {
    from: start.from,
    patches,
    moves,
    cost,
    weight: moves.length,
    brackets: moves.map((move) => move.brackets).join(""),
  };
}

/** The terminal after which the fewest more are needed. A stand-in is preferred to one literal of many. */
function cheapest(shop: Workshop, debts: Debts, misses: readonly Miss[]): { option: Option; debt: number } | undefined {
  let best: { option: Option; debt: number } | undefined;
  for (const miss of misses) {
    const option = miss.place.offset === shop.input.length ? optionOf(shop, miss) : undefined;
    if (!option) continue;
    const debt = debts.of(miss.frame) + (option.role === "value" && option.text !== undefined ? 0.5 : 0);
    if (!best || debt <= best.debt) best = { option, debt };
  }
  return best;
}

/** The fewest terminals that a stack still needs once its running child has matched. */
class Debts {
  readonly #known = new Map<Frame, number>();

  of(innermost: Frame | undefined): number {
    const pending: Frame[] = [];
    let frame = innermost;
    for (; frame && !this.#known.has(frame); frame = frame.parent) pending.push(frame);
    let debt = frame ? (this.#known.get(frame) as number) : 0;
    for (const open of pending.reverse()) {
      debt += ownDebt(open);
      this.#known.set(open, debt);
    }
    return debt;
  }
}

function ownDebt(frame: Frame): number {
  const { op, index } = frame;
  if (op.scope.raw) return 0;
  if (op.kind === "seq") return op.children.slice(index + 1).reduce((sum, item) => sum + item.shortest, 0);
  if (op.kind !== "repeat") return 0;
  const running = inSeparator(frame) ? 0 : 1;
  const items = Math.max(op.node.min - itemCount(frame) - running, 1 - running);
  return items === 0 ? 0 : items * child(op).shortest;
}
