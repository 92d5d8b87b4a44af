import { fold } from "../../machine/fold.js";
import { type Frame, isDeletion, type Patch, type Snapshot } from "../../machine/state.js";
import { GroupLog } from "../brackets/group-log.js";
import type { Misfit } from "../brackets/layout.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";
import { MAX_CHECKED_CHARS } from "../budget.js";
import type { Change } from "./change.js";
import { type Gap, gapAfter } from "./gaps.js";
import { trialPastMistakes } from "./known-mistakes.js";

/** One or more changes, in source order, that together may be what the author meant. */
export interface Candidate {
  readonly changes: readonly Change[];
  /** The changes are one slip, however many they are: the text or a line stops short, or its writer left out the closers. */
  readonly whole?: "cut off" | "unfinished line" | "closers left out";
}

/** How the parse went on with a candidate in place. */
export interface Trial {
  readonly attempt: Attempt;
  /** It got past the failure and past its own last change. */
  readonly helps: boolean;
  /** How many real tokens it parsed after both. */
  readonly passed: number;
  readonly ending: "finished" | "horizon" | "failed" | "stopped short";
  readonly latest: Snapshot;
  /** Where it failed again. */
  readonly failure: Gap | undefined;
  /** The groups that it closed or left open against the indentation. */
  readonly misfits: readonly Misfit[];
  /** How often it took code, such as a closer, for free text. */
  readonly swallowed: number;
}

/** An attempt with the patches of some more changes. */
export function attemptWith({ machine }: BrokenParse, base: Attempt, changes: readonly Change[]): Attempt {
  const patches = [...base.patches];
  for (const change of changes) for (const patch of change.patches) patches.push(patch);
  if (patches.length > 1) patches.sort((a, b) => a.start - b.start);
  let { from } = base;
  const [first] = patches;
  if (first && first.start < from.place.offset && !isDeletion(first)) {
    // The snapshot has skipped the trivia that the patch stands before, and has noted what is wrong with that.
    const { trail } = machine;
    const noted = machine.program.validatesTrivia && from.trail >= 0 && trail.start(from.trail) === first.start;
    from = {
      ...from,
      place: { ...from.place, offset: first.start },
      trail: noted ? trail.previous(from.trail) : from.trail,
    };
  }
  return { from, patches };
}

/** Parses on with a candidate in place, for `horizon` tokens past the failure at `offset`. */
export function tryOut(parse: BrokenParse, { changes }: Candidate, offset: number, horizon: number): Trial {
  const { layout, input } = parse;
  const attempt = attemptWith(parse, (changes[0] as Change).gap.attempt, changes);
  const last = attempt.patches.at(-1) as Patch;
  const watcher = new Watcher(parse, (changes[0] as Change).gap.offset);
  const { outcome, latest, place } = trialPastMistakes(parse, attempt, offset, horizon, watcher);
  const { passed } = latest;
  const used = latest.place.patchIndex >= attempt.from.place.patchIndex + attempt.patches.length || isDeletion(last);
  let ending: Trial["ending"] = outcome === "paused" ? "horizon" : outcome === "finished" ? outcome : "failed";
  // A parse of a prefix can finish by closing early, with the rest unread.
  if (ending === "finished" && passed === 0 && place.offset < input.length) ending = "stopped short";
  const failure = ending === "failed" && used ? gapAfter(parse, attempt, latest) : undefined;
  const goesOn = failure && (passed > 0 || (failure.offset === input.length && offset < input.length));
  const helps =
    !watcher.breaksRule &&
    (ending === "failed" ? goesOn === true : ending !== "stopped short" || place.offset >= offset);
  const start = attempt.from.place.offset;
  const misfits = helps
    ? [
        ...watcher.misfits(layout).filter(({ closer, shape }) => closer >= start || shape.startsWith("mended")),
        ...stillOpen(parse, latest, ending, failure),
      ]
    : [];
  return {
    attempt,
    helps,
    passed,
    ending,
    latest,
    failure: failure && failure.offset >= offset ? failure : undefined,
    misfits,
    swallowed: helps ? swallowedIn(parse, latest, changes[0] as Change) : 0,
  };
}

function swallowedIn({ vocabulary, input }: BrokenParse, latest: Snapshot, { gap, removed }: Change): number {
  const { freeText, closingMarks } = vocabulary;
  const { offset } = gap;
  // What followed the token that is taken out had parsed as code.
  const code = removed && removed.role !== "unknown" && gap.back > 1 ? removed.end : -1;
  let count = 0;
  for (let at = freeText.size > 0 ? latest : undefined; at && at.place.previousEnd > offset; at = at.previous) {
    const text = at.terminal && freeText.has(at.terminal.node) ? input.slice(at.start, at.place.previousEnd) : "";
    count += Number(text !== "" && (at.start === code || closingMarks.some((mark) => text.includes(mark))));
  }
  return count;
}

function stillOpen(
  { layout }: BrokenParse,
  latest: Snapshot,
  ending: Trial["ending"],
  failure: Gap | undefined,
): Misfit[] {
  return ending === "finished" ? [] : layout.overruns(latest.frame, failure ? failure.offset - 1 : latest.start);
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
    if (place.offset > offset || end < offset || end - place.offset > MAX_CHECKED_CHARS) return;
    const { errors } = fold(this.#parse.machine, from, trail);
    this.breaksRule = errors.some(
      (node) => "previous" in node && node.previous.start <= offset && offset <= node.span.end,
    );
  }
}
