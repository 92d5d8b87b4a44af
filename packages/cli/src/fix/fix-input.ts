import type { Source } from "@darn/errors";
import { ExitCode } from "../exit-code.js";
import { stdout } from "../io/output.js";
import { STANDARD_INPUT } from "../io/read.js";
import { rewriteFile, unfinishedRewrite } from "../io/rewrite.js";
import type { Job } from "../job.js";
import { type Checked, mend } from "./mend.js";
import { countLikelyFixes, fixNotices, offerUnsafe } from "./notices.js";

/** How to fix an input. */
export interface FixOptions<Result extends Checked> {
  /** Finds the mistakes in a text. It is called again after fixing, to see that the fixes helped. */
  readonly check: (source: Source) => Result;
  /**
   * Finds the syntax errors alone, where `check` finds more. Their safe fixes are then judged by this, and so are kept
   * even if they let `check` see a mistake that they hid.
   */
  readonly checkSyntax?: (source: Source) => Checked;
  /** The `--unsafe` flag: whether fixes that are only likely are applied too. */
  readonly unsafe?: boolean | undefined;
}

/**
 * Mends the file at `path` in place, or for `-` standard input to standard output, and tells the user what was fixed.
 * Returns the text as it now stands, with its check for the caller to report; nothing, if it could not be read.
 */
export async function fixInput<Result extends Checked>(
  job: Job,
  path: string,
  { check, checkSyntax, unsafe }: FixOptions<Result>,
): Promise<{ readonly source: Source; readonly result: Result } | undefined> {
  const unfinished = path === STANDARD_INPUT ? undefined : unfinishedRewrite(path);
  if (unfinished) job.fail(unfinished, ExitCode.runtime);
  const original = job.read(path);
  if (!original) return undefined;
  if (unfinished) return { source: original, result: check(original) };
  const parsed = checkSyntax && mend(original, checkSyntax, "safe");
  const { source, result, rounds: later } = mend(parsed?.source ?? original, check, unsafe ? "maybe" : "safe");
  const rounds = [...(parsed?.rounds ?? []), ...later];
  if (path === STANDARD_INPUT) stdout.write(source.toBytes());
  else if (rounds.length > 0) {
    const failure = await rewriteFile(path, original, source.text);
    if (failure) {
      job.fail(failure, ExitCode.runtime);
      return { source: original, result: check(original) };
    }
  }
  for (const round of rounds) job.notify(fixNotices(round), round.source);
  if (!unsafe) offerUnsafe(job, source.name, countLikelyFixes(source, result.diagnostics));
  return { source, result };
}
