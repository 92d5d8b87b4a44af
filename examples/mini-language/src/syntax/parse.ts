import type { Recovery } from "@darn/combinators";
import { type Diagnostic, type ErrorTree, report, type Source, type Span } from "@darn/errors";
import { MAX_NESTING } from "../limits.js";
import { withCode } from "./codes.js";
import { grammar } from "./grammar.js";
import { type Guess, guessesIn } from "./guesses.js";
import { statistics } from "./statistics.js";
import type { Tree } from "./tree.js";
import { doubtingColons } from "./type-names.js";

export interface ParseOptions {
  /** How to go on after a mistake. Default: all of Darn's strategies. */
  readonly recovery?: Recovery | undefined;
  /** How deeply brackets and blocks may nest. Default 20,000. */
  readonly maxDepth?: number | undefined;
}

export interface Parsed {
  readonly status: "ok" | "recovered" | "failed";
  /** Absent only if the parse failed. */
  readonly tree: Tree | undefined;
  /** Darn's error tree, which `diagnostics` puts into words. */
  readonly errors: ErrorTree;
  readonly diagnostics: readonly Diagnostic[];
  /** The parts of the text about which later stages must keep silent. */
  readonly guesses: readonly Guess[];
}

/**
 * The first stage: text to a syntax tree, with every lexical and syntax error. It never throws on bad input. With a
 * `range`, it reads that part of the text alone.
 *
 * @example parse("print 1 +;").diagnostics[0].code // "E0202"
 */
export function parse(
  input: string | Source,
  options: ParseOptions & { readonly range?: Span | undefined } = {},
): Parsed {
  const { recovery, maxDepth = MAX_NESTING, range } = options;
  const { status, value: tree, errors } = grammar.parse(input, { recovery, maxDepth, range, statistics });
  const text = (typeof input === "string" ? input : input.text).slice(0, range?.end);
  const diagnostics = report(errors, { amend: withCode }).map((diagnostic) => doubtingColons(diagnostic, text));
  return { status, tree, errors, diagnostics, guesses: tree ? guessesIn(tree, errors, text, range?.start ?? 0) : [] };
}
