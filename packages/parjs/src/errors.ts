import { choice, regex } from "@darn/combinators";
import { engineFor, jobOf, Lexicon, Machine, nodeOf } from "@darn/combinators/internal";
import type { ErrorNode, ErrorTree } from "@darn/errors";
import type { ParjsResult } from "parjs";
import { type Reading, readFailure } from "./failure.js";
import { WARNINGS } from "./ledger.js";
import { contextNames } from "./stack.js";

/** A parjs grammar does not tell its tokens. Besides words, these are tokens in most languages. */
const COMMON_TOKENS = choice(
  regex(/(?<!\w)(["'])(?:(?!\1)[^\\\r\n]|\\.){0,1000}\1/).label("string"),
  regex(/\d+(?:\.\d+)+/).label("number"),
);

/**
 * The error tree of a parjs failure, for `report`. A success has an empty one. The parsers on parjs's stack become
 * contexts; parjs does not record where they began, so their spans are empty and lie at the failure. A failure that
 * came from a `toParjs` parser gives that grammar's own errors.
 *
 * @example render(report(parjsErrors(grammar.parse(text))), text)
 */
export function parjsErrors(result: ParjsResult<unknown>): ErrorTree {
  if (result?.kind === "OK") return [];
  if (typeof result?.trace?.input !== "string") {
    throw new TypeError("parjsErrors() takes what a parjs parser's .parse() returns.");
  }
  const { trace } = result;
  const { input, position, kind, reason, userState, stackTrace: stack } = trace;
  const reading = readFailure({ input, position, kind, reason, userState, stack });
  const warnings: ErrorTree = Reflect.get(userState, WARNINGS) ?? [];
  if (reading.errors) return [...warnings, ...reading.errors];
  const leaf = leafOf(reading, input);
  const span = { start: leaf.span.start, end: leaf.span.start };
  const error = contextNames(stack).reduce<ErrorNode>(
    (inner, name) => ({ kind: "context", name, span, children: [inner] }),
    leaf,
  );
  return [...warnings, error];
}

function leafOf({ offset, expected, explanation }: Reading, input: string): ErrorNode & { kind: "expected" } {
  const { program } = engineFor(nodeOf(COMMON_TOKENS), false);
  const lexicon = new Lexicon(new Machine(program, input, jobOf(input)));
  const token = lexicon.at(offset);
  const previousEnd = input.slice(0, offset).trimEnd().length;
  return {
    kind: "expected",
    span: token ? { start: token.start, end: token.end } : { start: previousEnd, end: previousEnd },
    expected: [...new Map(expected.map((item) => [JSON.stringify(item), item])).values()],
    found: lexicon.found(token),
    previousEnd,
    ...(explanation && { explanation }),
  };
}
