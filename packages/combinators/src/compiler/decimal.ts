/** `Number` or `parseFloat`. They agree on digits with an optional `-` and `.`, and only those are read here. */
export type Conversion = (text: string) => number;

/** Every power of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Digits are gathered in two 32-bit integers of nine digits each, since their arithmetic is the quickest. */
const NINE_DIGITS = 1e8;
/** Multiplying by this splits a double into halves whose products are exact (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
/** Far more than the relative error of the correction in `divide`, which is two roundings. */
const MARGIN = 2 ** -30;

/**
 * What `convert` gives for a part of a text, to the last bit. The built-in conversions are slow to call, and slower
 * still on the 16 or 17 digits with which programs print a double. `codeUnits` is a copy of the text's start.
 */
export function decimalAt(
  convert: Conversion,
  text: string,
  codeUnits: Uint16Array,
  start: number,
  end: number,
): number {
  const negative = start < end && text.charCodeAt(start) === 45;
  const first = negative ? start + 1 : start;
  // The digits read so far are `high * shift + low`.
  let high = 0;
  let low = 0;
  let shift = 1;
  let point = -1;
  let index = first;
  for (; index < end; index++) {
    const digit = (index < codeUnits.length ? (codeUnits[index] as number) : text.charCodeAt(index)) - 48;
    if (digit === -2 && point < 0) point = index;
    else if (digit < 0 || digit > 9 || shift > NINE_DIGITS) break;
    else if (high < NINE_DIGITS) high = high * 10 + digit;
    else {
      low = low * 10 + digit;
      shift *= 10;
    }
  }
  const places = point < 0 ? 0 : end - point - 1;
  if (index === end && end - first > (point < 0 ? 0 : 1) && places < POWERS.length) {
    const size = places === 0 && shift === 1 ? high : divide(high, shift, low, POWERS[places] as number);
    if (size >= 0) return negative ? -size : size;
  }
  return convert(text.slice(start, end));
}

/**
 * The double nearest to `(high * shift + low) / scale`, or -1 if that lies too near halfway between two to be sure.
 * A rough quotient is corrected by its remainder, which is found without loss.
 */
function divide(high: number, shift: number, low: number, scale: number): number {
  // This is exact: nine digits take 30 bits, and the odd part of `shift` at most 21.
  const head = high * shift;
  const quotient = (head + low) / scale;
  // The sum was exact too, so the one rounding is the right one.
  if (head + low <= Number.MAX_SAFE_INTEGER) return quotient;
  const correction = (head - quotient * scale + low - productError(quotient, scale)) / scale;
  const nearest = quotient + correction * (1 + MARGIN);
  return nearest === quotient + correction * (1 - MARGIN) ? nearest : -1;
}

/** Exactly what rounding takes from `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
