import type { Finding, Span } from "@darn/errors";
import { PeggyError } from "./syntax-error.js";

/** What a grammar's code has thrown at `matched`, as a finding and its place. */
export function findingFor(thrown: unknown, matched: Span): { readonly finding: Finding; readonly span: Span } {
  if (!(thrown instanceof PeggyError)) {
    const message = thrown instanceof Error ? thrown.message : String(Reflect.get(Object(thrown), "message") ?? thrown);
    return { finding: { code: "peggy/exception", message }, span: matched };
  }
  const [start, end] = [thrown.location?.start?.offset, thrown.location?.end?.offset];
  // An action may pass anything as the location.
  const span = Number.isInteger(start) && start >= 0 && end >= start ? { ...matched, start, end } : matched;
  const [wanted] = thrown.expected ?? [];
  if (wanted?.type !== "other") return { finding: { code: "peggy/error", message: String(thrown.message) }, span };
  return { finding: { code: "peggy/expected", message: `expected ${wanted.description}` }, span };
}
