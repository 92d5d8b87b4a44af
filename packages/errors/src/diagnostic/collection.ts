import { identifyClass } from "../source/identify-class.js";
import type { Diagnostic, Severity } from "./diagnostic.js";
import { isError, primaryLabel } from "./inspect.js";

/** How a collection treats what is added to it. */
export interface DiagnosticCollectionOptions {
  /** By code: `"ignore"` drops a diagnostic, and a severity replaces its own. */
  readonly severities?: Readonly<Record<string, Severity | "ignore">>;
  /** Raises every warning whose code is not in `severities` to an error. */
  readonly warningsAsErrors?: boolean;
}

const GRAVITY: readonly Severity[] = ["bug", "error", "warning", "note", "help"];

/**
 * Gathers the diagnostics of a run. One that equals an earlier one in every field is dropped. Iterates in the order
 * of adding.
 *
 * @example
 * const all = new DiagnosticCollection({ severities: { W01: "ignore", W02: "error" } });
 * all.add(parsed.diagnostics).add(checked.diagnostics);
 * render(all.sorted(), sources);
 */
export class DiagnosticCollection implements Iterable<Diagnostic> {
  /** @internal */
  static readonly classId: string = /* @__PURE__ */ identifyClass(this, "darn/DiagnosticCollection");

  readonly #byContent = new Map<string, Diagnostic>();
  readonly #counts = new Map<Severity, number>();
  readonly #severities: ReadonlyMap<string | undefined, Severity | "ignore">;
  readonly #warningsAsErrors: boolean;
  #hasErrors = false;

  constructor({ severities = {}, warningsAsErrors = false }: DiagnosticCollectionOptions = {}) {
    this.#severities = new Map(Object.entries(severities));
    this.#warningsAsErrors = warningsAsErrors;
  }

  /** Whether any diagnostic is an error or a bug. */
  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** Adds one diagnostic, or merges in a list or another collection. */
  add(diagnostics: Diagnostic | Iterable<Diagnostic>): this {
    for (const diagnostic of Symbol.iterator in diagnostics ? diagnostics : [diagnostics]) {
      const severity = this.#severityOf(diagnostic);
      if (severity !== "ignore") this.#keep(withSeverity(diagnostic, severity));
    }
    return this;
  }

  /** How many diagnostics there are of one severity, or in all. */
  count(severity?: Severity): number {
    return severity === undefined ? this.#byContent.size : (this.#counts.get(severity) ?? 0);
  }

  /** A list by source name, then by the primary label's place, then gravest first. Those with no label come last. */
  sorted(): Diagnostic[] {
    return [...this].sort((a, b) => byPlace(a, b) || GRAVITY.indexOf(a.severity) - GRAVITY.indexOf(b.severity));
  }

  [Symbol.iterator](): Iterator<Diagnostic> {
    return this.#byContent.values();
  }

  #severityOf({ code, severity }: Diagnostic): Severity | "ignore" {
    return this.#severities.get(code) ?? (severity === "warning" && this.#warningsAsErrors ? "error" : severity);
  }

  #keep(diagnostic: Diagnostic): void {
    const content = JSON.stringify(diagnostic, withSortedKeys);
    if (this.#byContent.has(content)) return;
    this.#byContent.set(content, diagnostic);
    this.#counts.set(diagnostic.severity, this.count(diagnostic.severity) + 1);
    this.#hasErrors ||= isError(diagnostic);
  }
}

/** The name that a diagnostic gave its old severity would hide the change. */
function withSeverity(diagnostic: Diagnostic, severity: Severity): Diagnostic {
  const { severityName, ...unnamed } = diagnostic;
  return { ...(severityName && severity !== diagnostic.severity ? unnamed : diagnostic), severity };
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => byCodeUnits(a, b)));
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  const left = primaryLabel(a)?.span;
  const right = primaryLabel(b)?.span;
  if (!left || !right) return Number(!left) - Number(!right);
  return byCodeUnits(left.source ?? "", right.source ?? "") || left.start - right.start || left.end - right.end;
}

function byCodeUnits(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
