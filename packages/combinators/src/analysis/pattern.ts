/** The structure of a regular expression, as far as analysis needs it. */
export type Pattern =
  /** One character. `source` is a pattern for it under the same flags; `literal` is set where it can be only one. */
  | { readonly kind: "char"; readonly source: string; readonly literal: string | undefined }
  | { readonly kind: "sequence"; readonly items: readonly Pattern[] }
  | { readonly kind: "alternatives"; readonly items: readonly Pattern[] }
  | { readonly kind: "repeat"; readonly item: Pattern; readonly min: number; readonly max: number; lazy: boolean }
  /** An anchor or a lookaround. */
  | { readonly kind: "assertion" }
  /** A back-reference, or syntax that is not modelled: it may match any text, or none. */
  | { readonly kind: "unknown" };

const UNKNOWN: Pattern = { kind: "unknown" };
const ASSERTION: Pattern = { kind: "assertion" };
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y;
const GROUP_START = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|\d+|k<[^>]*>|[\s\S])/y;
const UNICODE_ESCAPE = /\\(?:[upP]\{[^}]*\}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2})/y;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v" };

/** Reads a regular expression, which is known to be valid. Groups leave no trace. */
export function parsePattern(regexp: RegExp): Pattern {
  return new PatternReader(regexp).alternatives();
}

/** Whether a pattern is a run of one class of characters, as `\s+` and `[^"]*` are. */
export function isRunOfClass(regexp: RegExp): boolean {
  const pattern = parsePattern(regexp);
  return (
    pattern.kind === "repeat" &&
    pattern.item.kind === "char" &&
    pattern.min <= 1 &&
    pattern.max === Infinity &&
    !pattern.lazy
  );
}

class PatternReader {
  readonly #source: string;
  readonly #unicode: boolean;
  readonly #sets: boolean;
  #offset = 0;

  constructor({ source, flags }: RegExp) {
    this.#source = source;
    this.#sets = flags.includes("v");
    this.#unicode = this.#sets || flags.includes("u");
  }

  alternatives(): Pattern {
    const items = [this.#sequence()];
    while (this.#source[this.#offset] === "|") {
      this.#offset++;
      items.push(this.#sequence());
    }
    return items.length === 1 && items[0] ? items[0] : { kind: "alternatives", items };
  }

  #sequence(): Pattern {
    const items: Pattern[] = [];
    while (!"|)".includes(this.#source[this.#offset] ?? ")")) items.push(this.#quantified(this.#atom()));
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  }

  #quantified(item: Pattern): Pattern {
    const match = this.#take(QUANTIFIER);
    if (!match) return item;
    const [, sign, least, comma, most, lazy] = match;
    const min = sign ? Number(sign === "+") : Number(least);
    const bounded = comma ? Number(most || Infinity) : min;
    const max = sign ? (sign === "?" ? 1 : Infinity) : bounded;
    return { kind: "repeat", item, min, max, lazy: lazy === "?" };
  }

  #atom(): Pattern {
    const next = this.#source[this.#offset];
    if (next === "(") return this.#group();
    if (next === "[") return this.#characterClass();
    if (next === "\\") return this.#escape();
    const source = this.#unicode ? String.fromCodePoint(this.#source.codePointAt(this.#offset) ?? 0) : (next ?? "");
    this.#offset += source.length;
    if (source === "^" || source === "$") return ASSERTION;
    return { kind: "char", source, literal: source === "." ? undefined : source };
  }

  #group(): Pattern {
    const start = this.#take(GROUP_START)?.[0] ?? "";
    const body = this.alternatives();
    this.#offset++;
    if (/[=!]$/.test(start)) return ASSERTION;
    return /^\(\?[a-z-]+:/.test(start) ? UNKNOWN : body;
  }

  #characterClass(): Pattern {
    const start = this.#offset;
    let depth = 0;
    do {
      const char = this.#source[this.#offset++];
      if (char === "\\") this.#offset++;
      else if (char === "[" && (depth === 0 || this.#sets)) depth++;
      else if (char === "]") depth--;
    } while (depth > 0);
    return this.#set(this.#source.slice(start, this.#offset));
  }

  #escape(): Pattern {
    const source = ((this.#unicode && this.#take(UNICODE_ESCAPE)) || this.#take(ESCAPE))?.[0] ?? "";
    const letter = source[1] ?? "";
    if (letter === "b" || letter === "B") return ASSERTION;
    if (/[\dkc]/.test(letter)) return UNKNOWN;
    const literal = CONTROLS[letter] ?? (/\w/.test(letter) ? undefined : letter);
    return literal === undefined ? this.#set(source) : { kind: "char", source, literal };
  }

  // Under the `v` flag a class can hold whole strings, even the empty one.
  #set(source: string): Pattern {
    return this.#sets && /\\q|\\p\{\w*Emoji/.test(source) ? UNKNOWN : { kind: "char", source, literal: undefined };
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }
}
