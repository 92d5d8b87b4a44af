import type { Recovery } from "@darn/combinators";
import { type Diagnostic, isError, plainText, primaryLabel, type Source } from "@darn/errors";
import { type PrintOptions, print } from "@darn/render";
import { ExitCode } from "./exit-code.js";
import { linesOf } from "./io/lines.js";
import { stderr, stdout } from "./io/output.js";
import { chunksOf, type Reading, readSource } from "./io/read.js";
import type { SharedOptions } from "./options.js";
import { DocumentReport } from "./report/document-report.js";
import type { LineReport, PlacedLine, ReportOptions } from "./report/line-report.js";
import { RunningReport } from "./report/running-report.js";

/** The formats that a person reads. All others make one document for a program. */
const HUMAN_FORMATS: readonly string[] = ["pretty", "short", "narrated"];

/** The formats in which a diagnostic can be written without knowing the others. */
const RUNNING_FORMATS: readonly string[] = [...HUMAN_FORMATS, "github"];

/** More pictures than this only scroll the first ones away. `--format short` lists every diagnostic. */
const MAX_PICTURES = 100;

/** What a command decides about its diagnostics. */
export interface JobSettings {
  /** Whether standard output holds the command's own result. A machine format then goes to standard error. */
  readonly printsResult?: boolean;
  readonly highlight?: PrintOptions["highlight"];
  readonly catalogue?: PrintOptions["catalogue"];
}

/** One run of a command: it gathers the diagnostics, prints them as the options say, and keeps the exit code. */
export class Job {
  readonly #name: string;
  readonly #options: SharedOptions;
  readonly #settings: JobSettings;
  #exitCode: ExitCode = ExitCode.ok;
  #failures: Diagnostic[] = [];
  #findings: (readonly Diagnostic[])[] = [];
  #sources = new Set<Source>();
  #lineReport: LineReport | undefined;

  constructor(name: string, options: SharedOptions, settings: JobSettings) {
    this.#name = name;
    this.#options = options;
    this.#settings = settings;
  }

  /** The `--recovery` option, to pass on to a parser. */
  get recovery(): Recovery | undefined {
    return this.#options.recovery;
  }

  /** The `--color` option, to pass on to `print`. */
  get color(): boolean | undefined {
    return this.#options.color === "auto" ? undefined : this.#options.color === "always";
  }

  /** The gravest exit code so far. */
  get exitCode(): ExitCode {
    return this.#exitCode;
  }

  /** Reads a file, or for `-` standard input. Where that gives no text, reports why and returns `undefined`. */
  read(path: string): Source | undefined {
    const reading = readSource(path);
    this.reportFault(reading);
    return reading.status === "ok" ? reading.source : undefined;
  }

  /**
   * Gives `take` each line of standard input as it arrives, for as long as that returns true. At a line that cannot be
   * read, reports why and stops. Returns whether it got to the end.
   */
  readLines(take: (line: string) => boolean): boolean {
    for (const line of linesOf(chunksOf(0))) {
      if (typeof line !== "string") this.reportFault(line);
      if (typeof line !== "string" || !take(line)) return false;
    }
    return true;
  }

  /** Adds diagnostics, whose spans must name their sources. An error among them raises the exit code to `exitCode`. */
  report(
    diagnostics: readonly Diagnostic[],
    sources: Iterable<Source>,
    exitCode: ExitCode = ExitCode.invalidInput,
  ): void {
    if (diagnostics.length === 0) return;
    this.#findings.push(diagnostics);
    for (const source of sources) this.#sources.add(source);
    if (diagnostics.some(isError)) this.#raise(exitCode);
  }

  /** Like `report`, for one line of an input that is too long to hold. Memory does not grow with the calls. */
  reportLine(diagnostics: readonly Diagnostic[], line: PlacedLine): void {
    if (diagnostics.length === 0) return;
    this.#caughtUp().addLine(diagnostics, line);
    if (diagnostics.some(isError)) this.#raise(ExitCode.invalidInput);
  }

  /** Reports why a reading gave no text, if it gave none. */
  reportFault(reading: Reading): void {
    if (reading.status === "undecodable") this.report(reading.diagnostics, [reading.source]);
    else if (reading.status === "unreadable") this.fail(reading.diagnostic, ExitCode.unreadable);
  }

  /** Adds a failure of the command itself. These are printed first, so that the cap on pictures never hides one. */
  fail(diagnostic: Diagnostic, exitCode: ExitCode): void {
    this.#failures.push(diagnostic);
    this.#raise(exitCode);
  }

  /** Tells the user something, one line each on standard error; or in the document, if that goes there. */
  notify(notices: readonly Diagnostic[], source?: Source): void {
    if (this.#notifiesInDocument) {
      this.#findings.push(notices.map((notice) => withPlaceInWords(notice, source)));
    } else print(notices, source ?? [], { format: "short", color: this.color, stream: stderr });
  }

  /** Like `notify`, for one line of an input that is too long to hold. */
  notifyLine(notices: readonly Diagnostic[], line: Source): void {
    if (this.#notifiesInDocument) this.#caughtUp().addLine(notices.map((notice) => withPlaceInWords(notice, line)));
    else this.notify(notices, line);
  }

  /** Prints what has been gathered, as before running a program. A machine format waits, to stay one document. */
  flush(): void {
    if (this.#isHuman) this.finish();
  }

  /** Prints all that is left. A machine format gives its document even if that is empty. */
  finish(): void {
    const failures = this.#failures.splice(0);
    if (this.#lineReport) {
      this.#caughtUp().finish(failures);
      this.#lineReport = undefined;
      return;
    }
    const [findings, sources] = this.#takeFindings();
    const diagnostics = [...failures, ...findings];
    const options = this.#printOptions;
    print(diagnostics, sources, { ...options, summary: options.summary && diagnostics.length > 1 });
  }

  get #isHuman(): boolean {
    return HUMAN_FORMATS.includes(this.#options.format);
  }

  get #notifiesInDocument(): boolean {
    return this.#settings.printsResult === true && !this.#isHuman;
  }

  get #printOptions(): ReportOptions {
    const { format } = this.#options;
    return {
      format,
      color: this.color,
      stream: this.#isHuman || this.#settings.printsResult ? stderr : stdout,
      summary: this.#isHuman && format !== "short",
      limit: format === "pretty" ? MAX_PICTURES : undefined,
      highlight: this.#settings.highlight,
      catalogue: this.#settings.catalogue,
      tool: { name: this.#name },
    };
  }

  /** The report that takes over at the first line with something to say. What was gathered goes first, for the order. */
  #caughtUp(): LineReport {
    const Report = RUNNING_FORMATS.includes(this.#options.format) ? RunningReport : DocumentReport;
    this.#lineReport ??= new Report(this.#printOptions);
    if (this.#findings.length > 0) this.#lineReport.add(...this.#takeFindings());
    return this.#lineReport;
  }

  #takeFindings(): [Diagnostic[], Source[]] {
    const sources = [...this.#sources];
    this.#sources.clear();
    return [this.#findings.splice(0).flat(), sources];
  }

  #raise(exitCode: ExitCode): void {
    if (exitCode > this.#exitCode) this.#exitCode = exitCode;
  }
}

/** A document knows one text for each name, and a notice may point into an earlier one. */
function withPlaceInWords(notice: Diagnostic, source: Source | undefined): Diagnostic {
  const label = primaryLabel(notice);
  if (!label || !source) return notice;
  const { line, column } = source.position(label.span.start);
  return { severity: notice.severity, message: `${source.name}:${line}:${column}: ${plainText(notice.message)}` };
}
