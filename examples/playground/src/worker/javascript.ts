/** What is wrong with the JavaScript of a grammar. A browser gives no place for a syntax error, so acorn finds it. */
import type { Diagnostic, Span } from "@darn/errors";
import { parse, type Token, tokenizer } from "acorn";

const STRICT = '"use strict";';

const RULES = "write plain JavaScript, with no imports or types: every export of `darn` is in scope";

/** What stands at the error, in code that is a module or is TypeScript. */
const FOREIGN = /^(?:(?:import|export|as|satisfies|interface|enum)\b|:\s*[\w({[])/;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "${": "}" };

/** The first syntax error in the body of a function, if it has one. */
export function syntaxErrorIn(code: string): Diagnostic | undefined {
  const open: Span[] = [];
  let last: Span = { start: 0, end: 0 };
  const onToken = ({ type: { label }, start, end }: Token): void => {
    if (start < STRICT.length) return;
    last = { start: start - STRICT.length, end: end - STRICT.length };
    if (label in CLOSERS) open.push(last);
    else if (/^[)\]}]$/.test(label)) open.pop();
  };
  try {
    parse(STRICT + code, { ecmaVersion: "latest", allowReturnOutsideFunction: true, onToken });
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError && "pos" in thrown)) return undefined;
    const offset = Math.max(0, Number(thrown.pos) - STRICT.length);
    return diagnosticOf(thrown.message.replace(/ \(\d+:\d+\)$/, ""), code, offset, last, open.at(-1));
  }
}

function diagnosticOf(reason: string, code: string, offset: number, last: Span, opener: Span | undefined): Diagnostic {
  const rest = code.slice(offset);
  const found = firstToken(rest);
  const span = rest === "" ? { start: last.end, end: last.end } : { start: offset, end: offset + found.length };
  const isForeign = FOREIGN.test(rest) || /^(?:type|interface)$/.test(code.slice(last.start, last.end));
  const isUnexpected = reason === "Unexpected token";
  const words = isUnexpected ? `unexpected ${rest === "" ? "end of the code" : `\`${found}\``}` : lowered(reason);
  const bracket = opener && code.slice(opener.start, opener.end);
  const mayBeUnclosed = opener && bracket && isUnexpected && /^(?:$|[;)\]}]|(?:const|let|return)\b)/.test(rest);
  const isClosedHere = bracket !== undefined && found === CLOSERS[bracket];
  return {
    severity: "error",
    message: `SyntaxError: ${words}`,
    labels: [{ span }, ...(mayBeUnclosed && !isClosedHere ? [{ span: opener, message: "this is left open" }] : [])],
    help: isForeign ? [RULES] : [],
  };
}

/** Where a name is declared with `const`, `let` or `class`. */
export function declarationOf(name: string, code: string): Span | undefined {
  let previous = "";
  for (const { start, end } of tokenizer(code, { ecmaVersion: "latest" })) {
    const text = code.slice(start, end);
    if (text === name && /^(?:const|let|class)$/.test(previous)) return { start, end };
    previous = text;
  }
  return undefined;
}

function firstToken(code: string): string {
  try {
    return code.slice(0, tokenizer(code, { ecmaVersion: "latest" }).getToken().end);
  } catch {
    return Array.from(code.slice(0, 2))[0] ?? "";
  }
}

const lowered = (sentence: string): string => sentence.charAt(0).toLowerCase() + sentence.slice(1);
