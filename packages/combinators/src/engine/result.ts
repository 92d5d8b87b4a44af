import type { ErrorNode, ErrorTree } from "@darn/errors";
import type { Job } from "./options.js";

/** What a parse gives. Check `status` before reading `value`. */
export type ParseResult<T> =
  /** The input is valid. `errors` is empty, or holds warnings. */
  | { readonly status: "ok"; readonly value: T; readonly errors: ErrorTree }
  /** The input has errors, and `value` is a guess where it was wrong. */
  | { readonly status: "recovered"; readonly value: T; readonly errors: ErrorTree }
  | { readonly status: "failed"; readonly value?: undefined; readonly errors: ErrorTree };

export interface Parsed {
  readonly result: ParseResult<unknown>;
  /** Where the parse stopped, past any trivia. */
  readonly end: number;
}

/** The result of a parse that has come to its `end`. Unless it `hasRecovered`, its errors, which are in order, are findings of `.validate`. */
export function concluded(
  job: Pick<Job, "start" | "strategies">,
  value: unknown,
  errors: readonly ErrorNode[],
  end: number,
  hasRecovered = false,
): Parsed {
  const wrong = hasRecovered || errors.some(isWrong);
  if (wrong && job.strategies.length === 0) return failed(job, errors);
  return { result: { status: wrong ? "recovered" : "ok", value, errors }, end };
}

export const failed = ({ start }: Pick<Job, "start">, errors: readonly ErrorNode[]): Parsed => ({
  result: { status: "failed", errors },
  end: start,
});

/** Whether the reporter would make an error of a finding, and not a warning or a note. */
function isWrong(node: ErrorNode): boolean {
  if ("children" in node) return node.children.some(isWrong);
  const { severity = "error" } = node.kind === "custom" ? node.finding : {};
  return severity === "error" || severity === "bug";
}

/** Puts the findings of `.validate` in source order. */
export const findingsInOrder = (findings: ErrorNode[]): ErrorNode[] => findings.sort((a, b) => startOf(a) - startOf(b));

export const startOf = (node: ErrorNode): number =>
  "children" in node ? startOf(node.children[0] as ErrorNode) : node.span.start;
