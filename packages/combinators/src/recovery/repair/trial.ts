import { child } from "../../analysis/op.js";
import { isWord } from "../../graph/match.js";
import { fold } from "../../machine/fold.js";
import { type Frame, isDeletion, type Patch, type RunResult, type Snapshot } from "../../machine/state.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { LINE_CHARS, MAX_SUSPECTS } from "../budget.js";
import { GroupLog } from "../layout/group-log.js";
import type { Misfit } from "../layout/layout.js";
import { attemptWith, type Candidate } from "./change.js";
import { type Gap, gapAfter } from "./gaps.js";

/** How the parse went on with a candidate in place. */
export interface Trial {
  readonly attempt: Attempt;
  /** It got past the failure and past its own last change. */
  readonly helps: boolean;
  /** How many real tokens it parsed after both, and how many it was to parse. */
  readonly passed: number;
  readonly horizon: number;
  readonly latest: Snapshot;
  /** Where it failed again. */
  readonly failure: Gap | undefined;
  /** The groups that it closed or left open against the indentation. */
  readonly misfits: readonly Misfit[];
}

/** Parses on with a candidate in place, for `horizon` tokens past the failure at `at`. */
export function tryOut(parse: BrokenParse, candidate: Candidate, at: Gap, horizon: number): Trial {
  const { layout, input } = parse;
  const [{ gap, asides }] = candidate;
  const attempt = attemptWith(parse, candidate);
  const last = attempt.patches.at(-1);
  const watcher = new Watcher(parse, gap.offset);
  const goalOffset = Math.max(at.offset, (asides?.[0] ?? last)?.end ?? 0);
  const run = (patches: readonly Patch[]): RunResult =>
    parse.trial({ ...attempt, patches }, at.offset, horizon, { goalOffset, observer: watcher });
  const { outcome, latest, place } = pastMistakes(parse, attempt.patches, goalOffset, run);
  const { passed } = latest;
  const isUsed =
    !last || isDeletion(last) || latest.place.patchIndex >= attempt.from.place.patchIndex + attempt.patches.length;
  const again = outcome === "failed" && isUsed ? gapAfter(parse, latest, attempt) : undefined;
  const failure = again && again.offset >= at.previousEnd ? again : undefined;
  // A failure on a later line is another mistake, however soon it comes.
  const isLater =
    failure &&
    failure.offset > goalOffset &&
    (asides || !failure.token || !parse.lines.sameLine(goalOffset, failure.offset));
  const goesOn =
    failure &&
    failure.offset >= at.offset &&
    (passed > 0 || isLater || (failure.offset === input.length && at.offset < input.length));
  // A parse of a prefix can finish by closing early, with the rest unread.
  const isThrough = outcome === "paused" || (outcome === "finished" && (passed > 0 || place.offset >= goalOffset));
  const helps = !watcher.breaksRule && Boolean(goesOn || isThrough);
  const start = attempt.from.place.offset;
  const closed = helps
    ? watcher.misfits(layout).filter(({ closer, shape }) => closer >= start || shape.startsWith("mended"))
    : [];
  const open =
    helps && outcome !== "finished" ? layout.overruns(latest.frame, failure ? failure.offset - 1 : latest.start) : [];
  return { attempt, helps, passed, horizon, latest, failure, misfits: [...closed, ...open] };
}

/** Goes on past the mistakes that the grammar declares. Otherwise a repair just before one would look like a failure. */
function pastMistakes(
  { machine, mistakes, lexicon }: BrokenParse,
  own: readonly Patch[],
  offset: number,
  run: (patches: readonly Patch[]) => RunResult,
): RunResult {
  let [patches, result] = [own, run(own)];
  for (let count = 0; count < MAX_SUSPECTS && mistakes.length > 0 && result.outcome === "failed"; count++) {
    const { place, previous, scope } = result.latest;
    const from = Math.max(offset, machine.skipTrivia(scope, patches.at(-1)?.end ?? 0));
    const before = patches;
    // A mistake can start like a valid token, and fail only after it.
    for (const start of new Set([Math.max(from, place.offset), previous?.place.offset ?? -1])) {
      for (const op of start < from || patches !== before ? [] : mistakes) {
        const end = machine.matchEnd(child(op), start);
        const token = end > Math.max(start, place.offset) ? lexicon.at(start) : undefined;
        if (!token || patches !== before || (token.op && token.end >= end && !isWord(token.text))) continue;
        const more = [...before, op.scope.raw && !op.wanted ? { start, end } : { start, end, node: op.node }];
        const next = run(more);
        if (next.outcome !== "failed" || next.latest.place.offset >= end) [patches, result] = [more, next];
      }
    }
    if (patches === before) break;
  }
  return result;
}

/** Also sees whether a change makes a chain of operators that cannot be chained, which only the value shows. */
class Watcher extends GroupLog {
  breaksRule = false;
  readonly #parse: BrokenParse;
  readonly #offset: number;

  constructor(parse: BrokenParse, offset: number) {
    super(parse.machine);
    this.#parse = parse;
    this.#offset = offset;
  }

  checked({ place, trail: from }: Frame, trail: number, end: number): void {
    const offset = this.#offset;
    if (place.offset > offset || end < offset || end - place.offset > LINE_CHARS) return;
    const { errors } = fold(this.#parse.machine, from, trail);
    this.breaksRule = errors.some(
      (node) => "previous" in node && node.previous.start <= offset && offset <= node.span.end,
    );
  }
}
