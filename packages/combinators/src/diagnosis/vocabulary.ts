import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import { child, type Group, isTerminal, literalOf, type Op, unwrap } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { type Caller, type Role, roleUnder } from "../analysis/roles.js";
import { isWord } from "../graph/match.js";
import type { Node } from "../graph/node.js";
import type { Machine } from "../machine/machine.js";

/** The terminals of a grammar that match the same texts. */
export interface Kind {
  /** Its index in `kinds`. */
  readonly id: number;
  /** Names it in stored statistics. */
  readonly key: string;
  readonly ops: Op[];
  /** What it matches, where that is one text. */
  readonly text: string | undefined;
  /** For a token that has no place in the parse. It is a bracket only if it is one wherever it stands. */
  role: Role;
  /** What it is where its role is that of a value. */
  readonly value: "name" | "string" | "constant";
}

/** The ids of the kinds that every grammar has: either end of the text, a line break, and what no terminal matches. */
export const EDGE = 0;
export const LINE_BREAK = 1;
export const UNKNOWN = 2;

const vocabularies = new WeakMap<Program, Vocabulary>();

export function vocabularyOf(machine: Machine): Vocabulary {
  const vocabulary = vocabularies.get(machine.program) ?? new Vocabulary(machine);
  vocabularies.set(machine.program, vocabulary);
  return vocabulary;
}

/** What a grammar's terminals say about its tokens, with no regard to where they may stand. */
export class Vocabulary {
  readonly kinds: Kind[] = [
    { id: EDGE, key: "edge", ops: [], text: undefined, role: "value", value: "name" },
    { id: LINE_BREAK, key: "line break", ops: [], text: "\n", role: "line break", value: "name" },
    { id: UNKNOWN, key: "unknown", ops: [], text: undefined, role: "value", value: "name" },
  ];
  /** Closers by opener. */
  readonly pairs = new Map<string, string>();
  readonly openers: readonly Kind[];
  readonly groups: readonly Group[];
  /** The groups whose closer is more than one literal. */
  readonly phrases: readonly Group[];
  /** The last characters of closers, but for those that prose has too. */
  readonly closingMarks: readonly string[];
  readonly keywords = new Set<string>();
  /** The literals of several characters that are no words. */
  readonly symbols: readonly string[];
  /** The keywords that are no names. */
  readonly reserved = new Set<string>();
  /** The alternatives of the trivia of every scope. */
  readonly trivia: readonly Op[];
  /** The terminals that take nearly any text, as those of a template do. */
  readonly freeText = new Set<Node>();
  /** Those of them that stand where nothing is skipped, so that text is the rule there and tokens the exception. */
  readonly freeKinds: readonly Kind[];
  /** Trivia that can keep two tokens apart. */
  readonly spacer: string | undefined;
  /** Some rule looks at how a line is indented. */
  readonly readsIndentation: boolean;
  readonly #byKey = new Map(this.kinds.map((kind) => [kind.key, kind]));
  readonly #byNode = new Map<Node, Kind>();
  readonly #terminals: readonly Op[];
  readonly #byCharClass: (readonly Op[])[] = [];

