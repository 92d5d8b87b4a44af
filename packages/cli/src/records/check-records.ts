import type { Source } from "@darn/errors";
import { type Checked, mend } from "../fix/mend.js";
import { countLikelyFixes, fixNotices, offerUnsafe } from "../fix/notices.js";
import { stdout } from "../io/output.js";
import { chunksAt, nameOf, STANDARD_INPUT } from "../io/read.js";
import type { Job } from "../job.js";
import { bytesWith, type Line } from "./line.js";
import { FileCopy, type MendedCopy, PipedCopy } from "./mended-copy.js";
import { splitLines } from "./split-lines.js";

const NOT_BLANK = /[^ \t\r\n]/;

/** What to do with each record. */
export interface RecordOptions<Result extends Checked> {
  /** Finds the mistakes in one line, which comes without its end. Blank lines are skipped. */
  readonly check: (line: Source) => Result;
  /** The text to write to standard output for a line. */
  readonly show?: ((result: Result) => string) | undefined;
  /** The `--fix` flag. A fix never adds a line break, and never leaves a line blank. */
  readonly fix?: boolean | undefined;
  /** The `--unsafe` flag. */
  readonly unsafe?: boolean | undefined;
}

/**
 * Checks a file that has a record on each line, or for `-` standard input, and reports as it goes. With `fix`, mends it
 * as `fixInput` would. Memory depends on the longest line alone.
 *
 * @example await checkRecords(job, "log.jsonl", { check: (line) => parse(line), fix: true })
 */
export async function checkRecords<Result extends Checked>(
  job: Job,
  path: string,
  options: RecordOptions<Result>,
): Promise<void> {
  const copy = options.fix ? copyOf(job, path) : undefined;
  const checker = new LineChecker(job, options, copy);
  try {
    for (const lines of splitLines(copy?.read() ?? chunksAt(path), path)) {
      if ("status" in lines) {
        job.reportFault(lines);
        return;
      }
      const shown = lines.map((line) => checker.take(line)).join("");
      const hasReader = shown === "" || stdout.write(shown);
      // After `| head`, only a file that is being mended is worth reading on.
      if (!(copy ? copy.flush() : hasReader)) return;
    }
    await copy?.commit();
  } finally {
    copy?.close();
  }
  offerUnsafe(job, nameOf(path), checker.likelyFixes);
}

function copyOf(job: Job, path: string): MendedCopy {
  return path === STANDARD_INPUT ? new PipedCopy() : new FileCopy(job, path);
}

interface Outcome<Result> {
  readonly source: Source;
  readonly result: Result;
}

class LineChecker<Result extends Checked> {
  likelyFixes = 0;
  readonly #job: Job;
  readonly #options: RecordOptions<Result>;
  readonly #copy: MendedCopy | undefined;
  /** Where the next line starts in the text, as mended. */
  #offset = 0;

  constructor(job: Job, options: RecordOptions<Result>, copy: MendedCopy | undefined) {
    this.#job = job;
    this.#options = options;
    this.#copy = copy;
  }

  /** Checks, mends, reports and copies the next line. Returns what to show of it. */
  take(line: Line): string {
    const outcome = line.fault || !NOT_BLANK.test(line.source.text) ? undefined : this.#check(line.source);
    const source = outcome?.source ?? line.source;
    const diagnostics = line.fault ? [line.fault] : (outcome?.result.diagnostics ?? []);
    if (diagnostics.length > 0) this.#job.reportLine(diagnostics, { source: asOneLine(source), offset: this.#offset });
    this.#copy?.add(source === line.source ? line.bytes : bytesWith(line, source));
    this.#offset += line.length + source.text.length - line.source.text.length;
    return (outcome && this.#options.show?.(outcome.result)) ?? "";
  }

  #check(source: Source): Outcome<Result> {
    const found = { source, result: this.#options.check(source) };
    if (!this.#copy || found.result.diagnostics.length === 0) return found;
    const outcome = this.#mend(found, this.#copy);
    if (!this.#options.unsafe) this.likelyFixes += countLikelyFixes(outcome.source, outcome.result.diagnostics);
    return outcome;
  }

  #mend(found: Outcome<Result>, copy: MendedCopy): Outcome<Result> {
    const { check, unsafe } = this.#options;
    const recheck = (source: Source): Result => (source === found.source ? found.result : check(source));
    const mended = mend(found.source, recheck, unsafe ? "maybe" : "safe");
    const { text } = mended.source;
    if (mended.rounds.length === 0 || text.includes("\n") || !NOT_BLANK.test(text) || !copy.acceptsChange())
      return found;
    for (const round of mended.rounds) {
      const source = asOneLine(round.source);
      this.#job.notifyLine(fixNotices({ ...round, source }), source);
    }
    return mended;
  }
}

/** To a `Source`, a CR or LF that does not end lines in this input would end one. Its symbol takes the same room. */
function asOneLine(source: Source): Source {
  return source.withText(source.text.replaceAll("\r", "␍").replaceAll("\n", "␊"));
}
