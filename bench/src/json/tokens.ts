/** Every grammar that reads a string or a number with one regular expression uses these. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings.
export const STRING = /"(?:[^"\\\x00-\x1f]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*"/;
export const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;
export const WHITESPACE = /[ \t\n\r]+/;

export const unquote = (quoted: string): string => (quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1));
