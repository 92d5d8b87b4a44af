/** What `toParjs` has to say that parjs has no field for, kept beside parjs's own objects. */
import type { ErrorNode, ErrorTree } from "@darn/errors";
import type { ParsingState } from "parjs/internal";
import type { State } from "../graph/node.js";
import { NO_STATE } from "../machine/machine.js";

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
  /** Each with the position at which its grammar began. */
  readonly warnings: { readonly start: number; readonly node: ErrorNode }[];
}

export const ledgers: WeakMap<ParsingState, Ledger> = new WeakMap();
export const stopsByEntry: WeakMap<StackEntry, Stop> = new WeakMap();
/** By user state, which a failure still refers to after a success has emptied the stack. */
export const lastStops: WeakMap<object, Stop> = new WeakMap();

export function openLedger(ps: ParsingState, state: State = NO_STATE): Ledger {
  const ledger = { state, warnings: [] };
  ledgers.set(ps, ledger);
  return ledger;
}
