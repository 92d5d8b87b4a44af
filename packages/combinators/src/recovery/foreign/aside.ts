import type { Span } from "@darn/errors";
import { type Failure, snapshotBefore } from "../../diagnosis/failure.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";

/** Goes on as if some stretches of text were trivia. Lines that hold nothing else go with their line breaks. */
export function settingAside(parse: BrokenParse, failure: Failure, spans: readonly Span[]): Attempt {
  const { lines, machine } = parse;
  const asides = spans.flatMap((span) => {
    const whole = wholeLines(parse, span);
    return whole ? [whole, { start: lines.textStart(lines.indexAt(span.start)), end: whole.end }] : span;
  });
  // The token before is matched again, so that it skips them.
  const before = snapshotBefore(failure.latest, (asides[0]?.start ?? 0) - 1);
  const first = asides.find(({ start }) => start === before.place.offset);
  const place = first && { ...before.place, offset: machine.skipTrivia(before.scope, first.end) };
  return {
    from: place ? { ...before, place } : before,
    patches: machine.patches.slice(before.place.patchIndex),
    asides,
  };
}

/** The lines of a span with the last one's line break, if they hold nothing else. */
export function wholeLines({ lines, input }: BrokenParse, { start, end }: Span): Span | undefined {
  const [first, last] = [lines.indexAt(start), lines.indexAt(Math.max(start, end - 1))];
  if (start > lines.textStart(first) || input.slice(end, lines.end(last)).trim() !== "") return undefined;
  return { start: lines.start(first), end: last + 1 < lines.count ? lines.start(last + 1) : input.length };
}

/** How far the parse gets past `offset`, if not as far as `tokens` more. */
export function failsAt(parse: BrokenParse, attempt: Attempt, offset: number, tokens = 1): number | undefined {
  const { outcome, latest } = parse.trial(attempt, offset, tokens);
  return outcome === "failed" && latest.place.offset < parse.input.length ? latest.place.offset : undefined;
}
