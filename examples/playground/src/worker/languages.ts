import type { Parser } from "@darn/combinators";
import type { Language as Editing } from "@darn/editor";
import { type Diagnostic, type ErrorTree, primaryLabel, report, type Source } from "@darn/errors";
import { json } from "@darn/json";
import * as mini from "@darn/mini-language";
import type { Ending, Input, Status } from "../protocol.js";
import { buildGrammar } from "./own-grammar.js";
import { roundedNumbers } from "./rounded.js";
import { showValue, textOf } from "./value.js";

export type Print = (line: string) => void;

export interface Reading {
  readonly status: Status;
  readonly value?: unknown;
  readonly errors: ErrorTree;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Language {
  /** The grammar, and any hooks for an editor. */
  readonly editing: Editing;
  /** A key of its values that is not worth showing. */
  readonly hiddenKey?: string;
  read(source: Source): Reading;
  run(source: Source): { readonly status: Ending["status"]; readonly diagnostics: readonly Diagnostic[] };
}

/** Without `print`, what a program or a grammar prints is dropped. */
export function languageOf({ mode, grammar }: Input, print: Print = () => {}): Language {
  switch (mode) {
    case "json":
      return jsonLanguage(print);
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
    editing: { parser: grammar },
    read(source) {
      const result = grammar.parse(source);
      return { ...result, diagnostics: report(result.errors) };
    },
    run(source) {
      const result = grammar.parse(source);
      if (result.status !== "ok") return { status: "refused", diagnostics: [] };
      print(textOf(showValue(result.value)));
      return { status: "ok", diagnostics: [] };
    },
  };
}

function jsonLanguage(print: Print): Language {
  const plain = fromGrammar(json, print);
  const offsetOf = (diagnostic: Diagnostic): number => primaryLabel(diagnostic)?.span.start ?? 0;
  return {
    ...plain,
    read(source) {
      const reading = plain.read(source);
      const diagnostics = [...reading.diagnostics, ...roundedNumbers(source)].sort((a, b) => offsetOf(a) - offsetOf(b));
      return { ...reading, diagnostics };
    },
  };
}

export function checkMini(source: Source): mini.Checked {
  return mini.check(source, { readFile: () => ({ problem: "the playground holds only one file" }) });
}

function miniLanguage(print: Print): Language {
  return {
    editing: mini.language,
    hiddenKey: "span",
    read(source) {
      const { status, tree, errors } = mini.parse(source);
      return { status, value: tree, errors, diagnostics: checkMini(source).diagnostics };
    },
    run(source) {
      const { status, diagnostics } = mini.run(checkMini(source), { print });
      return { status: status === "stopped" ? "ok" : status, diagnostics };
    },
  };
}
