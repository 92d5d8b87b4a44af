import type { ParseOptions, Parser } from "@darn/combinators";
import { type ErrorTree, plainText, primaryLabel, report, type Span, walk } from "@darn/errors";
import { expect } from "vitest";

/** Parses with each engine, checks that they agree, and gives the result. */
export function parse<T>(parser: Parser<T>, input: string, options: ParseOptions = {}) {
  const result = parser.parse(input, options);
  expect(result).toEqual(parser.parse(input, { ...options, engine: "machine" }));
  return result;
}

/** The value of input that must be valid. */
export function parsed<T>(parser: Parser<T>, input: string, options: ParseOptions = {}) {
  const result = parse(parser, input, options);
  expect(shown(result.errors, input)).toEqual([]);
  expect(result.status).toBe("ok");
  return result.value;
}

export const accepts = (parser: Parser<unknown>, input: string) =>
  parse(parser, input, { recovery: "none" }).status === "ok";

const mark = (input: string, { start, end }: Span) =>
  `${input.slice(0, start)}«${input.slice(start, end)}»${input.slice(end)}`;

/** Each diagnostic as the input with its place marked, then its message. */
export function shown(errors: ErrorTree, input: string) {
  return report(errors).map((diagnostic) => {
    const label = primaryLabel(diagnostic);
    return `${label ? mark(input, label.span) : input} ${plainText(diagnostic.message)}`;
  });
}

/** The only error of a parse without recovery, as `shown` writes it. */
export function failure(parser: Parser<unknown>, input: string, options: ParseOptions = {}) {
  const result = parse(parser, input, { recovery: "none", ...options });
  expect(result.status).toBe("failed");
  const all = shown(result.errors, input);
  expect(all).toHaveLength(1);
  return all[0];
}

/** The secondary labels of the first diagnostic, each as the marked input and its message. */
export function sideLabels(errors: ErrorTree, input: string) {
  const [diagnostic] = report(errors);
  const others = diagnostic?.labels?.filter((label) => label !== primaryLabel(diagnostic)) ?? [];
  return others.map(({ span, message }) => `${mark(input, span)} ${plainText(message ?? "")}`);
}

export const contextNames = (errors: ErrorTree) =>
  [...walk(errors)].flatMap(({ node }) => (node.kind === "context" ? (node.name ?? node.opener) : []));
