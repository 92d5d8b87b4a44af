import { ANY, ASCII, cached, charsOf, classAt, NON_ASCII, only } from "@darn/combinators/internal";
import type { Block } from "../read/block.js";
import type { Effects } from "../read/effects.js";
import type { ReadFile } from "../read/files.js";
import { type Code, codeOf, type Expression, partsOf, patternOf, type Rule, type Terminal } from "../run/grammar.js";

/** How an expression starts. */
export interface Start {
  /** At any other character it runs no code that matters, and fails or matches nothing. */
  readonly first: bigint;
  readonly mayBeEmpty: boolean;
  /** The ASCII characters of which it is sure to match one, and to yield that. */
  readonly sure: bigint;
}

const UNKNOWN: Start = { first: ANY, mayBeEmpty: true, sure: 0n };

/** What the generated code of one file may take for granted. */
export class Facts {
  readonly #file: ReadFile;
  readonly #starts = new Map<Expression, Start>();
  /** The rules that can come to some code, and to a rule inside itself. */
  readonly acting: ReadonlySet<number>;
  readonly nesting: ReadonlySet<number>;
  /** Those that are apt to be tried twice at one place, where nothing could tell if they ran only once. */
  readonly remembered: ReadonlySet<number>;

  constructor(file: ReadFile) {
    this.#file = file;
    const { rules } = file.data;
    const users = rules.map((): number[] => []);
    const blocks = rules.map((): Block[] => []);
    /** How often each is the operand that ends a round of a list, as in `a ("+" a)*`. Nothing reads that again. */
    const inTails = rules.map(() => 0);
    const importing = new Set<number>();
    const waiting = rules.map(() => 0);
    for (const [index, { body }] of rules.entries()) {
      const all = [body];
      for (const part of all) {
        for (const item of partsOf(part)) all.push(item);
        for (const code of codeOf(part)) blocks[index]?.push(file.blocks[code.index] as Block);
        const tail =
          part.type === "repeat" && part.item.type === "sequence" ? part.item.items.slice(1).at(-1) : undefined;
        if (tail?.type === "rule" && tail.file === undefined) (inTails[tail.index] as number)++;
        if (part.type !== "rule") continue;
        if (part.file !== undefined) importing.add(index);
        else {
          users[part.index]?.push(index);
          (waiting[index] as number)++;
        }
      }
    }
    const flat = waiting.flatMap((count, index) => (count === 0 ? index : []));
    for (const index of flat)
      for (const user of users[index] ?? []) if (--(waiting[user] as number) === 0) flat.push(user);
    this.nesting = new Set(waiting.flatMap((count, index) => (count > 0 ? index : [])));

    const withUsers = (set: Set<number>): Set<number> => {
      for (const index of set) for (const user of users[index] ?? []) set.add(user);
      return set;
    };
    const having = (test: (block: Block, rule: number) => boolean): number[] =>
      blocks.flatMap((own, rule) => (own.some((block) => test(block, rule)) ? rule : []));
    this.acting = withUsers(new Set([...importing, ...having(() => true)]));
    // In a grammar that keeps state, the few blocks that mention it mostly settle the matter, and no other is parsed.
    const { effects } = file;
    const impure = withUsers(
      new Set([...importing, ...having((block) => effects.suspects.has(block) && !effects.of(block).isPure)]),
    );
    const candidates = (): number[] =>
      [...this.nesting].filter(
        (rule) => !impure.has(rule) && (users[rule]?.length ?? 0) - (inTails[rule] as number) > 1,
      );
    if (candidates().length > 0) {
      for (const rule of having((block, rule) => !impure.has(rule) && !effects.of(block).isPure)) impure.add(rule);
      withUsers(impure);
    }
    this.remembered = new Set(candidates());
  }

  effectsOf({ index }: Code): Effects {
    return this.#file.effects.of(this.#file.blocks[index] as Block);
  }

  terminal(index: number): Terminal {
    return this.#file.data.expected[index] as Terminal;
  }

  rule(index: number): Rule {
    return this.#file.data.rules[index] as Rule;
  }

  /** Peggy has refused left recursion, so this ends. */
  startOf(expression: Expression): Start {
    return cached(this.#starts, expression, () => {
      this.#starts.set(expression, UNKNOWN);
      return this.#start(expression);
    });
  }

  #start(expression: Expression): Start {
    switch (expression.type) {
      case "terminal":
        return terminalStart(this.terminal(expression.index));
      case "rule":
        return expression.file === undefined ? this.startOf(this.rule(expression.index).body) : UNKNOWN;
      case "predicate":
        return UNKNOWN;
      case "text":
        return this.#acts(expression.item)
          ? { ...this.startOf(expression.item), sure: 0n }
          : this.startOf(expression.item);
      case "optional":
        return { first: this.startOf(expression.item).first, mayBeEmpty: true, sure: 0n };
      case "lookahead":
        return {
          first: this.#acts(expression.item) ? this.startOf(expression.item).first : 0n,
          mayBeEmpty: true,
          sure: 0n,
        };
      case "choice":
        return expression.items.reduce<Start>(
          (before, item) => {
            const { first, mayBeEmpty, sure } = this.startOf(item);
            const own = before.mayBeEmpty ? 0n : sure & ~before.first;
            return {
              first: before.first | first,
              mayBeEmpty: before.mayBeEmpty || mayBeEmpty,
              sure: before.sure | own,
            };
          },
          { first: 0n, mayBeEmpty: false, sure: 0n },
        );
      case "repeat": {
        const { max, min = max } = expression;
        const item = this.startOf(expression.item);
        if (codeOf(expression).length > 0 || item.mayBeEmpty) return UNKNOWN;
        return { first: item.first, mayBeEmpty: typeof min !== "number" || min === 0, sure: 0n };
      }
      case "sequence": {
        let first = 0n;
        for (const item of expression.items) {
          const start = this.startOf(item);
          first |= start.first;
          if (!start.mayBeEmpty) return { first, mayBeEmpty: false, sure: 0n };
        }
        const isIdle = !expression.action || this.effectsOf(expression.action).isIdle;
        return isIdle ? { first, mayBeEmpty: true, sure: 0n } : UNKNOWN;
      }
    }
  }

  #acts(expression: Expression): boolean {
    if (expression.type === "rule") return expression.file !== undefined || this.acting.has(expression.index);
    return codeOf(expression).length > 0 || partsOf(expression).some((part) => this.#acts(part));
  }
}

function terminalStart(terminal: Terminal): Start {
  const wide = only(NON_ASCII);
  if (terminal.type === "any") return { first: ASCII | wide, mayBeEmpty: false, sure: ASCII };
  if (terminal.type === "class") {
    const { source, flags } = patternOf(terminal);
    const first = charsOf({ kind: "char", source, literal: undefined }, flags);
    return { first, mayBeEmpty: false, sure: first & ASCII };
  }
  const { text, ignoreCase } = terminal;
  if (text === "") return { first: 0n, mayBeEmpty: true, sure: 0n };
  const lower = text.toLowerCase();
  const first = ignoreCase
    ? only(classAt(lower, 0)) | only(classAt(lower.toUpperCase(), 0)) | wide
    : only(classAt(text, 0));
  return { first, mayBeEmpty: false, sure: text.length === 1 && text < "\x80" ? first & ASCII : 0n };
}
