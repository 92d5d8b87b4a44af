import * as darn from "@darn/combinators";
import { type Diagnostic, didYouMean, plainText, Source, type Span, toDiagnostic } from "@darn/errors";
import type { Fault, Input } from "../protocol.js";
import { clip } from "./clip.js";
import { pictureOf } from "./pictures.js";

const FILE_NAME = "grammar.js";

/** `new Function` writes two lines before its body, and the body has one before the person's code. */
const LINES_BEFORE_CODE = 3;

const RULES = "write plain JavaScript, with no imports or types: every export of `darn` is in scope";

/** Runs the person's code, which is the body of a function that returns a parser. Its `console` writes to `log`. */
export function buildGrammar(code: string, log: (...values: unknown[]) => void): darn.Parser<unknown> {
  const scope = { ...darn, console: { ...console, log, info: log, debug: log, warn: log, error: log } };
  // In a block of its own, the code may declare a name that Darn exports too, such as `text`.
  const build = new Function(...Object.keys(scope), `"use strict"; {\n${code}\n}\n//# sourceURL=${FILE_NAME}`);
  const parser: darn.ParserLike | undefined = build(...Object.values(scope));
  if (parser === undefined) {
    throw new darn.GrammarError("The code returns no parser. End it with a line such as `return list;`.");
  }
  return darn.choice(parser);
}

/** Puts whatever was thrown into words, at its place in the grammar where that is known. */
export function faultOf(thrown: unknown, { mode, grammar, columns }: Input): Fault {
  const source = new Source(grammar, { name: FILE_NAME });
  const span = mode === "grammar" ? placeOf(thrown, source) : undefined;
  const isSyntaxError = thrown instanceof SyntaxError && span === undefined;
  const message = plainText(toDiagnostic(thrown).message);
  const [headline = message, ...remedy] = thrown instanceof darn.GrammarError ? message.split(". ") : [];
  const advice = remedy.length > 0 ? [remedy.join(". ")] : nameHelp(thrown);
  const diagnostic: Diagnostic = {
    severity: mode === "grammar" ? "error" : "bug",
    message: headline,
    labels: span && [{ span }],
    help: isSyntaxError ? syntaxHelp(message) : advice,
  };
  return { message: clip(message), html: pictureOf(diagnostic, source, columns), span, isSyntaxError };
}

function syntaxHelp(message: string): string[] {
  // Code that ends too early runs into the brace that `buildGrammar` puts after it.
  return message.includes("}") ? ["look for a bracket that is left open, or a line that is not finished"] : [RULES];
}

function nameHelp(thrown: unknown): string[] {
  const name = undefinedName(thrown);
  const near = name && didYouMean(name, Object.keys(darn));
  return near ? [`did you mean \`${near}\`?`] : [];
}

function undefinedName(thrown: unknown): string | undefined {
  return thrown instanceof ReferenceError ? /^(\S+) is not defined/.exec(thrown.message)?.[1] : undefined;
}

/** The word at the innermost frame of the stack that lies in the person's code. */
function placeOf(thrown: unknown, { text }: Source): Span | undefined {
  const frame = thrown instanceof Error ? /grammar\.js:(\d+):(\d+)/.exec(thrown.stack ?? "") : null;
  const lines = text.split("\n");
  const lineIndex = Number(frame?.[1]) - LINES_BEFORE_CODE - 1;
  const line = lines[lineIndex];
  if (line === undefined) return undefined;
  // A stack counts columns in code units, where `Source` counts code points.
  const reported = Math.min(Number(frame?.[2]) - 1, line.length);
  // For an undefined name, it may give the start of the statement.
  const indent = Math.max(reported, line.indexOf(undefinedName(thrown) ?? "", reported));
  const start = lines.slice(0, lineIndex).reduce((sum, { length }) => sum + length + 1, indent);
  return { start, end: start + (/^[\p{L}\p{N}_$]*/u.exec(line.slice(indent))?.[0].length ?? 0) };
}
