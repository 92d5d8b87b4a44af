import { isDeletion, type Patch } from "../../machine/state.js";
import { HORIZON_TOKENS, VALID_TOKENS } from "../budget.js";
import type { Attempt, Workshop } from "../workshop.js";
import { trialPastMistakes } from "./known-mistakes.js";
import { MisfitCounter } from "./misfits.js";
import type { Move } from "./moves/move.js";
import type { Site } from "./sites.js";

/** What each closer that disagrees with the indentation adds to a candidate's cost. */
const MISFIT_COST = 6;

/** One or more moves, to be tried together. */
export interface Candidate extends Attempt {
  readonly moves: readonly Move[];
  readonly cost: number;
  readonly weight: number;
  readonly brackets: string;
}

/** A candidate, and how the parse went with it. */
export interface Tried extends Candidate {
  /** The offset at which the parse failed again; infinite if it got to the horizon or to the end. */
  readonly reach: number;
  /** How many real tokens it parsed after its last edit. */
  readonly passed: number;
  readonly valid: boolean;
  /** Whether the parse got as far as its last edit, and past it. */
  readonly used: boolean;
  /** The cost, with a penalty for each group that it closed against the indentation. */
  readonly score: () => number;
}

export function candidate(site: Site, move: Move, earlier?: Candidate): Candidate {
  return {
    from: site.from,
    patches: [...site.patches, move.patch],
    moves: earlier ? [...earlier.moves, move] : [move],
    cost: (earlier?.cost ?? 0) + move.cost,
    weight: (earlier?.weight ?? 0) + move.weight,
    brackets: (earlier?.brackets ?? "") + move.brackets,
  };
}

/** Parses on with a candidate in place, past the error at `offset`. */
export function tryOut(shop: Workshop, tried: Candidate, offset: number, horizon = HORIZON_TOKENS): Tried {
  const misfits = new MisfitCounter(shop);
  const { outcome, latest, place } = trialPastMistakes(shop, tried, offset, horizon, misfits);
  const last = tried.patches.at(-1) as Patch;
  // A parse of a prefix can finish by closing early, with the rest unread. That is a repair only as a last resort.
  const early = outcome === "finished" && latest.passed === 0 && place.offset < shop.input.length;
  const far = (outcome === "finished" && !early) || outcome === "paused";
  const reach = far ? Infinity : early ? offset : latest.place.offset;
  const used = latest.place.patchIndex >= tried.from.place.patchIndex + tried.patches.length || isDeletion(last);
  const atEnd = reach === shop.input.length && offset < reach && used;
  // A list can lack every one of its separators. Then each edit gains just one token.
  const inserted = tried.moves.every((move) => move.separates) && latest.passed > 0 ? tried.moves.length - 1 : 0;
  const stands = (move: Move): boolean =>
    move.evident === true || (move.routine === true && !far && !shop.lines.sameLine(offset, reach));
  const needed = tried.moves.every(stands) ? 1 : VALID_TOKENS;
  const valid = far || atEnd || (early && place.offset >= offset) || (latest.passed + inserted >= needed && used);
  let score: number | undefined;
  return {
    from: tried.from,
    patches: tried.patches,
    moves: tried.moves,
    cost: tried.cost,
    weight: tried.weight,
    brackets: tried.brackets,
    reach,
    passed: latest.passed,
    valid,
    used,
    score: () => (score ??= tried.cost + MISFIT_COST * misfits.count()),
  };
}

/** Negative if `a` is better: it parses further, or with fewer edits, or with likelier ones. */
export function compare(a: Tried, b: Tried): number {
  if (a.reach !== b.reach) return a.reach > b.reach ? -1 : 1;
  return a.weight - b.weight || (a.brackets || b.brackets ? a.score() - b.score() : a.cost - b.cost);
}
