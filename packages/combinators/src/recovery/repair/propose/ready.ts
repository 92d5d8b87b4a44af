import type { Failure } from "../../../diagnosis/failure.js";
import type { Misfit } from "../../brackets/layout.js";
import { type Suspect, suspectsAt } from "../../brackets/suspects.js";
import type { BrokenParse } from "../../broken-parse.js";
import { CROWDED_GAPS } from "../../budget.js";
import type { Candidate } from "../candidate.js";
import type { Gap } from "../gaps.js";
import { allClosers, respeltOpeners } from "./brackets.js";
import { endings, finish, finishLine } from "./ending.js";
import { movedLines } from "./indentation.js";
import { damagedOpeners, damagedPhrases } from "./phrases.js";

/** The few candidates that are worked out whole, and so are tried without waiting. `gaps` run back from the failure. */
export function readyCandidates(
  parse: BrokenParse,
  failure: Failure,
  gaps: readonly Gap[],
  suspects: readonly Suspect[],
  closed: readonly Misfit[],
): Candidate[] {
  const [gap] = gaps as [Gap];
  const hasPhrases = parse.vocabulary.phrases.length > 0;
  const phrases = hasPhrases ? [...damagedPhrases(parse, failure), ...damagedOpeners(parse, failure)] : [];
  const lines = gaps.slice(0, CROWDED_GAPS).flatMap((at): Candidate[] => {
    const changes = finishLine(parse, at);
    return changes && changes.length > 1 ? [{ changes, whole: "unfinished line" }] : [];
  });
  const isUnclosed = suspects.some(({ unclosed }) => unclosed);
  const ends = gap.token ? [] : finishedTexts(parse, failure, gap, isUnclosed ? closed : undefined);
  return [
    ...ends,
    ...[...phrases, ...movedLines(parse, failure, gaps), ...respeltOpeners(parse, failure, gaps)].map((change) => ({
      changes: [change],
    })),
    ...lines,
  ];
}

/** With `closed`, the misfits so far, the closers may also belong where the indentation says. */
function finishedTexts(
  parse: BrokenParse,
  failure: Failure,
  end: Gap,
  closed: readonly Misfit[] | undefined,
): Candidate[] {
  const ways = endings(parse, end);
  const cutOff = ways.flatMap((changes): Candidate[] => (changes.length > 1 ? [{ changes, whole: "cut off" }] : []));
  const short = ways.at(-1)?.filter(({ added }) => added?.role === "closer").length ?? 0;
  if (short <= 1 || !closed) return cutOff;
  const placed = allClosers(parse, failure, suspectsAt(parse, failure, closed, true), short);
  const changes = placed.length > 0 && placed.length < short ? (finish(parse, end, placed) ?? placed) : placed;
  return changes.length > 0 ? [...cutOff, { changes, whole: "closers left out" }] : cutOff;
}
