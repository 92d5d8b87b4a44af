import type { Op } from "../analysis/op.js";
import type { Traits } from "./traits.js";
import type { Code } from "./unit.js";

/** A place that code may go back to, in variables whose names start with `id`. */
export interface WayBack {
  /** After `let`, it also declares the variables. */
  readonly save: Code;
  /** Goes back after a failure. */
  readonly restore: Code;
  /** Goes back after a look ahead, which counts for nothing. */
  readonly rewind: Code;
}

/** A way back from inside `op`. */
export function wayBack(id: string, op: Op, { changesState, nestsTokens, leaps }: Traits): WayBack {
  const registers = ["previousEnd", ...(changesState ? ["state"] : []), ...(op.validates ? ["findings"] : [])];
  const saved = registers.map((register) => `,${id}${register}=r.${register}`).join("");
  const rewind = `p=${id}p;c=${id}c;${registers.map((register) => `r.${register}=${id}${register};`).join("")}`;
  const counts = leaps && !op.scope.peeking && (!op.scope.raw || nestsTokens);
  return {
    save: `${id}p=p,${id}c=c${saved};`,
    restore: (counts ? "if(r.previousEnd>r.far)r.far=r.previousEnd;" : "") + rewind,
    rewind,
  };
}
