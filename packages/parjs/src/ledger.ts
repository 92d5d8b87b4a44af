import { NO_STATE, type State } from "@darn/combinators/internal";
/** What `toParjs` has to say that parjs has no field for, kept beside parjs's own objects. */
import type { ErrorNode, ErrorTree } from "@darn/errors";
import type { ParsingState } from "parjs/internal";
import { shared } from "./shared.js";

export type StackEntry = ParsingState["stack"][number];

/** The property of the user state that collects warnings. */
export const WARNINGS = "darnWarnings";

/** Why a Darn grammar failed, or went no further. */
export interface Stop {
  /** The position that parjs was left at. */
  readonly position: number;
  /** What parjs was told, if the grammar failed. */
  readonly reason: string | undefined;
  /** Worked out on demand, as most soft failures are never shown. */
  readonly errors: () => ErrorTree;
}

/** What the Darn grammars in one parjs parse share. */
export interface Ledger {
  state: State;
  /** The parjs parse is that of a `fromParjs`. */
  readonly isInsideDarn: boolean;
  /** Each with the position at which its grammar began. */
  readonly warnings: { readonly start: number; readonly node: ErrorNode }[];
}

export const ledgers = /* @__PURE__ */ shared("ledgers", () => new WeakMap<ParsingState, Ledger>());
export const stopsByEntry = /* @__PURE__ */ shared("stops by entry", () => new WeakMap<StackEntry, Stop>());
/** By user state, which a failure still refers to after a success has emptied the stack. */
export const lastStops = /* @__PURE__ */ shared("last stops", () => new WeakMap<object, Stop>());

/** `outer` is the state of the Darn parse that runs this parjs parse, if one does. */
export function openLedger(ps: ParsingState, outer?: State): Ledger {
  const ledger = { state: outer ?? NO_STATE, isInsideDarn: outer !== undefined, warnings: [] };
  ledgers().set(ps, ledger);
  return ledger;
}
