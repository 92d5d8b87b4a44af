import { NEAR_CHARS } from "../diagnosis/failure.js";
import { LEAPT } from "../machine/history.js";
import type { Machine } from "../machine/machine.js";
import type { Leaper, RunOptions, RunResult, Snapshot } from "../machine/state.js";
import { CLOSE_CHARS, charsBeforeLeaping, UNLEAPT_TOKENS } from "./budget.js";
import { GroupLog } from "./layout/group-log.js";

/** Runs the parse itself, as opposed to a trial. It leaps over what compiled code has parsed, away from mistakes. */
export class MainRun {
  readonly log: GroupLog;
  readonly #machine: Machine;
  readonly #leaper: Leaper | undefined;
  readonly #logsGroups: boolean;
  #leapsFrom = 0;
  #asideUntil = 0;
  #lastFailure = -Infinity;
  #closeInRow = 0;

  constructor(machine: Machine, leaper: Leaper | undefined, logsGroups: boolean) {
    this.log = new GroupLog(machine);
    this.#machine = machine;
    this.#leaper = leaper;
    this.#logsGroups = logsGroups;
  }

  /** Notes a recovery from a failure at `offset`, which may have set text aside up to `asideEnd`. */
  recovered(offset: number, asideEnd: number): void {
    this.#closeInRow = offset - this.#lastFailure < CLOSE_CHARS ? this.#closeInRow + 1 : 0;
    this.#lastFailure = offset;
    this.#asideUntil = Math.max(this.#asideUntil, asideEnd);
    const changed = Math.max(offset, this.#asideUntil, this.#machine.patches.at(-1)?.end ?? 0);
    this.#leapsFrom = changed + charsBeforeLeaping(this.#closeInRow);
  }

  /**
   * Runs on to the end or to the next failure. A run that fails too soon after a leap is made again, with no leaps
   * there, so that recovery finds just what the machine alone would have left it.
   */
  run(start: Snapshot, options: RunOptions): RunResult {
    const observer = this.#logsGroups ? this.log : undefined;
    for (let margin = NEAR_CHARS + UNLEAPT_TOKENS, until = Infinity; ; margin *= 4) {
      this.log.rewind(start.place);
      const leaps = this.#leaper && { leaper: this.#leaper, from: this.#leapsFrom, until };
      const result = this.#machine.run(start, { ...options, observer, leaps });
      if (result.outcome !== "failed" || result.leaptTo < 0 || hasHistory(result)) {
        this.log.leaptTo = Math.max(this.log.leaptTo, result.leaptTo);
        return result;
      }
      until = Math.min(until, result.latest.place.offset - margin);
    }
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
