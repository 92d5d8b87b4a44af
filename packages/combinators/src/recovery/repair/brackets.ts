import { type Failure, snapshotBefore } from "../../diagnosis/failure.js";
import type { Snapshot } from "../../machine/state.js";
import { TRIAL_PATIENCE, VALID_TOKENS } from "../budget.js";
import type { Workshop } from "../workshop.js";
import { type Candidate, compare, type Tried, tryOut } from "./candidate.js";
import { deletion } from "./moves/deletion.js";
import { insertion } from "./moves/insertion.js";
import type { Move } from "./moves/move.js";
import { probe, type Site, siteAt } from "./sites.js";
import type { Suspect, Suspects } from "./suspects.js";

/** Indentation is better evidence than the place where the parse happened to fail. */
const LAYOUT_COST = 5;
/** How many suspects are tried at one failure. */
const MAX_TRIED = 6;
/** A suspect further back than this is costly to try, since all the text from there is parsed again. */
const NEAR_CHARS = 4_000;

/** The best edit of a bracket, at a place that the indentation gives, that gets the parse past a failure. */
export function placeBracket(shop: Workshop, failure: Failure, suspects: Suspects): Tried | undefined {
  const { offset } = failure.start;
  const atEnd = offset >= shop.input.length;
  const nearestFirst = suspects.at(failure, false).reverse();
  const chosen = [...nearestFirst.filter(({ knockOn }) => !knockOn), ...nearestFirst.filter(({ knockOn }) => knockOn)];
  let best: Tried | undefined;
  for (const suspect of chosen.slice(0, MAX_TRIED)) {
    const far = offset - suspect.offset > NEAR_CHARS;
    if (best && (suspect.knockOn || far)) continue;
    if (far && !atEnd && suspects.farChars <= 0) continue;
    for (const candidate of candidatesFor(shop, failure.latest, suspect)) {
      const tried = tryOut(shop, candidate, offset);
      if (tried.valid && (!best || compare(tried, best) < 0)) best = tried;
    }
    if (far && !best) suspects.farChars -= offset - suspect.offset;
  }
  return best;
}

/**
 * Where several closers are known to be short, puts as many as it can where the indentation says. No one of them alone
 * gets the parse further, so they are kept if the parse gets as far as without them.
 */
export function placeClosers(
  shop: Workshop,
  failure: Failure,
  suspects: Suspects,
  short: readonly string[],
): Candidate | undefined {
  const left = new Map<string | undefined, number>();
  for (const closer of short) left.set(closer, (left.get(closer) ?? 0) + 1);
  const placed: Candidate[] = [];
  const original = [...shop.machine.patches];
  let latest = failure.latest;
  for (const suspect of suspects.at(failure, true)) {
    if (suspect.kind !== "missing-closer" || suspect.knockOn || !left.get(suspect.closer) || shop.pool <= 0) continue;
    const fits = (candidate: Candidate): boolean => {
      const { outcome, latest: last } = shop.trial(candidate, 0, VALID_TOKENS, { goalOffset: suspect.offset });
      return outcome !== "failed" || last.place.offset >= failure.start.offset;
    };
    const candidate = candidatesFor(shop, latest, suspect).find(fits);
    if (!candidate) continue;
    left.set(suspect.closer, (left.get(suspect.closer) ?? 0) - 1);
    placed.push(candidate);
    shop.apply(candidate);
    latest = candidate.from;
  }
  const [first] = placed;
  if (!first) return undefined;
  const patches = shop.apply({ from: first.from, patches: original.slice(first.from.place.patchIndex) });
  const all = { ...first, patches, moves: placed.flatMap(({ moves }) => moves) };
  return tryOut(shop, all, failure.start.offset).reach >= failure.start.offset ? all : undefined;
}

function candidatesFor(shop: Workshop, latest: Snapshot, suspect: Suspect): Candidate[] {
  const [site, before] = sitesAt(shop, latest, suspect.offset);
  if (!site) return [];
  if (suspect.kind === "surplus-closer")
    return site.token ? [inPlace(shop, site, deletion(shop, site, site.token))] : [];
  const { pairs, separators } = shop.lexicon.vocabulary;
  const wanted = (text: string, role: string): boolean =>
    suspect.kind === "missing-closer"
      ? role === "closer" && text === suspect.closer
      : role === "opener" && (suspect.closer === undefined || pairs.get(text) === suspect.closer);
  // A closer that was left out at the end of a line belongs before the separator there.
  const afterSeparator =
    suspect.kind === "missing-closer" &&
    before?.token &&
    (separators.has(before.token.text) || before.token.text === ";");
  return (afterSeparator ? [site, before] : [site]).flatMap((at) =>
    probe(shop, at).flatMap((option) =>
      wanted(option.text ?? "", option.role) ? inPlace(shop, at, insertion(shop, at, option)) : [],
    ),
  );
}

/** A candidate that keeps the repairs already made after it. */
function inPlace(shop: Workshop, { from }: Site, move: Move): Candidate {
  const later = shop.machine.patches.slice(from.place.patchIndex);
  return {
    from,
    patches: [move.patch, ...later],
    moves: [move],
    cost: LAYOUT_COST,
    weight: 1,
    brackets: move.brackets,
  };
}

/** The site at `offset` and the one before it, found by parsing on from the nearest checkpoint. */
function sitesAt(shop: Workshop, latest: Snapshot, offset: number): Site[] {
  const checkpoint = snapshotBefore(latest, offset - 1);
  const replayed = shop.machine.run(checkpoint, { goalOffset: offset, goalTokens: 1, patience: TRIAL_PATIENCE }).latest;
  let at = snapshotBefore(replayed, offset);
  if (shop.machine.skipTrivia(at.scope, at.place.offset) !== offset) return [];
  // The first snapshot of all lies before any trivia.
  if (at.place.offset !== offset) at = { ...at, place: { ...at.place, offset } };
  const site = siteAt(shop, at, offset, 0);
  return at.previous?.serial === at.serial - 1 ? [site, siteAt(shop, at.previous, at.place.previousEnd, 0)] : [site];
}
