import type { Diagnostic, Label } from "./diagnostic.js";

/**
 * Whether a diagnostic makes a run fail: its severity is `"error"` or `"bug"`.
 *
 * @example process.exitCode = diagnostics.some(isError) ? 1 : 0;
 */
export function isError({ severity }: Diagnostic): boolean {
  return severity === "error" || severity === "bug";
}

/** The label that says where a diagnostic is: the first that is marked primary, or else the first. */
export function primaryLabel({ labels = [] }: Pick<Diagnostic, "labels">): Label | undefined {
  return labels.find((label) => label.primary) ?? labels[0];
}
