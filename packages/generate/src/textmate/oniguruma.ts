import { type AST, RegExpParser } from "@eslint-community/regexpp";

/** A part of a pattern that Oniguruma has no form for. The message names it. */
export class Inexpressible extends Error {}

const WORD = "A-Za-z0-9_";

/** Older engines lack these properties. The categories differ from them in a few dozen rare characters. */
const PROPERTIES: Readonly<Record<string, string>> = {
  ID_Start: "\\p{L}\\p{Nl}",
  ID_Continue: "\\p{L}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}",
};

export const WORD_CHARACTERS: string = PROPERTIES.ID_Continue as string;

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** A character that means itself, in a class or outside. */
function escapeChar(code: number): string {
  if (code < 0x20 || code > 0x7e) return `\\x{${code.toString(16).toUpperCase()}}`;
  return String.fromCharCode(code).replace(/[\\^$.*+?()[\]{}|&-]/, "\\$&");
}

export const escapeText = (text: string): string =>
  Array.from(text, (char) => escapeChar(char.codePointAt(0) ?? 0)).join("");

/**
 * A JavaScript pattern in Oniguruma's syntax. It has groups that capture only if it refers back to one, and must then
 * be the first with any in the pattern that it goes into. Throws `Inexpressible`.
 */
export function toOniguruma({ source, flags }: RegExp): string {
  const modes = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, modes);
  const text = new Translator(flags, /\\[1-9k]/.test(source)).alternatives(pattern);
  return flags.includes("i") ? `(?i:${text})` : pattern.alternatives.length > 1 ? `(?:${text})` : text;
}

class Translator {
  readonly #flags: string;
  readonly #captures: boolean;
  readonly #groups: AST.CapturingGroup[] = [];

  constructor(flags: string, captures: boolean) {
    this.#flags = flags;
    this.#captures = captures;
  }

  alternatives({ alternatives }: { readonly alternatives: readonly AST.Alternative[] }): string {
    // Without the `u` flag an emoji is two elements, which are joined again here.
    const pairs = /\\x\{(D[89AB]..)\}\\x\{(D[C-F]..)\}/g;
    const join = (_: string, ...halves: string[]): string =>
      escapeText(String.fromCharCode(...halves.slice(0, 2).map((half) => Number.parseInt(half, 16))));
    return alternatives
      .map(({ elements }) =>
        elements
          .map((element) => this.#element(element))
          .join("")
          .replace(pairs, join),
      )
      .join("|");
  }

  #element(node: AST.Element): string {
    switch (node.type) {
      case "Character":
        return escapeChar(node.value);
      case "CharacterSet":
        if (node.kind === "any") return this.#flags.includes("s") ? "[\\s\\S]" : "[^\\r\\n]";
        return `[${this.#member(node)}]`;
      case "CharacterClass": {
        const members = node.elements.map((member) => this.#member(member)).join("");
        if (members === "") return node.negate ? "[\\s\\S]" : "(?!)";
        return `[${node.negate ? "^" : ""}${members}]`;
      }
      case "CapturingGroup":
        this.#groups.push(node);
        return `(${this.#captures ? "" : "?:"}${this.alternatives(node)})`;
      case "Group":
        if (node.modifiers) throw new Inexpressible("flags inside a pattern");
        return `(?:${this.alternatives(node)})`;
      case "Backreference": {
        const number = this.#groups.indexOf([node.resolved].flat()[0] as AST.CapturingGroup) + 1;
        return number === 0 ? "" : `(?:\\${number})`;
      }
      case "Quantifier":
        return (
          this.#element(node.element) +
          quantifier(node.min, node.max) +
          (node.greedy || node.min === node.max ? "" : "?")
        );
      case "Assertion":
        return this.#assertion(node);
      case "ExpressionCharacterClass":
        throw new Inexpressible("an operation on sets of characters");
    }
  }

  #assertion(node: AST.Assertion): string {
    switch (node.kind) {
      case "start":
        return "^";
      case "end":
        return "$";
      case "word":
        return node.negate
          ? `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`
          : `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
      case "lookahead":
        return `(?${node.negate ? "!" : "="}${this.alternatives(node)})`;
      case "lookbehind": {
        const isPlain = ({ type }: AST.Element): boolean => type.startsWith("Character");
        if (!node.alternatives.every(({ elements }) => elements.every((item) => isPlain(item) || item.raw === "^")))
          throw new Inexpressible("a lookbehind that is more than a few characters in a row");
        return `(?<${node.negate ? "!" : "="}${this.alternatives(node)})`;
      }
    }
  }

  #member(node: AST.CharacterClassElement): string {
    if (node.type === "Character") return isSurrogate(node.value) ? "" : escapeChar(node.value);
    if (node.type === "CharacterClassRange") return this.#range(node.min.value, node.max.value);
    if (node.type !== "CharacterSet") throw new Inexpressible("a class inside a class, or a class of strings");
    switch (node.kind) {
      case "digit":
        return node.negate ? "\\x{0}-/:-\\x{10FFFF}" : "0-9";
      case "word":
        return node.negate ? "\\x{0}-/:-@\\[-\\^`\\{-\\x{10FFFF}" : WORD;
      case "space":
        return node.negate ? "\\S" : "\\s";
      case "property": {
        if (node.strings) throw new Inexpressible("a property of strings");
        const name = node.value ?? node.key;
        const spelt = node.negate ? undefined : PROPERTIES[name.replace(/^X/, "")];
        return spelt ?? `\\${node.negate ? "P" : "p"}{${name}}`;
      }
    }
  }

  /** JavaScript may read code units, where Oniguruma reads code points: a range with the surrogates takes all emoji. */
  #range(min: number, max: number): string {
    const between = (from: number, to: number): string => (from <= to ? `${escapeChar(from)}-${escapeChar(to)}` : "");
    if (max < 0xd800 || min > 0xdfff) return between(min, max);
    const astral = /[uv]/.test(this.#flags) ? "" : between(0x10000, 0x10ffff);
    return between(min, 0xd7ff) + between(0xe000, max) + astral;
  }
}

export function quantifier(min: number, max: number): string {
  if (max === Infinity) return min === 0 ? "*" : min === 1 ? "+" : `{${min},}`;
  return min === 0 && max === 1 ? "?" : min === max ? `{${min}}` : `{${min},${max}}`;
}
