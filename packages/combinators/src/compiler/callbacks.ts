import type { Callback } from "../graph/node.js";
import { NO_CODE_UNITS } from "./code-units.js";
import { type Conversion, decimalAt } from "./decimal.js";

/** A function with no parameter, or one, which may be a flat pattern. A rest or a default parameter does not match. */
const UNARY = /^(?:[\w$]+\s*=>|(?:function[\s\w$]*)?\((?:[\s\w$]*|[[{][\s\w$,:]*[\]}])\))/;
const HIDDEN_PARAMETERS = /\b(?:arguments|eval)\b|\[native code\]/;

const sourceOf = (callback: Callback<unknown>): string => Function.prototype.toString.call(callback);

export const isConversion = (callback: unknown): callback is Conversion =>
  callback === Number || callback === Number.parseFloat;

/** A few built-in functions are common as callbacks and slow to call. Each has an equal here that V8 can inline. */
export function fastest(callback: Callback<unknown>): Callback<unknown> {
  if (isConversion(callback)) {
    const convert: Conversion = callback;
    return (text) =>
      typeof text === "string" ? decimalAt(convert, text, NO_CODE_UNITS, 0, text.length) : convert(text as string);
  }
  return callback === Object.fromEntries ? fromEntries : callback;
}

/** False only if `callback` has no way to see a second argument. Its `length` would miss some ways. */
export function readsSpan(callback: Callback<unknown>): boolean {
  const source = sourceOf(callback);
  return !UNARY.test(source) || HIDDEN_PARAMETERS.test(source);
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
