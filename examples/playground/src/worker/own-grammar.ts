import * as darn from "@darn/combinators";
import { fromPeggy } from "@darn/combinators/peggy";
import { type Diagnostic, DiagnosticError, didYouMean, plainText, Source, type Span, toDiagnostic } from "@darn/errors";
import { isPeggy } from "../notation.js";
import type { Fault, Input } from "../protocol.js";
import { clip } from "./clip.js";
import { declarationOf, syntaxErrorIn } from "./javascript.js";
import { pictureOf } from "./pictures.js";

const FILE_NAME = "grammar.js";
const PEGGY_NAME = "grammar.peggy";

/** `new Function` writes two lines before its body, and the body has one before the person's code. */
const LINES_BEFORE_CODE = 3;

/** How V8, SpiderMonkey and JavaScriptCore name a variable that does not exist, and one that has no value yet. */
const UNDEFINED = /^(\S+) is not defined|^Can't find variable: (\S+)/;
const TOO_EARLY = /access (?:lexical declaration )?['`](.+)' before initialization/;

const WORD = /[\p{L}\p{N}_$]+/gu;

/**
 * Runs the person's code, which is a Peggy grammar or the body of a function that returns a parser. Its `console` writes to
 * `log`.
 */
export function buildGrammar(code: string, log: (...values: unknown[]) => void): darn.Parser<unknown> {
  const dependencies = { console: { ...console, log, info: log, debug: log, warn: log, error: log } };
  if (isPeggy(code)) return fromPeggy(new Source(code, { name: PEGGY_NAME }), { dependencies });
  const scope = { ...darn, ...dependencies };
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
  const [own] = thrown instanceof DiagnosticError && thrown.source?.name === PEGGY_NAME ? thrown.diagnostics : [];
  if (own) {
    const html = pictureOf(own, new Source(grammar, { name: PEGGY_NAME }), columns);
    return { message: clip(plainText(own.message)), html, span: own.labels?.[0]?.span };
  }
  const source = new Source(grammar, { name: FILE_NAME });
  const diagnostic: Diagnostic =
    mode === "grammar"
      ? ((thrown instanceof SyntaxError ? syntaxErrorIn(grammar) : undefined) ?? exceptionIn(source, thrown))
      : { severity: "bug", message: toDiagnostic(thrown).message };
  return {
    message: clip(plainText(diagnostic.message)),
    html: pictureOf(diagnostic, source, columns),
    span: diagnostic.labels?.[0]?.span,
  };
}

function exceptionIn(source: Source, thrown: unknown): Diagnostic {
  const span = placeOf(thrown, source);
  const labels = span ? [{ span }] : [];
  const early = nameIn(thrown, TOO_EARLY);
  if (early !== undefined) {
    const declared = declarationOf(early, source.text);
    return {
      severity: "error",
      message: `\`${early}\` is used before it is defined`,
      labels: [...labels, ...(declared ? [{ span: declared, message: "defined here" }] : [])],
      help: [`to refer to a rule that comes later, or to the rule itself, write \`lazy(() => ${early})\``],
    };
  }
  const message = plainText(toDiagnostic(thrown).message);
  const [headline = message, ...remedy] = thrown instanceof darn.GrammarError ? message.split(". ") : [];
  return {
    severity: "error",
    message: headline,
    labels,
    help: remedy.length > 0 ? [remedy.join(". ")] : nameHelp(thrown),
  };
}

function nameHelp(thrown: unknown): string[] {
  const name = nameIn(thrown, UNDEFINED);
  const near = name && didYouMean(name, Object.keys(darn));
  return near ? [`did you mean \`${near}\`?`] : [];
}

function nameIn(thrown: unknown, wording: RegExp): string | undefined {
  return thrown instanceof ReferenceError ? wording.exec(thrown.message)?.slice(1).join("") : undefined;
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
  // For a name, it may give the start of the statement.
  const name = nameIn(thrown, UNDEFINED) ?? nameIn(thrown, TOO_EARLY);
  const uses = Array.from(line.matchAll(WORD)).filter(({ 0: word, index }) => word === name && index >= reported);
  const indent = uses[0]?.index ?? reported;
  const start = lines.slice(0, lineIndex).reduce((sum, { length }) => sum + length + 1, indent);
  return { start, end: start + (/^[\p{L}\p{N}_$]*/u.exec(line.slice(indent))?.[0].length ?? 0) };
}
