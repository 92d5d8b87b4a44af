import { cached } from "../graph/cached.js";
import { NO_MATCH } from "../graph/match.js";
import { isSameState } from "../graph/same-state.js";
import type { Matcher, Memo, Registers } from "./registers.js";

/** A `.memo()` rule keeps so many outcomes. Alternatives come back to the latest, and the rest would only load the heap. */
const MEMO_SLOTS = 256;

/**
 * Runs a `.memo()` rule, unless it has run here before. The machine builds a new value for each use of a rule, so one
 * that a callback may have changed, or that the parse may still hold, is not given out again.
 */
export function recall(
  registers: Registers,
  text: string,
  rule: Matcher,
  start: number,
  startChar: number,
  depthLeft: number,
): unknown {
  registers.memos ??= new Map();
  const byOffset = cached(registers.memos, rule, () => new Map<number, Memo>());
  const { state: stateBefore, previousEnd: endBefore, findings } = registers;
  let memo = byOffset.get(start % MEMO_SLOTS);
  const isSpent = typeof memo?.value === "object" && (memo.exposures !== registers.exposures || memo.offset === start);
  if (memo?.start !== start || isSpent || !isSameState(memo.stateBefore, stateBefore)) {
    const value = rule(registers, text, start, startChar, depthLeft);
    if (registers.findings !== findings) registers.giveUp();
    const { offset, char, state, exposures } = registers;
    const previousEnd = registers.previousEnd > endBefore ? registers.previousEnd : NO_MATCH;
    memo = { start, stateBefore, value, exposures, offset, char, previousEnd, state };
    byOffset.set(start % MEMO_SLOTS, memo);
  }
  registers.offset = memo.offset;
  registers.char = memo.char;
  if (memo.previousEnd !== NO_MATCH) registers.previousEnd = memo.previousEnd;
  registers.state = memo.state;
  return memo.value;
}
