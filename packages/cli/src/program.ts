import { type Diagnostic, DiagnosticError, toDiagnostic } from "@darn/errors";
import { print } from "@darn/render";
import { Command, CommanderError } from "commander";
import { ExitCode } from "./exit-code.js";
import { stderr, stdout } from "./io/output.js";
import { Job, type JobSettings } from "./job.js";
import { type SharedOptions, sharedOptions } from "./options.js";

const EXIT_CODES = `
Exit codes:
  ${ExitCode.ok}   fine, or only warnings
  ${ExitCode.usage}  wrong usage
  ${ExitCode.invalidInput}  errors in the input
  ${ExitCode.unreadable}  a file cannot be read
  ${ExitCode.runtime}  an error at run time, or a file cannot be written`;

/** A program with `--format`, `--color`, `--recovery` and `--help`. Subcommands added to it take them too. */
export function createProgram(name: string, description: string): Command {
  const program = new Command(name)
    .description(description)
    .exitOverride()
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(`Run \`${name} --help\` for the usage.`)
    .addHelpText("after", EXIT_CODES);
  for (const option of sharedOptions()) program.addOption(option);
  return program;
}

/** Runs a program on the process's arguments and sets the exit code. Never rejects, and prints no stack trace. */
export async function runProgram(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (thrown) {
    if (thrown instanceof CommanderError) {
      process.exitCode = thrown.exitCode === 0 ? ExitCode.ok : ExitCode.usage;
    } else {
      print([failureOf(thrown)], [], { stream: stderr });
      process.exitCode = ExitCode.runtime;
    }
  }
}

/**
 * Does the work of an action, then prints its diagnostics and sets the exit code, also if the work throws.
 *
 * @example
 * program.command("check <file>").action((path, _options, command) =>
 *   runJob(command, (job) => {
 *     const source = job.read(path);
 *     if (source) job.report(check(source, { recovery: job.recovery }), [source]);
 *   }),
 * );
 */
export async function runJob(
  command: Command,
  work: (job: Job) => void | Promise<void>,
  settings: JobSettings = {},
): Promise<void> {
  const job = new Job((command.parent ?? command).name(), command.optsWithGlobals<SharedOptions>(), settings);
  try {
    await work(job);
  } catch (thrown) {
    if (thrown instanceof CommanderError) throw thrown;
    job.fail(failureOf(thrown), ExitCode.runtime);
  }
  job.finish();
  process.exitCode = job.exitCode;
}

/** Whatever is thrown without a diagnostic is a fault of the command, not of its user. */
function failureOf(thrown: unknown): Diagnostic {
  const diagnostic = toDiagnostic(thrown);
  return thrown instanceof DiagnosticError ? diagnostic : { ...diagnostic, severity: "bug" };
}
