import type { Expectation } from "@darn/errors";
import { type Cursor, RANGE_START, type ScanFailure, type Scanned } from "../graph/node.js";
import { type Parser, parserOf } from "./parser.js";

const isBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

/** Where the line of `offset` starts, or `floor` if that is later. A guard that each item of a line meets needs a floor. */
export function lineStart({ input, offset, state }: Cursor, floor = 0): number {
  const first = Math.max(floor, (state.get(RANGE_START) as number | undefined) ?? 0);
  let start = offset;
  while (start > first && !isBreak(input[start - 1])) start--;
  return start;
}

export const startsLine = (cursor: Cursor): boolean => cursor.previousEnd <= lineStart(cursor, cursor.previousEnd - 1);

export const pass = ({ offset, state }: Cursor): Scanned => ({ ok: true, end: offset, value: undefined, state });
export const refuse = ({ offset }: Cursor, expected: readonly Expectation[] = []): ScanFailure => ({
  ok: false,
  offset,
  expected,
});

/** A test of the place in the text, which consumes nothing. */
export const guard = (scan: (cursor: Cursor) => Scanned | ScanFailure, isAtLineStart = false): Parser<undefined> =>
  parserOf({ kind: "custom", zeroWidth: true, startsLine: isAtLineStart, scan });
