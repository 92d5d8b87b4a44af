import { cached } from "../graph/cached.js";

/** The structure of a regular expression, as plain data. */
export type Pattern =
  /** One character. `source` is a pattern for it under the same flags; `literal` is set where it can be only one. */
  | { readonly kind: "char"; readonly source: string; readonly literal: string | undefined }
  /** With `group`, it is the group of that number, which a back-reference may read. */
  | { readonly kind: "sequence"; readonly items: readonly Pattern[]; readonly group?: number }
  | { readonly kind: "alternatives"; readonly items: readonly Pattern[] }
  | {
      readonly kind: "repeat";
      readonly item: Pattern;
      readonly min: number;
      readonly max: number;
      readonly lazy: boolean;
      /** The numbers of the groups in `item`, as a half-open range. */
      readonly groups: readonly [number, number];
    }
  /** An anchor, or a lookaround, which has a `body`. */
  | { readonly kind: "assertion"; readonly source: string; readonly body?: Pattern }
  /** A class of whole strings, or a back-reference: it may match any text, or none. */
  | {
      readonly kind: "unknown";
      /** A pattern for the class. For a back-reference, one for what group 1 has matched. */
      readonly source: string;
      /** The numbers of the groups that a back-reference reads. Several groups can have one name. */
      readonly groups?: readonly number[];
      /** What those groups match, where that says what the back-reference can match. */
      readonly bodies?: readonly Pattern[] | undefined;
    };

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y;
const GROUP_START = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c]|)/y;
const REFERENCE = /\\(?:([1-9]\d*)|k(<[^>]*>))/y;
const UNICODE_ESCAPE = /\\(?:[upP]\{[^}]*\}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2})/y;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v" };

/** Reads a regular expression, which is known to be valid. A group leaves no trace, unless it may be referred to. */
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
  readonly #flags: string;
  /** By number, the groups that have been opened. One that has been closed has its body. */
  readonly #groups: (Pattern | undefined)[] = [undefined];
  readonly #numbersByName = new Map<string, number[]>();
  /** The openers of the enclosing groups that change flags, as `(?i:` does. */
  readonly #modifiers: string[] = [];
  #offset = 0;

  constructor({ source, flags }: RegExp) {
    this.#source = source;
    this.#flags = flags;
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
    while (!"|)".includes(this.#source[this.#offset] ?? ")")) items.push(this.#quantified());
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  }

  #quantified(): Pattern {
    const firstGroup = this.#groups.length;
    const item = this.#atom();
    const match = this.#take(QUANTIFIER);
    if (!match) return item;
    const [, sign, least, comma, most, lazy] = match;
    const min = sign ? Number(sign === "+") : Number(least);
    const bounded = comma ? Number(most || Infinity) : min;
    const max = sign ? (sign === "?" ? 1 : Infinity) : bounded;
    return { kind: "repeat", item, min, max, lazy: lazy === "?", groups: [firstGroup, this.#groups.length] };
  }

  #atom(): Pattern {
    const next = this.#source[this.#offset];
    if (next === "(") return this.#group();
    if (next === "[") return this.#characterClass();
    if (next === "\\") return this.#escape();
    const source = this.#unicode ? String.fromCodePoint(this.#source.codePointAt(this.#offset) ?? 0) : (next ?? "");
    this.#offset += source.length;
    if (source === "^" || source === "$") return { kind: "assertion", source: this.#modified(source) };
    return this.#char(source, source === "." ? undefined : source);
  }

  #group(): Pattern {
    const from = this.#offset;
    const start = this.#take(GROUP_START)?.[0] ?? "";
    const group = /[(>]$/.test(start) ? this.#groups.push(undefined) - 1 : 0;
    const modifies = /\w-?:$/.test(start);
    if (start.endsWith(">")) this.#numbersOf(start.slice(2)).push(group);
    if (modifies) this.#modifiers.push(start);
    const body = this.alternatives();
    if (modifies) this.#modifiers.pop();
    this.#offset++;
    if (/[=!]$/.test(start)) return { kind: "assertion", source: this.#source.slice(from, this.#offset), body };
    if (group === 0) return body;
    this.#groups[group] = body;
    const mayBeRead = this.#source.includes(`\\${group}`) || (start !== "(" && this.#source.includes("\\k"));
    return mayBeRead ? { kind: "sequence", items: [body], group } : body;
  }

  /** The list grows as further groups of this name are read. */
  #numbersOf(bracketedName: string): number[] {
    // A name can be spelt with escapes.
    const name = Object.keys(new RegExp(`(?${bracketedName})`).exec("")?.groups ?? {}).join();
    return cached(this.#numbersByName, name, () => []);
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
    const reference = this.#reference();
    if (reference) return reference;
    const source = ((this.#unicode && this.#take(UNICODE_ESCAPE)) || this.#take(ESCAPE))?.[0] ?? "";
    const letter = source[1];
    // Before a `c` that starts no control character, a backslash stands for itself.
    if (letter === undefined) return this.#char("\\\\", "\\");
    if (letter === "b" || letter === "B") return { kind: "assertion", source: this.#modified(source) };
    const literal = CONTROLS[letter] ?? (/\w/.test(letter) ? undefined : letter);
    return literal === undefined ? this.#set(source) : this.#char(source, literal);
  }

  /** Where the pattern has no such group, `\1` and `\k` are characters. */
  #reference(): Pattern | undefined {
    const start = this.#offset;
    const [written, digits, name] = this.#take(REFERENCE) ?? [];
    // The empty alternative matches, so this lists the groups without running the pattern.
    const all = written && new RegExp(`|${this.#source}`, this.#flags).exec("");
    if (!all || !(name ? all.groups : Number(digits) < all.length)) {
      this.#offset = start;
      return undefined;
    }
    const groups = name ? this.#numbersOf(name) : [Number(digits)];
    const bodies = this.#modifiers.length > 0 ? undefined : groups.flatMap((group) => this.#groups[group] ?? []);
    return { kind: "unknown", source: this.#modified("\\1"), groups, bodies };
  }

  // Under the `v` flag a class can hold whole strings, even the empty one.
  #set(source: string): Pattern {
    const holdsStrings = this.#sets && /\\q|\\p\{\w*Emoji/.test(source);
    return holdsStrings ? { kind: "unknown", source: this.#modified(source) } : this.#char(source, undefined);
  }

  #char(source: string, literal: string | undefined): Pattern {
    return { kind: "char", source: this.#modified(source), literal: this.#modifiers.length > 0 ? undefined : literal };
  }

  #modified(source: string): string {
    return this.#modifiers.join("") + source + ")".repeat(this.#modifiers.length);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }
}
