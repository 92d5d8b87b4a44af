import { NEAR_CHARS } from "../diagnosis/failure.js";
import { LEAPT } from "../machine/history.js";
import type { Machine } from "../machine/machine.js";
import type { Leaper, RunOptions, RunResult, Snapshot } from "../machine/state.js";
import type { GroupLog } from "./brackets/group-log.js";
import { UNLEAPT_TOKENS } from "./budget.js";

/**
 * Runs the parse on to its end or its next failure, leaping from the offset `from`. A run that fails too soon after a
 * leap is made again, with no leaps there, so that recovery finds just what the machine alone would have left it.
 */
export function runLeaping(
  machine: Machine,
  start: Snapshot,
  options: RunOptions,
  log: GroupLog,
  leaper: Leaper | undefined,
  from: number,
): RunResult {
  if (!leaper) return machine.run(start, options);
  let until = Infinity;
  for (let margin = NEAR_CHARS + UNLEAPT_TOKENS; ; margin *= 4) {
    const result = machine.run(start, { ...options, leaps: { leaper, from, until } });
    const { offset } = result.latest.place;
    if (result.outcome !== "failed" || result.leaptTo < 0 || hasHistory(result)) {
      log.leaptTo = Math.max(log.leaptTo, result.leaptTo);
      return result;
    }
    until = Math.min(until, offset - margin);
    log.rewind(start.place);
  }
}

function hasHistory({ latest, leaptTo }: RunResult): boolean {
  let oldest = latest;
  while (oldest.previous && oldest.previous !== LEAPT && latest.serial - oldest.serial < UNLEAPT_TOKENS)
    oldest = oldest.previous;
  return (
    latest.serial - oldest.serial >= UNLEAPT_TOKENS && leaptTo + NEAR_CHARS + UNLEAPT_TOKENS <= latest.place.offset
  );
}
