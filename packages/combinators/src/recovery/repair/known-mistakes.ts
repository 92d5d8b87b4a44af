import { classAt } from "../../analysis/char-set.js";
import { viability } from "../../analysis/first.js";
import { child } from "../../analysis/op.js";
import { isWord } from "../../diagnosis/lexicon.js";
import { isDeletion, type Observer, type Patch, type RunResult } from "../../machine/state.js";
import type { Attempt, Workshop } from "../workshop.js";

/** How many declared mistakes one trial passes. */
const MAX_PASSED = 6;

/**
 * A trial that goes on past the mistakes which the grammar declares, since they will be accepted when the parse gets
 * there. Otherwise a repair just before one would look like a failure.
 */
export function trialPastMistakes(
  shop: Workshop,
  attempt: Attempt,
  offset: number,
  horizon: number,
  observer: Observer,
): RunResult {
  const last = attempt.patches.at(-1) as Patch;
  const options = { goalOffset: Math.max(offset, last.end), observer };
  let { patches } = attempt;
  let result = shop.trial(attempt, offset, horizon, options);
  for (let count = 0; count < MAX_PASSED && result.outcome === "failed"; count++) {
    const { place } = result.latest;
    const latest = patches.at(-1) as Patch;
    const behind = place.patchIndex < attempt.from.place.patchIndex + patches.length;
    if (behind && !(isDeletion(latest) && place.offset >= latest.start)) break;
    // A mistake can start like a valid token, and fail only after it.
    const starts = behind ? [latest.end] : [place.offset, result.latest.previous?.place.offset ?? -1];
    const before = patches;
    const found = starts.flatMap((start) => (start < Math.max(offset, latest.end) ? [] : mistakesAt(shop, start)));
    for (const patch of found.filter(({ end }) => end > place.offset)) {
      const next = shop.trial({ from: attempt.from, patches: [...before, patch] }, offset, horizon, options);
      if (next.outcome === "failed" && next.latest.place.offset < patch.end) continue;
      [patches, result] = [[...before, patch], next];
      break;
    }
    if (patches === before) break;
  }
  return result;
}

/** Text that is one token of the grammar, such as `=` for `==`, may be in the wrong place for any other reason too. */
export function isOrdinaryToken({ lexicon }: Workshop, start: number, end: number): boolean {
  const lexeme = lexicon.at(start);
  return lexeme?.op !== undefined && lexeme.end >= end;
}

function mistakesAt(shop: Workshop, start: number): Patch[] {
  const { machine, mistakes, input } = shop;
  return mistakes.flatMap(({ op, inTrivia }): Patch[] => {
    const end = viability(op)[classAt(input, start)] === 0 ? start : machine.matchEnd(child(op), start);
    if (end <= start || (isOrdinaryToken(shop, start, end) && !isWord(input.slice(start, end)))) return [];
    return [inTrivia ? { start, end } : { start, end, node: op.node }];
  });
}
