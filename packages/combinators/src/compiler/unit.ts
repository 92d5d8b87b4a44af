import { type CharSet, NON_ASCII, toTable } from "../analysis/char-set.js";
import { cached } from "../graph/cached.js";

/**
 * JavaScript statements that match one op. They work on these variables:
 *
 *     r  the parse's `Registers`     p  the offset                               v  the op's value, once it has matched
 *     s  the input                   c  the code unit at `p`, or -1 at the end   d  how many more levels may nest
 *     n  its length                  u  a copy of its start, which may be empty
 *
 * Where the op fails they hold `FAIL`, which the code around them replaces with a jump. So the same statements can
 * stand anywhere. No text of a grammar is part of them, but for the names that `Unit.key` allows: it is reached through
 * `Unit.constant`.
 */
export type Code = string;

export const FAIL = "#";
export const LOAD = "c=p<n?s.charCodeAt(p):-1;";
const LOAD_FROM_COPY = "c=p<u.length?u[p]:p<n?s.charCodeAt(p):-1;";
export const ADVANCE = `p++;${LOAD}`;
export const SPEND = "if(--r.fuel<0)r.giveUp();";

/** A set with more runs of characters than this is looked up in a table. */
const MAX_COMPARED_RUNS = 3;

export const onFailure = (code: Code, jump: Code): Code => code.replaceAll(FAIL, jump);

/** Calls a generated function. It returns the value, and leaves the offset in `r`: -1 if it failed. */
export const call = (name: string): Code => `v=${name}(r,s,p,c,d);p=r.offset;c=r.char;`;

/** The functions and constants that are evaluated together. */
export class Unit {
  readonly #constants = new Map<unknown, string>();
  readonly #tests = new Map<CharSet, string>();
  readonly #functions = new Map<object, string>();
  #source = "";
  #count = 0;

  /** An identifier that no other part of the unit uses. */
  name(): string {
    return `_${this.#count++}`;
  }

  /** An expression for any value. */
  constant(value: unknown): string {
    // A Map would take -0 for 0.
    if (Object.is(value, -0)) return "-0";
    return cached(this.#constants, value, () => this.name());
  }

  /** A key in an object literal. V8 builds an object faster from plain names, and a word can be nothing but a name. */
  key(name: string): string {
    return /^[A-Za-z]\w*$/.test(name) ? name : `[${this.constant(name)}]`;
  }

  /** The name of the function for `key`. `body` is asked for once, and may refer to the function itself. */
  define(key: object, body: () => Code): string {
    let name = this.#functions.get(key);
    if (!name) {
      name = this.name();
      this.#functions.set(key, name);
      const code = onFailure(body(), "break f");
      this.#source += `function ${name}(r,s,p,c,d){let v,n=s.length,u=r.codeUnits;f:{${code}r.offset=p;r.char=c;return v}r.offset=-1}\n`;
    }
    return name;
  }

  /** An expression for whether `c` is in `set`. It never holds at the end of the input. */
  test(set: CharSet): string {
    return cached(this.#tests, set, () => {
      const table = toTable(set);
      const wide = table[NON_ASCII] === 1;
      const ascii = table.join("").slice(0, NON_ASCII);
      const inside = runsOf(ascii, /1+/g);
      // With the end of the input, which is -1, in front.
      const outside = runsOf(`0${ascii}`, /0+/g, -1);
      if (wide && outside.length <= MAX_COMPARED_RUNS) return `(!(${outside.join("||")}))`;
      const tests =
        inside.length > MAX_COMPARED_RUNS ? [`c>=0&&c<128&&${this.constant(table)}[c]===1`] : inside.reverse();
      return `(${[...tests, ...(wide ? ["c>127"] : [])].join("||") || false})`;
    });
  }

  /** The body of a function that takes the array `k` of the constants, and returns the functions of these names. */
  source(names: readonly string[]): string {
    return `const[${[...this.#constants.values()]}]=k;${this.#source}return[${names}]`;
  }

  get constants(): unknown[] {
    return [...this.#constants.keys()];
  }
}

/** The same source, made to prefer `Registers.codeUnits` to the string. */
export const readingCopy = (source: string): string => source.replaceAll(LOAD, LOAD_FROM_COPY);

/** A test of `c` for each run in a string of bits, whose first stands for the code `from`. */
function runsOf(bits: string, run: RegExp, from = 0): string[] {
  return Array.from(bits.matchAll(run), ({ 0: { length }, index }) => {
    const [start, end] = [index + from, index + from + length];
    if (start < 0) return `c<${end}`;
    return length === 1 ? `c===${start}` : `c>=${start}&&c<${end}`;
  });
}
