import { escapeRegExp, inClass } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Parser } from "./parser.js";
import { choice, delimited, lazy, repeat, token } from "./structure.js";
import { regex } from "./terminals.js";

/** A comment from `start` to the end of the line, without the line break. It yields its whole text. */
export function lineComment(start: string): Parser<string> {
  return regex(new RegExp(`${escapeRegExp(start)}[^\\r\\n]*`)).label("comment");
}

/** A comment between `open` and `close`, which yields its whole text. With `nested`, comments can hold comments. */
export function blockComment(open: string, close: string, options: { readonly nested?: boolean } = {}): Parser<string> {
  DARN_CHECK: if (open === "" || close === "")
    throw new GrammarError("blockComment() needs an opener and a closer that are not empty.");
  const marks = options.nested ? [open, close] : [close];
  const starts = inClass(marks.map((mark) => mark[0]).join(""));
  const prose = regex(new RegExp(`[^${starts}]+|(?!${marks.map(escapeRegExp).join("|")})[${starts}]`));
  const comment: Parser<unknown> = delimited(
    open,
    repeat(
      (options.nested
        ? choice(
            prose,
            lazy(() => comment),
          )
        : prose
      ).hide(),
    ),
    close,
  );
  return token(comment).matchedText().label("comment");
}

/**
 * One character of those in `chars`, or with `negated` one that is not. Errors list them.
 *
 * @example charIn("+-") // "expected `+` or `-`"
 */
export function charIn(chars: string, options: { readonly negated?: boolean } = {}): Parser<string> {
  return options.negated
    ? regex(new RegExp(`[^${inClass(chars)}]`, "u")).label("character")
    : choice(...new Set(chars));
}
