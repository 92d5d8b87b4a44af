import {
  child,
  classAt,
  continuesWord,
  Empty,
  type Fence,
  fencesOf,
  isTransparent,
  type Machine,
  matchPattern,
  type Op,
  type OpOf,
  only,
  shown,
  viability,
  vocabularyOf,
} from "@darn/combinators/internal";
import type { Diagnostic } from "@darn/errors";
import type { TextMateRule } from "./format.js";
import { escapeText, Inexpressible, quantifier, toOniguruma, WORD_CHARACTERS } from "./oniguruma.js";

const ASCII = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** The op under the wrappers that a highlighter has no use for. */
function bare(op: Op): Op {
  let inner = op;
  while ((isTransparent(inner) && inner.kind !== "filter") || inner.kind === "token" || inner.kind === "update")
    inner = child(inner);
  return inner;
}

const alternativesIn = (op: Op): Op[] =>
  bare(op).kind === "choice" ? bare(op).children.flatMap(alternativesIn) : [op];

const partsIn = (op: Op): Op[] => (bare(op).kind === "seq" ? bare(op).children.flatMap(partsIn) : [bare(op)]);

/** Turns the terminals of a grammar into rules with no scope of their own, and notes what is lost on the way. */
export class TokenRules {
  /** The rules that others include, for tokens that hold themselves. */
  readonly repository: Record<string, TextMateRule> = {};
  /** A token has code in it. Brackets must then nest, or a closer in the code would end it. */
  embedsCode = false;
  readonly #warnings = new Map<string, Diagnostic>();
  readonly #machine: Machine;
  readonly #suffix: string;
  /** The fenced parts that are being written, with the names of those that hold themselves. */
  readonly #open = new Map<Op, string | undefined>();

  constructor(machine: Machine, suffix: string) {
    this.#machine = machine;
    this.#suffix = suffix;
  }

