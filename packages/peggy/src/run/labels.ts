// In an outline, code that reads a label of a sequence which is still running finds its value in the state.

import type { Cursor, Node, ScanFailure, Scanned, State } from "@darn/combinators/internal";

/** The labels that the running sequences have matched, the innermost sequence first. */
interface Scope {
  readonly values: ReadonlyMap<number, unknown>;
  /** The state before the sequence began. To go back to the very same one lets the machine use what it remembers. */
  readonly before: State;
}

const SCOPE = {};

const scopeOf = (state: State): Scope | undefined => state.get(SCOPE) as Scope | undefined;
const within = (state: State, scope: Scope): State => new Map(state).set(SCOPE, scope);

/** A terminal that consumes nothing. */
export const check = (scan: (cursor: Cursor) => Scanned | ScanFailure): Node => ({
  kind: "custom",
  zeroWidth: true,
  scan,
});

export const passing = ({ offset, state }: Cursor, value?: unknown): Scanned => ({
  ok: true,
  end: offset,
  value,
  state,
});

export const OPEN_SCOPE: Node = /* @__PURE__ */ check((cursor) =>
  passing({ ...cursor, state: within(cursor.state, { values: new Map(), before: cursor.state }) }),
);

export const CLOSE_SCOPE: Node = /* @__PURE__ */ check((cursor) =>
  passing({ ...cursor, state: scopeOf(cursor.state)?.before ?? cursor.state }),
);

export const storing = (item: Node, label: number): Node => ({
  kind: "update",
  item,
  next(state, value) {
    const scope = scopeOf(state);
    return scope ? within(state, { ...scope, values: new Map(scope.values).set(label, value) }) : state;
  },
});

/** Nothing, if recovery has made one of them up. */
export function valuesOf(state: State, labels: readonly number[]): unknown[] | undefined {
  const values: unknown[] = [];
  for (const label of labels) {
    let scope = scopeOf(state);
    while (scope && !scope.values.has(label)) scope = scopeOf(scope.before);
    if (!scope) return undefined;
    values.push(scope.values.get(label));
  }
  return values;
}