  constructor(machine: Machine) {
    const roles = new Map<Kind, Role[]>();
    const uses = usesIn(machine.program);
    const scopes = [...new Set(machine.program.ops.map(({ scope }) => scope))];
    this.trivia = [...new Set(scopes.flatMap(({ trivia }) => trivia))];
    this.spacer = [" ", "\t"].find((text) => scopes.some((scope) => machine.isTrivia(scope, text)));
    this.readsIndentation = uses.some(({ op }) => op.kind === "custom" && op.node.startsLine);
    for (const { op, caller } of uses) {
      if (!isTerminal(op) || op.kind === "end" || (op.kind === "custom" && op.node.zeroWidth)) continue;
      const kind = this.#byNode.get(op.node) ?? this.#add(op, textOf(machine, op));
      if (kind.text === undefined || kind.id === LINE_BREAK || op.scope.peeking) continue;
      if (!roles.has(kind)) roles.set(kind, []);
      roles.get(kind)?.push(roleUnder(caller));
    }
    for (const [kind, played] of roles) kind.role = usualRole(played);

    const all = this.kinds.flatMap(({ ops }) => ops).filter(({ kind }) => kind !== "custom");
    const open = all.filter((op) => literalOf(op) === undefined);
    for (const op of open) if (takesAnything(machine, op)) this.freeText.add(op.node);
    const isText = ({ node, scope }: Op): boolean => this.freeText.has(node) && scope.trivia.length === 0;
    this.freeKinds = this.kinds.filter(({ ops }) => ops.some((op) => isText(op) && machine.accepts(op, "a\na")));
    const patterns = open.filter(({ node }) => !this.freeText.has(node));
    this.#terminals = [...all.filter((op) => literalOf(op) !== undefined), ...patterns];
    for (const { text } of this.kinds) if (text && /^\p{L}[\p{L}\d_]+$/u.test(text)) this.keywords.add(text);
    this.symbols = this.kinds.flatMap(({ text = "" }) => (/^[^\w\s]{2,}$/.test(text) ? text : []));
    const filters = new Map<Node, Op>();
    for (const { op } of uses) {
      for (const { opener, closer } of op.groups) {
        if (opener && closer && this.roleOf(opener) === "opener" && this.roleOf(closer) === "closer")
          this.pairs.set(opener, closer);
      }
      if (op.kind === "filter" && isTerminal(unwrap(op))) filters.set(op.node, op);
    }
    this.groups = [...new Set(uses.flatMap(({ op }) => (op.scope.peeking ? [] : op.groups)))];
    const marks = this.groups.flatMap(({ closer, phrase }) => phrase?.at(-1)?.at(-1) ?? closer?.at(-1) ?? []);
    this.closingMarks = [...new Set(marks)].filter((mark) => !/[\w\s\0)"']/.test(mark));
    this.phrases = this.groups.filter(({ phrase }) => phrase);
    this.openers = [...this.pairs.keys()].map((text) => this.literal(text) as Kind);
    for (const filter of filters.values()) {
      const refuses = (word: string): boolean => !machine.accepts(filter, word) && machine.accepts(child(filter), word);
      for (const word of this.keywords) if (refuses(word)) this.reserved.add(word);
    }
  }

  /** The terminals that may cut a token at `offset`. Literals come first, so that a keyword wins over a name. */
  terminalsAt(input: string, offset: number): readonly Op[] {
    const charClass = classAt(input, offset);
    this.#byCharClass[charClass] ??= this.#terminals.filter((op) => viability(op)[charClass] === 1);
    return this.#byCharClass[charClass];
  }

  /** A terminal that a `.chain` made during the parse has a kind only if the rest of the grammar has its text too. */
  kindOf(op: Op | undefined): Kind {
    const text = op && !this.#byNode.has(op.node) ? literalOf(op) : undefined;
    return (text === undefined ? op && this.#byNode.get(op.node) : this.literal(text)) ?? (this.kinds[UNKNOWN] as Kind);
  }

  literal(text: string): Kind | undefined {
    return this.#byKey.get(keyOfText(text));
  }

  roleOf(text: string | undefined): Role | undefined {
    return text === undefined ? undefined : this.literal(text)?.role;
  }

  #add(op: Op, text: string | undefined): Kind {
    const pattern =
      op.kind === "regex" ? `/${op.node.pattern.source}/` : `${op.name ?? "token"} ${op.first.toString(36)}`;
    const key = text === undefined ? pattern : keyOfText(text);
    const starts = (chars: string): boolean => [...chars].some((char) => viability(op)[classAt(char, 0)] === 1);
    const value = text !== undefined ? "constant" : starts("zZ") ? "name" : starts("\"'`") ? "string" : "constant";
    const kind = this.#byKey.get(key) ?? { id: this.kinds.length, key, ops: [], text, role: "value", value };
    if (kind.id === this.kinds.length) this.kinds.push(kind);
    if (!kind.ops.some((other) => matchAlike(other, op))) kind.ops.push(op);
    this.#byKey.set(key, kind);
    this.#byNode.set(op.node, kind);
    return kind;
  }
}

const keyOfText = (text: string): string => (/^[\r\n]+$/.test(text) ? "line break" : `'${text}'`);

function matchAlike({ node: a }: Op, { node: b }: Op): boolean {
  if (a.kind === "regex" && b.kind === "regex") return String(a.pattern) === String(b.pattern);
  return (
    a.kind === "text" &&
    b.kind === "text" &&
    a.text === b.text &&
    a.keyword === b.keyword &&
    !a.caseless === !b.caseless
  );
}

/** Each use of an op outside tokens and known mistakes, under the first stack that leads to its parent. */
export function usesIn({ root }: Program): { op: Op; caller: Caller | undefined }[] {
  const uses = [{ op: root, caller: undefined as Caller | undefined }];
  const seen = new Set<Op>();
  for (const { op, caller } of uses) {
    if (op.kind === "mistake" || (seen.has(op) && !isTerminal(unwrap(op)))) continue;
    seen.add(op);
    for (const [index, item] of op.children.entries()) uses.push({ op: item, caller: { op, index, parent: caller } });
  }
  return uses.filter(({ op }) => !op.scope.raw);
}

function usualRole(played: readonly Role[]): Role {
  const counts = new Map<Role, number>();
  for (const role of played) counts.set(role, (counts.get(role) ?? 0) + 1);
  if (counts.size > 1) for (const bracket of ["opener", "closer"] as const) counts.delete(bracket);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "required";
}

/** The text of a literal, or of a pattern that stands for a line break, a space, one symbol or one keyword. */
function textOf(machine: Machine, op: Op): string | undefined {
  const literal = literalOf(op);
  if (literal !== undefined || op.kind === "custom") return literal;
  // As in token(seq("if", not(letter))).
  const inner = op.kind === "token" ? unwrap(child(op)) : op;
  const word = inner.kind === "seq" && inner.shortest === 1 ? literalOf(child(inner)) : undefined;
  const isWhole = inner.children.every((item, index) => index === 0 || unwrap(item).kind === "lookahead");
  if (word && isWhole) return word;
  const starts: string[] = [];
  for (let code = 0; code < 128; code++) if ((op.first >> BigInt(code)) & 1n) starts.push(String.fromCharCode(code));
  if (starts.some(isWord)) return undefined;
  if (starts.includes("\n") && machine.accepts(op, "\n")) return machine.accepts(op, " ") ? " " : "\n";
  const [only = " ", ...others] = starts.filter((char) => char.trim() !== "");
  return others.length === 0 && machine.accepts(op, only) && !machine.accepts(op, `${only}a`) ? only : undefined;
}

/** A terminal such as "the rest of the line" would swallow every other token. */
function takesAnything(machine: Machine, op: Op): boolean {
  const takes = (text: string): boolean => machine.accepts(op, text) || machine.accepts(op, text.toUpperCase());
  return takes("a b") || (takes("a") && (takes("(") || takes("a,a;")));
}
