/** The name under which generated code imports run/helpers.ts. */
export const HELPERS = "__darn";

/** A string literal of printable ASCII alone, with no `<` either, so that it stays text even in a page's `<script>`. */
export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(/[^ -;=-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** An expression for plain data or a RegExp, with `part` for what that holds. Gives nothing for anything else. */
export function literal(value: unknown, part: (value: unknown) => string): string | undefined {
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol" || typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof RegExp) return `new RegExp(${stringLiteral(value.source)},${stringLiteral(value.flags)})`;
  // The compiler's tables hold only 0 and 1.
  if (value instanceof Uint8Array) return `Uint8Array.from("${value.join("")}")`;
  if (Array.isArray(value)) return `[${value.map((item) => part(item))}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const keyOf = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : `[${stringLiteral(key)}]`);
  return `{${Object.entries(value).map(([key, field]) => `${keyOf(key)}:${part(field)}`)}}`;
}

/** An expression for data that holds nothing but data. */
export const dataLiteral = (value: unknown): string => literal(value, dataLiteral) as string;
