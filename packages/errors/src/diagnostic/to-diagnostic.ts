import type { Diagnostic } from "./diagnostic.js";
import { DiagnosticError } from "./diagnostic-error.js";
import { isError } from "./inspect.js";

/** Causes are followed this deep; a note says when there are more. */
const MAX_CAUSE_DEPTH = 32;

/** A thrown value that is no error is shown up to this many characters. */
const MAX_VALUE_LENGTH = 200;

/**
 * Turns anything that was thrown into a diagnostic, and never throws itself. An error's `cause`, and the `errors` of
 * an `AggregateError`, become `causes`; each object appears once, so cycles end. A string `code` is kept. A
 * `DiagnosticError` gives its first error, with its other diagnostics as `related`.
 *
 * @example toDiagnostic(new Error("cannot start", { cause: "no port" })).causes // [{ message: "no port", … }]
 */
export function toDiagnostic(thrown: unknown): Diagnostic {
  return convert(thrown, new Set([thrown]), 0);
}

function convert(thrown: unknown, seen: Set<unknown>, depth: number): Diagnostic {
  try {
    const own = describe(thrown);
    const unseen = causesOf(thrown).filter((cause) => !isObject(cause) || (!seen.has(cause) && seen.add(cause)));
    if (unseen.length === 0) return own;
    if (depth === MAX_CAUSE_DEPTH) return { ...own, notes: [...(own.notes ?? []), "further causes are left out"] };
    return { ...own, causes: [...(own.causes ?? []), ...unseen.map((cause) => convert(cause, seen, depth + 1))] };
  } catch {
    // A getter or a proxy threw.
    return { severity: "error", message: "a value was thrown that cannot be read" };
  }
}

function describe(thrown: unknown): Diagnostic {
  const carried = thrown instanceof DiagnosticError ? gather(thrown.diagnostics) : undefined;
  if (carried) return carried;
  // By shape, since an error from another realm or from a worker is no instance of this `Error`.
  if (!isObject(thrown) || typeof thrown.message !== "string") return { severity: "error", message: show(thrown) };
  const { name, message, code } = thrown;
  const kind = typeof name === "string" && name !== "Error" ? name : "";
  return {
    severity: "error",
    message: [kind, message].filter(Boolean).join(": ") || "an error with no message was thrown",
    ...(typeof code === "string" ? { code } : {}),
  };
}

function gather(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  const index = Math.max(0, diagnostics.findIndex(isError));
  const main = diagnostics[index];
  if (!main || diagnostics.length === 1) return main;
  return { ...main, related: [...(main.related ?? []), ...diagnostics.toSpliced(index, 1)] };
}

function causesOf(thrown: unknown): unknown[] {
  if (!isObject(thrown)) return [];
  const { errors, cause } = thrown;
  return [...(Array.isArray(errors) ? errors : []), ...(cause === undefined || cause === null ? [] : [cause])];
}

function show(value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  const characters = Array.from(spell(value).slice(0, 2 * MAX_VALUE_LENGTH + 1));
  const ellipsis = characters.length > MAX_VALUE_LENGTH ? "..." : "";
  return `the value ${characters.slice(0, MAX_VALUE_LENGTH).join("")}${ellipsis} was thrown`;
}

function spell(value: unknown): string {
  if (!isObject(value) && value !== "") return String(value);
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null;
}
