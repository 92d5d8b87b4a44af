import type { Parser } from "@darn/combinators";
import { Source } from "@darn/errors";
import peggy from "peggy";
import { readFiles } from "./read/files.js";
import { parserFor } from "./run/parser.js";
import { evaluate } from "./write/evaluate.js";

/** How a grammar is read. Its code sees this object as `options`, so it can hold settings of your own too. */
export interface PeggyOptions {
  /** Default: the first rule. */
  readonly startRule?: string;
  /** What `location()` and `range()` give as their `source`. */
  readonly grammarSource?: unknown;
  /** By specifier: the text of each grammar that is imported, and each module that code imports or requires. */
  readonly imports?: Readonly<Record<string, string | object>>;
  /** Variables for the grammar's code, with the values that Peggy's option of this name would have imported. */
  readonly dependencies?: Readonly<Record<string, unknown>>;
  /** As in Peggy, each rule runs at most once at an offset, and so do its actions. */
  readonly cache?: boolean;
  readonly [own: string]: unknown;
}

/**
 * A parser from the text of a Peggy or PEG.js grammar. It accepts what Peggy's does and yields the same values, and it
 * reports and repairs mistakes as any other parser does. A mistake in the grammar is thrown as a `DiagnosticError`.
 *
 * The grammar's actions are code, and run with your rights: give it only a grammar that you trust.
 *
 * @example fromPeggy('list = "[" @($[0-9]+)|.., ","| "]"').parse("[1,2").value // ["1", "2"]
 */
export function fromPeggy<T = unknown>(source: string | Source, options?: PeggyOptions): Parser<T> {
  if (typeof source !== "string" && typeof source?.text !== "string")
    throw new TypeError("fromPeggy() takes the text of a grammar, as a string or a Source.");
  const { startRule, imports = {}, dependencies, cache } = options ?? {};
  const given = (specifier: string): unknown => (Object.hasOwn(imports, specifier) ? imports[specifier] : undefined);
  const help = (specifier: string): string => `give it in the option \`imports\`, under ${JSON.stringify(specifier)}`;
  const files = readFiles(peggy, typeof source === "string" ? new Source(source) : source, {
    grammar(name) {
      const text = given(name);
      return typeof text === "string" ? new Source(text, { name }) : undefined;
    },
    help,
  });
  const rule = startRule === undefined ? 0 : (files[0]?.data.rules.findIndex(({ name }) => name === startRule) ?? -1);
  if (rule < 0) throw new RangeError(`The grammar has no rule ${JSON.stringify(startRule)} to start from.`);
  const module = (specifier: string): unknown => {
    if (given(specifier) === undefined) throw new Error(`the module \`${specifier}\` is not known: ${help(specifier)}`);
    return given(specifier);
  };
  return parserFor(
    evaluate(files, rule, { module, variables: dependencies, caches: cache }),
    rule,
    options,
  ) as Parser<T>;
}