  get warnings(): Diagnostic[] {
    return [...this.#warnings.values()];
  }

  warn(code: string, message: string): void {
    this.#warnings.set(message, { severity: "warning", code: `textmate/${code}`, message });
  }

  /** The rules that match a terminal, in order. There are none if it cannot be expressed. */
  rulesFor(op: Op, name: string | undefined): TextMateRule[] {
    const what = name ?? shown(op);
    return alternativesIn(op).flatMap((item) => {
      const fences = fencesOf(this.#machine, item);
      try {
        const rule = this.#fenced(item, what);
        if (rule) return rule;
        if (!fences.some(({ isMultiline }) => isMultiline))
          return { match: this.#solid(item) + this.patternOf(item, what) };
        return [
          ...fences.filter(({ isMultiline }) => isMultiline).map(ruleOfFence),
          { match: this.patternOf(item, what) },
        ];
      } catch (thrown) {
        if (!(thrown instanceof Inexpressible)) throw thrown;
        const known = fences.map(({ open, close }) => `\`${open}\u2026${close}\``).join(", ");
        const outcome = fences.length > 0 ? `is known only as ${known}` : "gets no colour";
        this.warn("token", `${what} ${outcome}: a TextMate grammar cannot express ${thrown.message}`);
        return fences.map(ruleOfFence);
      }
    });
  }

  /** A pattern for what an op matches within one line. As in a parse, no part gives back what it has matched. */
  patternOf(op: Op, what: string, path: readonly Op[] = []): string {
    const inner = bare(op);
    if (path.includes(inner)) throw new Inexpressible("a token that holds itself");
    const of = (item: Op): string => this.patternOf(item, what, [...path, inner]);
    switch (inner.kind) {
      case "text":
        return textPattern(inner);
      case "regex": {
        const pattern = toOniguruma(inner.node.pattern);
        if (path.length > 0 && /\(\?:\\\d+\)/.test(pattern))
          throw new Inexpressible("a back-reference in a part of a token");
        return path.length > 0 ? `(?>${pattern})` : pattern;
      }
      case "end":
        return "$";
      case "seq":
        return inner.children.map(of).join("");
      case "choice":
        return inner.children.length === 0 ? "(?!)" : `(?>${inner.children.map(of).join("|")})`;
      case "optional":
        return `(?:${of(child(inner))})?+`;
      case "repeat":
        return listPattern(inner, inner.children.map(of));
      case "lookahead":
        return `(?${inner.node.negated ? "!" : "="}${of(child(inner))})`;
      case "filter":
        return this.#refusals(inner, what) + this.patternOf(child(inner), what, path);
      case "mistake":
        return "(?!)";
      case "custom":
        if (inner.node.zeroWidth) return "";
        throw new Inexpressible("a parser that is a function");
      default:
        throw new Inexpressible(inner.kind === "chain" ? "what a `.chain` goes on with" : "trivia inside a token");
    }
  }

  /** A rule for an opener, a list or a piece of the language, and a closer. It can span lines, and show escapes. */
  #fenced(op: Op, what: string): TextMateRule | undefined {
    const whole = bare(op);
    if (this.#open.has(whole)) {
      const name = this.#open.get(whole) ?? `nested-${this.#open.size}-${Object.keys(this.repository).length}`;
      this.#open.set(whole, name);
      return { include: `#${name}` };
    }
    const parts = whole.kind === "seq" ? partsIn(whole) : [];
    const at = parts.findLastIndex(
      (part) =>
        part.kind === "skipping" ||
        (part.kind === "repeat" && part.children.length === 1 && part.node.max === Infinity),
    );
    const [opener, body, closer] = [parts.slice(0, at), parts[at], parts.slice(at + 1)];
    const isSolid = (ends: readonly Op[]): boolean => ends.some(({ empty }) => empty === Empty.Never);
    if (!body || !isSolid(opener) || !isSolid(closer)) return undefined;
    if (body.kind === "repeat" && this.#open.size === 0 && fencesOf(this.#machine, op).length === 0) return undefined;
    const [begin, end] = [opener, closer].map((ends) =>
      ends.map((part) => this.patternOf(part, what, [whole])).join(""),
    );
    if (body.kind === "skipping") {
      this.embedsCode = true;
      return { begin, end, contentName: `meta.embedded.${this.#suffix}`, patterns: [{ include: "$self" }] };
    }
    this.#open.set(whole, undefined);
    try {
      const patterns = alternativesIn(child(body)).map((piece) => this.#piece(piece, what));
      const isMultiline = viability(child(body))[classAt("\n", 0)] === 1;
      const rule = { begin, end: isMultiline ? end : `${end}|$`, applyEndPatternLast: true, patterns };
      const name = this.#open.get(whole);
      if (name !== undefined) this.repository[name] = rule;
      return rule;
    } finally {
      this.#open.delete(whole);
    }
  }

  #piece(op: Op, what: string): TextMateRule {
    const isEscape = op.first === only("\\".charCodeAt(0));
    const fenced =
      isEscape && !partsIn(op).some(({ kind }) => kind === "skipping") ? undefined : this.#fenced(op, what);
    return (
      fenced ?? {
        ...(isEscape && { name: `constant.character.escape.${this.#suffix}` }),
        match: this.patternOf(op, what),
      }
    );
  }

  /** A highlighter stops at a match of nothing, so a pattern that has one must start with a character of its own. */
  #solid({ empty, first }: Op): string {
    if (empty === Empty.Never) return "";
    const others = ASCII.filter((_, code) => (first & only(code)) === 0n).join("");
    return others === "" ? "(?=.)" : `(?=[^${escapeText(others)}])`;
  }

  /** A lookahead that rules out the words of the grammar which a filter refuses. */
  #refusals(filter: OpOf<"filter">, what: string): string {
    const machine = this.#machine;
    if (!filter.node.refusesKeywords && !filter.node.closesTag)
      this.warn("filter", `${what} is coloured even where its \`.filter\` refuses it`);
    const refused = vocabularyOf(machine).kinds.flatMap(({ text, ops: [op] }) => {
      const isRefused = op && text && machine.accepts(child(filter), text) && !machine.accepts(filter, text);
      return isRefused
        ? machine.accepts(filter, text.toUpperCase()) || machine.accepts(filter, text.toLowerCase())
          ? escapeText(text)
          : `(?i:${escapeText(text)})`
        : [];
    });
    return refused.length === 0
      ? ""
      : `(?!(?:${refused.join("|")})${boundary((text) => machine.probe(child(filter), text), "a")})`;
  }
}

/** A lookahead that holds where a word cannot go on. `endOf` says how far a word in a text reaches. */
export function boundary(endOf: (text: string) => number, word: string): string {
  const marks = ASCII.filter((char) => !continuesWord(char, 0) && endOf(`${word}${char}a`) > word.length);
  return `(?![${WORD_CHARACTERS}${escapeText(marks.join(""))}])`;
}

function textPattern({ node: { text, keyword, caseless }, matcher }: OpOf<"text">): string {
  const pattern = caseless ? `(?i:${escapeText(text)})` : escapeText(text);
  return keyword ? pattern + boundary((longer) => (matcher ? matchPattern(matcher, longer, 0) : 0), text) : pattern;
}

function listPattern({ node: { min, max, trailing } }: OpOf<"repeat">, [item, separator]: readonly string[]): string {
  if (separator === undefined || max === 0) return `(?>(?:${item})${quantifier(min, max)})`;
  const rest = `(?:${separator}${item})${quantifier(Math.max(0, min - 1), max - 1)}`;
  return `(?>(?:${item}${rest}${trailing ? `(?:${separator})?` : ""})${min === 0 ? "?" : ""})`;
}

function ruleOfFence({ open, close, isMultiline, hasEscapes }: Fence): TextMateRule {
  const end = escapeText(close) + (isMultiline ? "" : "|$");
  return { begin: escapeText(open), end, ...(hasEscapes && { patterns: [{ match: "\\\\[\\s\\S]" }] }) };
}
