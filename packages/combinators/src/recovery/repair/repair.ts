import type { Applicability, RecoveryStep } from "@darn/errors";
import { triviaName } from "../../diagnosis/describe.js";
import type { Failure, UnclosedTrivia } from "../../diagnosis/failure.js";
import { FAILED_SEARCH_PENALTY, SHAKY_TOKENS } from "../budget.js";
import { leastSure } from "../sureness.js";
import type { Plan, Workshop } from "../workshop.js";
import { placeBracket, placeClosers } from "./brackets.js";
import { type Candidate, candidate, compare, type Tried } from "./candidate.js";
import { closeEverything } from "./closing.js";
import { insertion } from "./moves/insertion.js";
import { type Move, STRATEGY } from "./moves/move.js";
import { optionsOf } from "./options.js";
import { searchRepairs } from "./search.js";
import { sitesOf } from "./sites.js";
import type { Suspects } from "./suspects.js";

/** A fix is safe only if every other candidate costs this much more. Brackets can often go in several places. */
const SAFE_MARGIN = 1;
const SAFE_BRACKET_MARGIN = 3;

/** The `"repair"` strategy: the likeliest token edits that let the parse go on. `after` is a step just before. */
export function repair(
  shop: Workshop,
  failure: Failure,
  suspects: Suspects,
  after: RecoveryStep | undefined,
): Plan | undefined {
  if (failure.unclosed) return closeTrivia(shop, failure.unclosed);
  const again = after?.slip === "missing-separator" ? separateAgain(shop, failure, after) : undefined;
  if (again) return planOf(again, "safe");
  const atEnd = failure.start.offset >= shop.input.length;
  if (shop.pool <= 0) return planOf(atEnd ? closeEverything(shop, failure) : undefined, "maybe");
  const before = shop.machine.steps;
  const plan = search(shop, failure, suspects, atEnd);
  shop.pool -= (shop.machine.steps - before) * (plan ? 1 : FAILED_SEARCH_PENALTY);
  return plan;
}

function search(shop: Workshop, failure: Failure, suspects: Suspects, atEnd: boolean): Plan | undefined {
  const ranked = searchRepairs(shop, failure, atEnd);
  const [best] = ranked;
  const doubtful = best?.brackets !== "" || best.reach !== Infinity || best.weight > 1;
  const placed = doubtful ? placeBracket(shop, failure, suspects) : undefined;
  if (placed && (!best || compare(placed, best) <= 0)) return planOf(placed, "safe", true);

  const closed = atEnd ? closeEverything(shop, failure) : undefined;
  const local =
    closed && (!best || closed.cost < best.cost || (closed.cost === best.cost && best.weight > 1)) ? closed : best;
  const short = (local?.moves ?? []).flatMap(({ brackets, patch }) =>
    brackets === `+${patch.text}` ? (patch.text ?? []) : [],
  );
  const several = short.length > 1 ? placeClosers(shop, failure, suspects, short) : undefined;
  if (several) return planOf(several, "maybe", true);
  if (!best || local !== best) return planOf(local, "maybe");
  const plan = planOf(best, isSoleBest(shop, best, ranked) ? "safe" : "maybe");
  const forced = best.weight > 1 && best.passed < SHAKY_TOKENS && !best.moves.every(({ separates }) => separates);
  return plan && forced && best.reach < shop.input.length ? { ...plan, doubtfulUntil: best.reach } : plan;
}

/** A list that lacks one separator after another needs no search for each. */
function separateAgain(shop: Workshop, failure: Failure, { inserted }: RecoveryStep): Candidate | undefined {
  const [site] = sitesOf(shop, failure, 1);
  const option = optionsOf(shop, failure.misses).find(
    ({ text }) => inserted?.kind === "text" && text === inserted.text,
  );
  const next = site && option && candidate(site, insertion(shop, site, option));
  return next && shop.trial(next, failure.start.offset, 1).outcome === "paused" ? next : undefined;
}

/** Unlike edits together are a guess, however well they parse. */
function isSoleBest({ input }: Workshop, best: Tried, ranked: readonly Tried[]): boolean {
  if (new Set(best.moves.map(({ patch }) => patch.text ?? input.slice(patch.start, patch.end).trim())).size > 1)
    return false;
  // What runs into the end of the input may have been cut off.
  if (best.reach === input.length && !best.moves.every(({ routine }) => routine)) return false;
  const margin = best.brackets ? SAFE_BRACKET_MARGIN : SAFE_MARGIN;
  const rivals = ranked.filter((other) => other !== best && other.reach === best.reach && other.weight === best.weight);
  const outcome = ({ patches }: Tried): string =>
    patches
      .map(({ start, end, text, node }) => `${input.slice(start, end).trim()}>${text ?? (node ? "?" : "")}`)
      .join();
  // Deleting either of two equal tokens in a row comes to the same.
  const same = (other: Tried): boolean => outcome(other) === outcome(best) && outcome(best).endsWith(">");
  return rivals.every((other) => same(other) || other.score() >= best.score() + margin);
}

/** Brackets placed by indentation are a mistake of their own at each place. */
function planOf(chosen: Candidate | undefined, atBest: Applicability, separate = false): Plan | undefined {
  if (!chosen) return undefined;
  const { from, patches, moves } = chosen;
  const records = (separate ? byPlace(moves) : [moves]).map((together) => ({
    steps: together.flatMap((move) => move.steps()).map((step) => (separate ? { ...step, byIndentation: true } : step)),
    applicability: leastSure([atBest, ...together.map((move) => move.applicability)]),
    separate,
  }));
  return { from, patches, records };
}

function byPlace(moves: readonly Move[]): Move[][] {
  const places = new Map<number, Move[]>();
  for (const move of moves) places.set(move.patch.start, [...(places.get(move.patch.start) ?? []), move]);
  return [...places.values()];
}

function closeTrivia({ machine, input }: Workshop, { from, op, fence, missing }: UnclosedTrivia): Plan {
  const start = from.place.offset;
  const end = input.trimEnd().length;
  const span = machine.span(end, end);
  const within = triviaName(op);
  const step = {
    strategy: STRATEGY,
    slip: "unclosed-token",
    span,
    inserted: { kind: "text", text: fence.close },
    partner: { span: machine.span(start, start + fence.open.length), text: fence.open },
    ...(within !== undefined && { within }),
    edit: { span, text: ` ${missing}` },
  } as const;
  return { from, patches: [{ start, end: input.length }], records: [{ steps: [step], applicability: "maybe" }] };
}
