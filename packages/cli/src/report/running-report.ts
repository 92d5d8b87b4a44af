import { type Diagnostic, isError, type Source } from "@darn/errors";
import { print } from "@darn/render";
import { counted, type LineReport, type PlacedLine, type ReportOptions } from "./line-report.js";

/** Prints each diagnostic as it comes, and keeps only the counts for the closing lines. */
export class RunningReport implements LineReport {
  readonly #options: ReportOptions;
  readonly #counts = new Map(["error", "warning", "note", "help"].map((noun) => [noun, 0]));
  #total = 0;
  #shown = 0;

  constructor(options: ReportOptions) {
    this.#options = options;
  }

  add(diagnostics: readonly Diagnostic[], sources: readonly Source[]): void {
    this.#count(diagnostics);
    const { limit } = this.#options;
    this.#print(limit === undefined ? diagnostics : diagnostics.slice(0, limit - this.#shown), sources);
  }

  addLine(diagnostics: readonly Diagnostic[], line?: PlacedLine): void {
    this.add(diagnostics, line ? [line.source] : []);
  }

  finish(failures: readonly Diagnostic[]): void {
    this.#count(failures);
    this.#print(failures, []);
    const { format, summary, stream } = this.#options;
    if (!summary || this.#total < 2) return;
    const omitted = this.#total - this.#shown;
    const tallies = [...this.#counts].filter(([, count]) => count > 0).map(([noun, count]) => counted(count, noun));
    if (omitted > 0) stream.write(`\n${counted(omitted, "more diagnostic")} not shown`);
    stream.write(`\n${tallies.join(", ")}${format === "narrated" ? "." : ""}\n`);
  }

  #count(diagnostics: readonly Diagnostic[]): void {
    this.#total += diagnostics.length;
    for (const diagnostic of diagnostics) {
      const noun = isError(diagnostic) ? "error" : diagnostic.severity;
      this.#counts.set(noun, (this.#counts.get(noun) ?? 0) + 1);
    }
  }

  #print(diagnostics: readonly Diagnostic[], sources: readonly Source[]): void {
    if (diagnostics.length === 0) return;
    const { format, stream } = this.#options;
    if (this.#shown > 0 && (format === "pretty" || format === "narrated")) stream.write("\n");
    print(diagnostics, sources, { ...this.#options, summary: false, limit: undefined });
    this.#shown += diagnostics.length;
  }
}
