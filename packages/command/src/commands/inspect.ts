import { type Job, stdout } from "@darn/cli";
import { inspect } from "@darn/combinators";
import type { Grammar } from "../load/grammar.js";

/** `darn inspect`. What was inferred is the result, and the warnings are diagnostics, in whatever format was asked for. */
export function inspectCommand(job: Job, { language }: Grammar): void {
  const { text, warnings } = inspect(language.parser);
  const [first] = warnings;
  const end = first ? text.indexOf(`\nwarning[${first.code}]`) : -1;
  stdout.write(`${end < 0 ? text : text.slice(0, end)}\n`);
  job.report(warnings, []);
}
