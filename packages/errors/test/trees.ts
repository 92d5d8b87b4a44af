import type { ErrorNode, Expectation, ExpectedNode, Found, RecoveryStep } from "@darn/errors";

export const at = (start: number, end = start + 1) => ({ start, end });
export const literal = (text: string): Expectation => ({ kind: "text", text });
export const label = (name: string): Expectation => ({ kind: "label", label: name });
export const token = (text: string, more = {}): Found => ({ kind: "token", text, ...more });

/** A failure at offset 5, after a token that ends at 4. Without `found`, the input ends there. */
export function expected(items: Expectation[], found?: Found, more = {}): ExpectedNode {
  const span = found?.kind === "token" ? at(5, 5 + found.text.length) : at(4, 4);
  return { kind: "expected", span, expected: items, found: found ?? { kind: "end" }, previousEnd: 4, ...more };
}

export const context = (name: string, start: number, ...children: ErrorNode[]): ErrorNode => ({
  kind: "context",
  name,
  span: at(start),
  children,
});

export const alternatives = (...children: ErrorNode[]): ErrorNode => ({ kind: "alternatives", children });

export const custom = (finding, span = at(5)): ErrorNode => ({ kind: "custom", span, finding });

export const recovery = (step: Omit<RecoveryStep, "strategy">, failure: ErrorNode): ErrorNode => ({
  kind: "recovery",
  steps: [{ strategy: "repair", ...step }],
  applicability: "safe",
  children: [failure],
});
