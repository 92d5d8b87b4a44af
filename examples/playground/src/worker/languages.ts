import { type Parser, type Token, tokenize } from "@darn/combinators";
import { type Diagnostic, type ErrorTree, report, type Source } from "@darn/errors";
import { json } from "@darn/json";
import * as mini from "@darn/mini-language";
import type { Highlight } from "@darn/render";
import type { Ending, Input, Status } from "../protocol.js";
import { buildGrammar } from "./own-grammar.js";
import { showValue, textOf } from "./value.js";

export type Print = (line: string) => void;

export interface Reading {
  readonly status: Status;
  readonly value?: unknown;
  readonly errors: ErrorTree;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Language {
  readonly grammar: Parser<unknown>;
  /** A key of its values that is not worth showing. */
  readonly hiddenKey?: string;
  read(source: Source): Reading;
  highlight(text: string): Highlight[];
  run(source: Source): { readonly status: Ending["status"]; readonly diagnostics: readonly Diagnostic[] };
}

/** Without `print`, what a program or a grammar prints is dropped. */
export function languageOf({ mode, grammar }: Input, print: Print = () => {}): Language {
  switch (mode) {
    case "json":
      return fromGrammar(json, print);
    case "mini":
      return miniLanguage(print);
    case "grammar": {
      const log = (...values: unknown[]): void =>
        print(values.map((value) => (typeof value === "string" ? value : textOf(showValue(value)))).join(" "));
      return fromGrammar(buildGrammar(grammar, log), print);
    }
  }
}

/** All that an editor needs, from nothing but a grammar. To run a text is to print its value. */
function fromGrammar(grammar: Parser<unknown>, print: Print): Language {
  return {
    grammar,
    read(source) {
      const result = grammar.parse(source);
      return { ...result, diagnostics: report(result.errors) };
    },
    highlight: (text) =>
      tokenize(grammar, text).map((token, index, all) => ({ span: token.span, style: styleOf(token, all[index + 1]) })),
    run(source) {
      const result = grammar.parse(source);
      if (result.status !== "ok") return { status: "refused", diagnostics: [] };
      print(textOf(showValue(result.value)));
      return { status: "ok", diagnostics: [] };
    },
  };
}

function styleOf({ kind, label = "", text }: Token, next: Token | undefined): string {
  if (kind === "trivia") return "comment";
  if (kind !== "pattern") return kind;
  if (next?.text === ":" || label === "key") return "key";
  if (label === "string" || /^["']/.test(text)) return "string";
  return label === "number" || /^-?\d/.test(text) ? "number" : "name";
}

function miniLanguage(print: Print): Language {
  const check = (source: Source): mini.Checked =>
    mini.check(source, { readFile: () => ({ problem: "the playground holds only one file" }) });
  return {
    grammar: mini.grammar,
    hiddenKey: "span",
    read(source) {
      const { status, tree, errors } = mini.parse(source);
      return { status, value: tree, errors, diagnostics: check(source).diagnostics };
    },
    highlight: mini.highlight,
    run(source) {
      const { status, diagnostics } = mini.run(check(source), { print });
      return { status: status === "stopped" ? "ok" : status, diagnostics };
    },
  };
}
