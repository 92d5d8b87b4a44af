// In an outline, code that reads a label of a sequence which is still running finds its value in the state.

import type { Cursor, Node, ScanFailure, Scanned, State } from "@darn/combinators/internal";

/** The labels that the running sequences have matched, the innermost sequence first. */
interface Scope {
  readonly values: ReadonlyMap<number, unknown>;
  readonly outer: Scope | undefined;
}

const SCOPE = {};

const scopeOf = (state: State): Scope | undefined => state.get(SCOPE) as Scope | undefined;
const within = (state: State, scope: Scope | undefined): State => new Map(state).set(SCOPE, scope);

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
  passing({ ...cursor, state: within(cursor.state, { values: new Map(), outer: scopeOf(cursor.state) }) }),
);

export const CLOSE_SCOPE: Node = /* @__PURE__ */ check((cursor) =>
  passing({ ...cursor, state: within(cursor.state, scopeOf(cursor.state)?.outer) }),
);

export const storing = (item: Node, label: number): Node => ({
  kind: "update",
  item,
  next(state, value) {
    const scope = scopeOf(state);
    return within(state, { values: new Map(scope?.values).set(label, value), outer: scope?.outer });
  },
});

/** Nothing, if recovery has made one of them up. */
export function valuesOf(state: State, labels: readonly number[]): unknown[] | undefined {
  const values: unknown[] = [];
  for (const label of labels) {
    let scope = scopeOf(state);
    while (scope && !scope.values.has(label)) scope = scope.outer;
    if (!scope) return undefined;
    values.push(scope.values.get(label));
  }
  return values;
}
