import { type Diagnostic, DiagnosticError, type Source } from "@darn/errors";
import type Peggy from "peggy";
import type { Expected } from "../run/grammar.js";
import { describe } from "../run/syntax-error.js";
import { fault, type Range, spanIn, spanOf } from "./faults.js";

/** The package `peggy`. The command finds it beside the grammar, so nothing here imports it. */
export type PeggyModule = typeof Peggy;

export type Syntax = Peggy.ast.Grammar;

type Problem = readonly [
  severity: string,
  message: string,
  location?: Range,
  notes?: readonly { readonly message: string; readonly location: Range }[],
];

interface PeggyFault {
  readonly message: string;
  readonly location?: Range;
  readonly expected?: readonly Expected[] | null;
  readonly found?: string | null;
  readonly problems?: readonly Problem[];
}

/** What Peggy's own grammar allows between any two tokens. */
const TRIVIA = /^(?:whitespace|end of line|comment|"\/[*/]")$/;

/** Reads and checks a file with Peggy itself, so it refuses what Peggy refuses. Throws a `DiagnosticError`. */
export function syntaxOf(peggy: PeggyModule, source: Source): Syntax {
  return byPeggy(source, () => {
    const syntax = peggy.parser.parse(source.text, { reservedWords: peggy.RESERVED_WORDS });
    if (syntax.rules.length === 0) throw fault(source, { start: 0, end: 0 }, "faulty", "the grammar has no rules");
    runChecks(peggy, syntax, false);
    return syntax;
  });
}

/** The checks that `syntaxOf` leaves out: for left recursion, and for a list of what may be empty. */
export const checkLoops = (peggy: PeggyModule, source: Source, syntax: Syntax): void =>
  byPeggy(source, () => runChecks(peggy, syntax, true));

function runChecks({ compiler }: PeggyModule, syntax: Syntax, ofLoops: boolean): void {
  const { prepare, check } = compiler.passes;
  const passes = [...prepare, ...check].filter(({ name }) => name.startsWith("reportInfinite") === ofLoops);
  compiler.compile(syntax, { check: passes } as never, { output: "ast" });
}

function byPeggy<Result>(source: Source, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const { location, problems, expected, found, message } = thrown as PeggyFault;
    if (problems)
      throw new DiagnosticError(
        problems.flatMap((problem) => diagnosticOf(source, problem)),
        { source },
      );
    if (!location) throw thrown;
    const names = [...new Set(expected?.map(describe))].filter((name) => !TRIVIA.test(name));
    const list = names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
    const what = found ? describe({ type: "literal", text: found, ignoreCase: false }) : "end of input";
    throw fault(source, spanOf(location), "unreadable", list ? `expected ${list}, found ${what}` : asClause(message));
  }
}

function diagnosticOf(source: Source, [severity, message, location, notes = []]: Problem): Diagnostic | [] {
  if (severity !== "error") return [];
  const at = (range: Range) => ({ span: spanIn(source, spanOf(range)) });
  return {
    severity,
    code: "grammar/faulty",
    message: asClause(message),
    labels: [
      ...(location ? [at(location)] : []),
      ...notes.map((note) => ({ ...at(note.location), message: asClause(note.message), primary: false })),
    ],
  };
}

const asClause = (sentence: string): string =>
  sentence.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()).replace(/\.$/, "");
