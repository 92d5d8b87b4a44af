import type { Applicability } from "@darn/errors";
import { closerText, type Op, openerText } from "../../analysis/op.js";
import { isDeletion, type Patch, type Place } from "../../machine/state.js";
import { HORIZON_TOKENS, VALID_TOKENS } from "../budget.js";
import { endsLine, misfitOf } from "../layout.js";
import type { Attempt, Workshop } from "../workshop.js";
import { trialPastMistakes } from "./known-mistakes.js";
import type { Move } from "./moves/move.js";
import type { Site } from "./sites.js";

/** What each closer that disagrees with the indentation adds to a candidate's cost, and how many are looked at. */
const MISFIT_COST = 6;
const MAX_CLOSINGS = 8;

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
  const closings: Closing[] = [];
  const closing = (group: Op, opener: Place, closer: Place): void => {
    const found = closings.length < MAX_CLOSINGS ? closingOf(shop, group, opener, closer) : undefined;
    if (found) closings.push(found);
  };
  const { outcome, latest, place } = trialPastMistakes(shop, tried, offset, horizon, { closing });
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
  const misfits = (): number => closings.filter((closed) => isMisfit(shop, closed)).length;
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
    score: () => (score ??= tried.cost + MISFIT_COST * misfits()),
  };
}

/** Negative if `a` is better: it parses further, or with fewer edits, or with likelier ones. */
export function compare(a: Tried, b: Tried): number {
  if (a.reach !== b.reach) return a.reach > b.reach ? -1 : 1;
  return a.weight - b.weight || (a.brackets || b.brackets ? a.score() - b.score() : a.cost - b.cost);
}

const SURENESS: readonly Applicability[] = ["safe", "maybe", "placeholder"];

export function leastSure(applicabilities: readonly Applicability[]): Applicability {
  return SURENESS.findLast((level) => applicabilities.includes(level)) ?? "safe";
}

/** A group and where its two ends are in the text. An end that was inserted is at the token before or after it. */
interface Closing {
  readonly group: Op;
  readonly opener: number;
  readonly openerEnd: number;
  readonly closer: number;
  readonly insertedOpener: boolean;
  readonly insertedCloser: boolean;
}

/** Where a group that is about to close has its ends, or nothing if its closer is not there. */
function closingOf(shop: Workshop, group: Op, opened: Place, closed: Place): Closing | undefined {
  if (group.scope.raw || group.scope.peeking) return undefined;
  const text = closerText(group);
  const close = resolve(shop, closed);
  if (text === undefined || !(close.patch ? close.patch.text === text : shop.input.startsWith(text, close.offset)))
    return undefined;
  const open = resolve(shop, opened);
  const insertedOpener = open.patch !== undefined && open.patch.end === open.patch.start;
  const length = openerText(group)?.length ?? 1;
  return {
    group,
    opener: insertedOpener ? Math.max(0, opened.previousEnd - 1) : open.offset,
    openerEnd: insertedOpener ? opened.previousEnd : open.offset + length,
    closer: close.offset,
    insertedOpener,
    insertedCloser: close.patch !== undefined && close.patch.end === close.patch.start,
  };
}

/** The offset of the token at a place once deletions are passed, and the patch that stands for it, if any. */
function resolve({ machine }: Workshop, place: Place): { offset: number; patch: Patch | undefined } {
  let { offset, patchIndex } = place;
  for (let patch = machine.patches[patchIndex]; patch && patch.start <= offset; patch = machine.patches[++patchIndex]) {
    if (!isDeletion(patch)) return { offset, patch };
    offset = Math.max(offset, patch.end);
  }
  return { offset, patch: undefined };
}

function isMisfit(shop: Workshop, closing: Closing): boolean {
  const { lines } = shop;
  const { group, opener, openerEnd, closer } = closing;
  if (closing.insertedCloser) {
    // The body seems to go on, at the next token or after a separator that ends the line.
    const line = lines.indexAt(closer);
    const afterSeparator = line > lines.indexAt(opener) && endsLine(shop, group.scope, closer + 1);
    const next = lines.startsLine(closer) ? line : afterSeparator ? lines.neighbour(line, 1) : undefined;
    return next !== undefined && closer < shop.input.length && lines.depth(next) > lines.depth(lines.indexAt(opener));
  }
  const misfit = misfitOf(shop, group.scope, opener, openerEnd, closer);
  return closing.insertedOpener ? misfit === "outdented" : misfit !== undefined;
}
