import { NO_CODE_UNITS } from "./code-units.js";
import { type Conversion, decimalAt } from "./decimal.js";

export const isConversion = (callback: unknown): callback is Conversion =>
  callback === Number || callback === Number.parseFloat;

const convertedBy = (convert: Conversion, text: unknown): number =>
  typeof text === "string" ? decimalAt(convert, text, NO_CODE_UNITS, 0, text.length) : convert(text as string);

export const toNumber = (text: unknown): number => convertedBy(Number, text);
export const toFloat = (text: unknown): number => convertedBy(Number.parseFloat, text);

/** A few built-in functions are common as callbacks and slow to call. Each has an equal here that V8 can inline. */
export function fasterEqual(callback: unknown): ((value: unknown) => unknown) | undefined {
  if (isConversion(callback)) return callback === Number ? toNumber : toFloat;
  return callback === Object.fromEntries ? fromEntries : undefined;
}

export function fromEntries(entries: unknown): unknown {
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
