import { type Applicability, applyFixes, type Diagnostic, isError, type Source } from "@darn/errors";

/** How often a text may be checked again while it is mended. One check is the rule; a bad fix costs a search. */
const MAX_CHECKS = 64;

/** What a tool finds wrong in a source. It may add more, such as the value. */
export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
}

/** The diagnostics that one round of fixes removed, and the text that their spans lie in. */
export interface Round {
  readonly source: Source;
  readonly fixed: readonly Diagnostic[];
}

interface Mended<Result extends Checked> {
  readonly source: Source;
  /** The check of the mended source. */
  readonly result: Result;
  readonly rounds: readonly Round[];
}

interface Trial<Result> {
  readonly source: Source;
  readonly result: Result;
  readonly fixed: readonly Diagnostic[];
}

/**
 * Applies fixes until none is left that helps. Fixes are kept only if checking the new text shows that each took a
 * mistake away and none brought an error, so the text never gets worse.
 */
export function mend<Result extends Checked>(
  original: Source,
  check: (source: Source) => Result,
  applicability: Applicability,
): Mended<Result> {
  let source = original;
  let result = check(source);
  let checksLeft = MAX_CHECKS;
  const rounds: Round[] = [];

  const attempt = (kept: readonly Diagnostic[], added: readonly Diagnostic[]): Trial<Result> | undefined => {
    if (checksLeft === 0) return undefined;
    checksLeft--;
    const { text, applied } = applyFixes(source, [...kept, ...added], { applicability });
    const changed = source.withText(text);
    const trial = { source: changed, result: check(changed), fixed: applied };
    return isImprovement(result, trial) ? trial : undefined;
  };

  for (;;) {
    const best = bestTrial(applyFixes(source, result.diagnostics, { applicability }).applied, attempt);
    if (!best) return { source, result, rounds };
    rounds.push({ source, fixed: best.fixed });
    ({ source, result } = best);
  }
}

/** Tries all the fixes at once, and halves any group that fails until the ones to blame are found. */
function bestTrial<Result>(
  candidates: readonly Diagnostic[],
  attempt: (kept: readonly Diagnostic[], added: readonly Diagnostic[]) => Trial<Result> | undefined,
): Trial<Result> | undefined {
  let best: Trial<Result> | undefined;
  const groups = candidates.length > 0 ? [candidates] : [];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const trial = attempt(best?.fixed ?? [], group);
    const middle = group.length >> 1;
    if (trial) best = trial;
    else if (middle > 0) groups.push(group.slice(middle), group.slice(0, middle));
  }
  return best;
}

/** A mended error may uncover a warning, as when a key that is now read turns out to be a duplicate. */
function isImprovement(before: Checked, { result, fixed }: Trial<Checked>): boolean {
  const errorsFixed = countErrors(fixed);
  if (countErrors(result.diagnostics) > countErrors(before.diagnostics) - errorsFixed) return false;
  return errorsFixed > 0 || result.diagnostics.length < before.diagnostics.length;
}

function countErrors(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(isError).length;
}
