/** What each tool must be told for one kind of processor. */
export interface TargetFlags {
  readonly llc: readonly string[];
  readonly cc: readonly string[];
}

/** By the start of a target triple, where the tools' own defaults are wrong for mini. */
const TARGETS: readonly (readonly [RegExp, TargetFlags])[] = [
  // The x87 unit keeps 80 bits between operations, and so rounds otherwise than JavaScript.
  [/^i[3-6]86-/, { llc: ["-mattr=+sse2"], cc: ["-msse2", "-mfpmath=sse"] }],
  // `llc` assumes no floating-point unit, where the system's libraries are built for RV64GC.
  [/^riscv64-/, { llc: ["-mattr=+m,+a,+f,+d,+c", "-target-abi=lp64d"], cc: [] }],
];

/** The flags for a triple such as `i686-pc-linux-gnu`. */
export function flagsFor(triple = ""): TargetFlags {
  return TARGETS.find(([pattern]) => pattern.test(triple))?.[1] ?? { llc: [], cc: [] };
}
