import type { Cursor, ScanFailure, Scanned } from "@darn/combinators/internal";
/**
 * A failed grammar is run again to find out why. Where the two libraries call each other recursively, every level would
 * do so, in exponential time. So while one `toParjs` parser is at work, the `fromParjs` parsers in it remember.
 */
import { shared } from "./shared.js";

type Outcome = Scanned | ScanFailure;

interface Scan {
  readonly cursor: Cursor;
  readonly outcome: Outcome;
}

/** By parser, then by offset. */
export type ScanCache = Map<object, Map<number, Scan>>;

const current = /* @__PURE__ */ shared("scan cache", (): { cache?: ScanCache } => ({}));

export function withScanCache<Result>(cache: ScanCache, work: () => Result): Result {
  const outer = current().cache;
  current().cache = cache;
  try {
    return work();
  } finally {
    current().cache = outer;
  }
}

export function remembered(parser: object, cursor: Cursor, scan: () => Outcome): Outcome {
  const active = current().cache;
  if (!active) return scan();
  const byOffset = active.get(parser) ?? new Map<number, Scan>();
  active.set(parser, byOffset);
  const known = byOffset.get(cursor.offset);
  if (known && holdsAt(known, cursor)) return known.outcome;
  const outcome = scan();
  byOffset.set(cursor.offset, { cursor, outcome });
  return outcome;
}

/** A committed failure ends the run, so the next run comes to it with an equal state, if not the same object. */
function holdsAt({ cursor, outcome }: Scan, { input, state }: Cursor): boolean {
  return cursor.input === input && (cursor.state === state || (!outcome.ok && outcome.committed === true));
}
