import { Findings } from "@darn/combinators/internal";
import type { ErrorNode } from "@darn/errors";

/** Builds a value from those on a stack, or raises a finding. */
export type Action = (values: unknown[], findings: Findings) => unknown;

/** What the path that is being taken has to do, the latest first. So the callbacks of an abandoned path never run. */
export interface Trail {
  readonly action: Action;
  readonly previous: Trail | undefined;
}

/** The actions after `from` and up to `to`, as one. */
export const between =
  (from: Trail | undefined, to: Trail | undefined): Action =>
  (values, findings) => {
    const actions: Action[] = [];
    for (let entry = to; entry && entry !== from; entry = entry.previous) actions.push(entry.action);
    for (const action of actions.reverse()) action(values, findings);
  };

/** The value and the findings that an action gives. */
export function fold(action: Action): [unknown, ErrorNode[]] {
  const [values, findings] = [[], new Findings()];
  action(values, findings);
  return [values[0], findings.errors];
}
