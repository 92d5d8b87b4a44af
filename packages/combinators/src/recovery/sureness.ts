import type { Applicability } from "@darn/errors";

const SURENESS: readonly Applicability[] = ["safe", "maybe", "placeholder"];

export function leastSure(applicabilities: readonly Applicability[]): Applicability {
  return SURENESS.findLast((level) => applicabilities.includes(level)) ?? "safe";
}
