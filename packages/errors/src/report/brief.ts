// The reporter of a parser that was built ahead of time, for what `parseOrThrow` throws before repair is loaded.

import type { Diagnostic } from "../diagnostic/diagnostic.js";
import { plainText } from "../diagnostic/text.js";
import type { Source } from "../source/source.js";
import type { ErrorNode, ErrorTree, Expectation, Found } from "../tree/tree.js";

/** An error's message ends up in logs, so it lists no more than so many diagnostics, and so many names in each. */
const MAX_LISTED = 10;

/** As a literal, it would slow each start. */
const INVISIBLE = "\\p{C}";

export const undecided = (limit: string): string =>
  `the ${limit} here is past the limit of this built parser; call parseAsync`;

/** It passes for the real class, which needs all of `Source`. So its `source` is the input as that was given. */
export class BriefError extends Error {
  static readonly classId: string = "darn/DiagnosticError";

  override readonly name: string = "DiagnosticError";
  readonly diagnostics: readonly Diagnostic[];
  readonly #source: string | Source;

  constructor(errors: ErrorTree, source: string | Source) {
    const diagnostics = errors.map(describe);
    const wrong = diagnostics.filter(({ severity }) => severity === "error" || severity === "bug");
    super(
      wrong
        .slice(0, MAX_LISTED)
        .map((diagnostic) => summarise(diagnostic, source))
        .join("\n"),
    );
    this.diagnostics = diagnostics;
    this.#source = source;
  }

  get source(): string | Source {
    return this.#source;
  }
}

function summarise({ labels, message }: Diagnostic, source: string | Source): string {
  const { text, name, firstLine = 1 } = (typeof source === "string" ? { text: source } : source) as Partial<Source>;
  const lines = (text as string).slice(0, labels?.[0]?.span.start).split(/\r\n?|\n/);
  const column = [...(lines.pop() as string)].length + 1;
  return `${name === undefined ? "" : `${name}:`}${lines.length + firstLine}:${column}: ${plainText(message)}`;
}

function describe(node: ErrorNode): Diagnostic {
  if ("children" in node) return describe(node.children[0] as ErrorNode);
  const own = node.kind === "custom" ? node.finding : node.kind === "expected" ? node.explanation : undefined;
  return {
    ...own,
    severity: (node.kind === "custom" && own?.severity) || "error",
    message: own?.message ?? wordsOf(node),
    labels: own?.labels?.length ? own.labels : [{ span: node.span }],
  };
}

function wordsOf(leaf: ErrorNode): string {
  if (leaf.kind === "violation")
    return leaf.rule === "undecided" ? undecided(leaf.limit) : leaf.rule.replaceAll("-", " ");
  if (leaf.kind !== "expected") return "this is not valid";
  const names = leaf.expected.map(nameOf);
  const last = names.length > MAX_LISTED ? `${names.splice(MAX_LISTED - 1).length} more` : names.pop();
  const others = names.length > 0 ? `${names.join(", ")} or ` : "";
  return `${last ? `expected ${others}${last}, found` : "unexpected"} ${nameOf(leaf.found)}`;
}

function nameOf(item: Expectation | Found): string {
  if (item.kind === "end") return "end of input";
  if (item.kind === "label") return item.label;
  if (item.kind === "pattern") return item.pattern;
  return `\`${item.text.replace(new RegExp(INVISIBLE, "gu"), (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}\``;
}
