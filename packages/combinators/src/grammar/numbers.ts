import { matcherOf } from "../engine/runner.js";
import { escapeRegExp } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import { matchPattern } from "../graph/match.js";
import { checked, type Parser } from "./parser.js";
import { regex } from "./terminals.js";

export interface NumberOptions {
  /** Allow `+` or `-` in front. Leave it off where `-` is an operator. */
  readonly signed?: boolean;
  /** May stand between two digits, as `_` does in `1_000`. */
  readonly separator?: string;
}

export interface IntegerOptions extends NumberOptions {
  /** From 2 to 36. Default 10. Digits above 9 are letters, in either case. */
  readonly base?: number;
  /** Must stand before the digits, and after any sign: `"0x"`, or `/0[xX]/`. */
  readonly prefix?: string | RegExp;
}

/**
 * A whole number. One that a JavaScript number cannot hold exactly is an error.
 *
 * @example choice(integer({ base: 16, prefix: "0x" }), integer({ separator: "_" }))
 */
export function integer({ signed = false, separator, base = 10, prefix }: IntegerOptions = {}): Parser<number> {
  const start = prefix instanceof RegExp ? `(?:${prefix.source})` : escapeRegExp(prefix ?? "");
  const flags = prefix instanceof RegExp ? prefix.flags.replace(/[^iuv]/g, "") : "";
  const head = start ? matcherOf(new RegExp(`[+-]?${start}`, `${flags}y`)) : undefined;
  const read = (text: string): number =>
    head
      ? (text[0] === "-" ? -1 : 1) *
        Number.parseInt(without(separator, text.slice(Math.max(0, matchPattern(head, text, 0)))), base)
      : Number.parseInt(without(separator, text), base);
  const written = regex(new RegExp(`${signOf(signed)}${start}${digitsOf(base, separator)}`, flags));
  const isPlain = base === 10 && !start && !separator;
  return atMost(written.map(isPlain ? Number : read), Number.MAX_SAFE_INTEGER).label("integer");
}

/**
 * A decimal number with an optional fraction and exponent, such as `1`, `0.5` or `6e23`. With `strict`, it needs one
 * of the two, so that `choice(float({ strict: true }), integer())` tells them apart. An infinite one is an error.
 */
export function float({
  signed = false,
  separator,
  strict = false,
}: NumberOptions & { readonly strict?: boolean } = {}): Parser<number> {
  const digits = digitsOf(10, separator);
  const exponent = `[eE][+-]?${digits}`;
  const tail = strict ? `(?:\\.${digits}(?:${exponent})?|${exponent})` : `(?:\\.${digits})?(?:${exponent})?`;
  const read = separator ? (text: string): number => Number(without(separator, text)) : Number;
  return atMost(regex(new RegExp(signOf(signed) + digits + tail)).map(read), Number.MAX_VALUE).label("number");
}

const signOf = (signed: boolean): string => (signed ? "[+-]?" : "");
const without = (separator: string | undefined, text: string): string =>
  separator && text.includes(separator) ? text.replaceAll(separator, "") : text;

function digitsOf(base: number, separator: string | undefined): string {
  DARN_CHECK: if (!Number.isInteger(base) || base < 2 || base > 36)
    throw new GrammarError(`The base of integer() must be a whole number from 2 to 36, not ${base}.`);
  DARN_CHECK: if (separator !== undefined && typeof separator !== "string")
    throw new GrammarError(`What separates digits must be a string, such as "_", not ${separator}.`);
  DARN_CHECK: if (separator && /[\da-z.+-]/i.test(separator))
    throw new GrammarError(`"${separator}" cannot separate digits: it could be a part of the number.`);
  const top = (base - 1).toString(base);
  const digit = base === 10 ? "\\d" : base < 10 ? `[0-${top}]` : `[\\da-${top}A-${top.toUpperCase()}]`;
  return separator ? `${digit}+(?:${escapeRegExp(separator)}${digit}+)*` : `${digit}+`;
}

function atMost(number: Parser<number>, limit: number): Parser<number> {
  return checked(number, (value, span) =>
    Math.abs(value) > limit ? [{ kind: "violation", rule: "number-out-of-range", limit, span }] : undefined,
  );
}
