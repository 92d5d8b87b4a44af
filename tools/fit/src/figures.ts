import { applyFixes, isError, plainText, report } from "@darn/errors";
import { repairWith } from "../../../packages/combinators/src/recovery/repair/repair.js";
import type { Tuning } from "../../../packages/combinators/src/recovery/repair/search.js";
import { Judge } from "../../../packages/combinators/src/testing/judge.js";
import type { Corpus, Example } from "./corpora.js";
import { errorsOf } from "./repairing.js";

/** What became of one broken text. A fix is right if it lies on a shortest way to the person's text. */
export interface Verdict {
  readonly first: boolean;
  readonly stated: boolean;
  readonly isRight: boolean;
  readonly safe: boolean;
  readonly isSafeRight: boolean;
  /** The first fixes drop or respell a word that the person kept. */
  readonly loses: boolean;
  readonly confidence: number;
}

const countOf = (text: string, word: string): number =>
  (text.match(/[\p{L}\p{N}]+/gu) ?? []).filter((one) => one === word).length;

export function verdictOf(corpus: Corpus, { text, fixed = "", isExact = false }: Example, tuning: Tuning): Verdict {
  const errors = errorsOf(corpus, text, { strategies: { repair: repairWith(tuning) } });
  const diagnostics = report(errors).filter(isError);
  const judge = new Judge(corpus.parser, text, fixed, isExact);
  const fixes = diagnostics.map((diagnostic) => diagnostic.fixes?.[0]);
  const [mended, safely] = [judge.apply(fixes), applyFixes(text, diagnostics).text];
  const removed = fixes
    .flatMap((fix) => fix?.edits ?? [])
    .flatMap(({ span }) => text.slice(span.start, span.end).match(/[\p{L}\p{N}]+/gu) ?? []);
  return {
    first: judge.isRight(mended),
    stated: fixes.every((fix) => fix && !plainText(fix.message).startsWith("perhaps")),
    isRight: judge.isOnTheWay(mended),
    safe: safely !== text,
    isSafeRight: judge.isOnTheWay(safely),
    loses: removed.some((word) => countOf(mended, word) < Math.min(countOf(text, word), countOf(fixed, word))),
    confidence: fixes.every(Boolean)
      ? Math.min(...errors.map((node) => (node.kind === "recovery" ? (node.confidence ?? 1) : 0)))
      : 0,
  };
}

function percent(all: readonly Verdict[], holds: (verdict: Verdict) => boolean): string {
  return all.length === 0 ? "-" : ((100 * all.filter(holds).length) / all.length).toFixed(1);
}

export function figuresOf(all: readonly Verdict[]): Record<string, string> {
  return {
    texts: String(all.length),
    first: percent(all, ({ first }) => first),
    stated: percent(all, ({ stated }) => stated),
    "stated right": percent(
      all.filter(({ stated }) => stated),
      ({ isRight }) => isRight,
    ),
    safe: percent(all, ({ safe }) => safe),
    "safe right": percent(
      all.filter(({ safe }) => safe),
      ({ isSafeRight }) => isSafeRight,
    ),
    loses: percent(all, ({ loses }) => loses),
  };
}

/** For setting the thresholds: how many first fixes have at least some confidence, and how many of those are right. */
export function calibrationOf(all: readonly Verdict[]): Record<string, string> {
  const cells = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95].map((least) => {
    const isSure = ({ confidence }: Verdict): boolean => confidence >= least;
    return [`≥ ${least}`, `${percent(all, isSure)} / ${percent(all.filter(isSure), ({ isRight }) => isRight)}`];
  });
  return Object.fromEntries(cells);
}
