import { classAt } from "../../analysis/char-set.js";
import { viability } from "../../analysis/first.js";
import { child } from "../../analysis/op.js";
import { isWord } from "../../graph/match.js";
import { isDeletion, type Observer, type Patch, type RunResult } from "../../machine/state.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { MAX_MISTAKES_PASSED } from "../budget.js";

/**
 * A trial that goes on past the mistakes which the grammar declares, since they will be accepted when the parse gets
 * there. Otherwise a repair just before one would look like a failure.
 */
export function trialPastMistakes(
  parse: BrokenParse,
  attempt: Attempt,
  offset: number,
  horizon: number,
  observer: Observer,
): RunResult {
  const last = attempt.patches.at(-1) as Patch;
  const options = { goalOffset: Math.max(offset, last.end), observer };
  let { patches } = attempt;
  let result = parse.trial(attempt, offset, horizon, options);
  for (
    let count = 0;
    count < MAX_MISTAKES_PASSED && parse.mistakes.length > 0 && result.outcome === "failed";
    count++
  ) {
    const { place } = result.latest;
    const latest = patches.at(-1) as Patch;
    const behind = place.patchIndex < attempt.from.place.patchIndex + patches.length;
    if (behind && !(isDeletion(latest) && place.offset >= latest.start)) break;
    // A mistake can start like a valid token, and fail only after it.
    const starts = behind ? [latest.end] : [place.offset, result.latest.previous?.place.offset ?? -1];
    const before = patches;
    const found = starts.flatMap((start) => (start < Math.max(offset, latest.end) ? [] : mistakesAt(parse, start)));
    for (const patch of found.filter(({ end }) => end > place.offset)) {
      const next = parse.trial({ from: attempt.from, patches: [...before, patch] }, offset, horizon, options);
      if (next.outcome === "failed" && next.latest.place.offset < patch.end) continue;
      [patches, result] = [[...before, patch], next];
      break;
    }
    if (patches === before) break;
  }
  return result;
}

/** Text that is one token of the grammar, such as `=` for `==`, may be in the wrong place for any other reason too. */
export function isOrdinaryToken({ lexicon }: BrokenParse, start: number, end: number): boolean {
  const lexeme = lexicon.at(start);
  return lexeme?.op !== undefined && lexeme.end >= end;
}

export function mistakesAt(parse: BrokenParse, start: number): Patch[] {
  const { machine, mistakes, input } = parse;
  return mistakes.flatMap(({ op, inTrivia }): Patch[] => {
    const end = viability(op)[classAt(input, start)] === 0 ? start : machine.matchEnd(child(op), start);
    if (end <= start || (isOrdinaryToken(parse, start, end) && !isWord(input.slice(start, end)))) return [];
    return [inTrivia ? { start, end } : { start, end, node: op.node }];
  });
}
