import type { Callback } from "../graph/node.js";

/** A function with no parameter, or one, which may be a flat pattern. A rest or a default parameter does not match. */
const UNARY = /^(?:[\w$]+\s*=>|(?:function[\s\w$]*)?\((?:[\s\w$]*|[[{][\s\w$,:]*[\]}])\))/;
const HIDDEN_PARAMETERS = /\b(?:arguments|eval)\b|\[native code\]/;

/** The most decimal digits that a double always holds exactly. */
const EXACT_DIGITS = 15;

const ONLY_FROM_ENTRIES = /^\(?(\w+)\)?\s*=>\s*Object\.fromEntries\(\1\)$/;

const sourceOf = (callback: Callback<unknown>): string => Function.prototype.toString.call(callback);

/** Two built-in functions are common as callbacks and slow to call. Each has an equal here that V8 can inline. */
export function fastest(callback: Callback<unknown>): Callback<unknown> {
  if (callback === Number) return toNumber;
  return callback === Object.fromEntries || ONLY_FROM_ENTRIES.test(sourceOf(callback)) ? fromEntries : callback;
}

/** False only if `callback` has no way to see a second argument. Its `length` would miss some ways. */
export function readsSpan(callback: Callback<unknown>): boolean {
  const source = sourceOf(callback);
  return !UNARY.test(source) || HIDDEN_PARAMETERS.test(source);
}

function toNumber(text: unknown): number {
  return typeof text === "string" ? numberAt(text, 0, text.length) : Number(text);
}

/** `Number` of a part of a text. The digits and the power of ten are both exact, so their quotient is rounded alike. */
export function numberAt(text: string, start: number, end: number): number {
  const negative = start < end && text.charCodeAt(start) === 45;
  let index = negative ? start + 1 : start;
  let digits = 0;
  let scale = 0;
  for (; index < end && end - start <= EXACT_DIGITS; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0) scale = 1;
    else break;
  }
  const isZero = end - start === 1 && text.charCodeAt(start) === 48;
  if (index < end || (digits === 0 && !isZero)) return Number(text.slice(start, end));
  const size = scale === 0 ? digits : digits / scale;
  return negative ? -size : size;
}

function fromEntries(entries: unknown): unknown {
  if (!Array.isArray(entries)) return Object.fromEntries(entries as never);
  const object: Record<string, unknown> = {};
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    // Assigning to `__proto__` would set the prototype.
    if (!Array.isArray(entry) || typeof entry[0] !== "string" || entry[0] === "__proto__") {
      return Object.fromEntries(entries);
    }
    object[entry[0]] = entry[1];
  }
  return object;
}
