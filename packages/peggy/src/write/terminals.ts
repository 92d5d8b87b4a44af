import { ASCII, cached, NON_ASCII, only, toTable } from "@darn/combinators/internal";
import { patternOf, type Terminal } from "../run/grammar.js";
import { quote } from "./text.js";

export const LOAD = "p<n?s.charCodeAt(p):-1";

/** A set with more runs of characters than this is looked up in a table. */
const MAX_COMPARED_RUNS = 3;
const MAX_UNROLLED_LITERAL = 4;

/** Writes the tests of characters for one file, and collects the tables and patterns that they need. */
export class Terminals {
  readonly #names = new Map<string, string>();
  readonly #tests = new Map<bigint, string>();

  /** They stand outside the code of a parse. */
  get declarations(): string {
    return Array.from(this.#names, ([value, name]) => `let ${name}${value.startsWith("new") ? "" : `=${value}`};`).join(
      "",
    );
  }

  #constant(value: string): string {
    return cached(this.#names, value, () => `peg$k${this.#names.size}`);
  }

  /** Whether the code unit in the variable `char` is in a set. It never holds at the end of the input. */
  test(set: bigint, char: string): string {
    const template = cached(this.#tests, set, () => {
      const bits = toTable(set).join("").slice(0, NON_ASCII);
      const runs = Array.from(bits.matchAll(/1+/g), ({ 0: { length }, index }) =>
        length === 1 ? `#===${index}` : `#>=${index}&&#<${index + length}`,
      );
      const table = (): string => `#>=0&&#<128&&${this.#constant(`Uint8Array.from("${bits}")`)}[#]===1`;
      const tests = [
        ...(runs.length > MAX_COMPARED_RUNS ? [table()] : runs),
        ...(set & only(NON_ASCII) ? ["#>127"] : []),
      ];
      return `(${tests.join("||") || false})`;
    });
    return template.replaceAll("#", char);
  }

  /** A condition that holds if the terminal stands at `p`, and an expression for its length. They may use `c`. */
  match(terminal: Terminal, first: bigint): readonly [condition: string, length: string] {
    if (terminal.type === "any") return ["p<n", "1"];
    if (terminal.type === "literal") return [literal(terminal.text, terminal.ignoreCase), String(terminal.text.length)];
    const ascii = `(c=${LOAD},${this.test(first & ASCII, "c")}`;
    if (first <= ASCII) return [`${ascii})`, "1"];
    const { source, flags } = patternOf(terminal);
    const made = `new RegExp(${quote(source)},"${flags.replace("y", "")}")`;
    const char = terminal.unicode ? "String.fromCodePoint(c=s.codePointAt(p))" : "s[p]";
    return [
      `${ascii}||c>127&&(${this.#constant(made)}??=${made}).test(${char}))`,
      terminal.unicode ? "(c>65535?2:1)" : "1",
    ];
  }
}

/** Peggy compares in lower case. For ASCII that is one bit, but for the Kelvin sign, whose lower case is `k`. */
function literal(text: string, ignoreCase: boolean): string {
  const { length } = text;
  const lower = ignoreCase ? text.toLowerCase() : text;
  if (ignoreCase && /[^\0-\x7f]/.test(text)) return `s.slice(p,p+${length}).toLowerCase()===${quote(lower)}`;
  if (!ignoreCase && length > MAX_UNROLLED_LITERAL) return `s.startsWith(${quote(text)},p)`;
  const units = Array.from({ length }, (_, index) => {
    const [unit, code] = [`s.charCodeAt(p${index > 0 ? `+${index}` : ""})`, lower.charCodeAt(index)];
    if (!ignoreCase || !/[a-z]/.test(lower[index] as string)) return `${unit}===${code}`;
    return lower[index] === "k" ? `(((c=${unit})|32)===${code}||c===8490)` : `(${unit}|32)===${code}`;
  });
  return [length === 1 ? "p<n" : `p+${length}<=n`, ...units].join("&&");
}
