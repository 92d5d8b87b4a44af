import type { ErrorNode, Span } from "@darn/errors";
import type { Op, OpOf } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";
import { NO_MATCH } from "../graph/match.js";
import type { CustomNode, Node, State } from "../graph/node.js";
import { isSameState } from "../graph/same-state.js";
import { Findings } from "../machine/findings.js";
import { fold } from "../machine/fold.js";
import { Machine, type MachineOptions } from "../machine/machine.js";
import type { Place } from "../machine/state.js";
import { EMPTY_TRAIL } from "../machine/trail.js";
import { generate, type Matcher } from "./generate.js";
import { Stretches } from "./stretches.js";

/** Thrown wherever compiled code leaves the parse to the machine. */
export const GIVE_UP = Symbol();

/**
 * How many calls and rounds of a list compiled code may spend for each character. A grammar that needs more is
 * backtracking a lot, and is better off with the machine, which remembers what it has tried.
 */
const FUEL_PER_CHAR = 32;
const MIN_FUEL = 10_000;
/** More would no longer be a small integer to V8. */
const MAX_FUEL = 2 ** 30 - 1;

/** Compiled code recurses on the native stack, so it leaves deeper nesting to the machine. */
const MAX_NATIVE_DEPTH = 512;

/** A `.memo()` rule keeps so many outcomes. Alternatives come back to the latest, and the rest would only load the heap. */
const MEMO_SLOTS = 256;

/** More than one such part of the text is too much to risk reading twice. */
const LARGE_PART = 8;

/** A parser that `.chain` has given this often is worth compiling. Until then, the machine runs it. */
const USES_BEFORE_COMPILING = 32;

export interface Input extends MachineOptions {
  readonly text: string;
  readonly start: number;
  readonly state: State;
}

/** One of the findings on the path that is being taken, the latest first. */
interface Raised {
  readonly what: readonly ErrorNode[] | string;
  readonly start: number;
  readonly end: number;
  readonly previous: Raised | undefined;
}

/** Calls a generated function from outside. */
export function runMatcher(
  registers: Registers,
  matcher: Matcher,
  text: string,
  offset: number,
  depthLeft: number,
): unknown {
  const char = offset < text.length ? text.charCodeAt(offset) : -1;
  return matcher(registers, text, offset, char, Math.min(depthLeft, MAX_NATIVE_DEPTH));
}

interface Memo {
  readonly start: number;
  readonly stateBefore: State;
  readonly value: unknown;
  /** What `exposures` was when the rule ended. */
  readonly exposures: number;
  readonly offset: number;
  readonly char: number;
  /** `NO_MATCH` if the rule matched no token. */
  readonly previousEnd: number;
  readonly state: State;
}

/** A parser that a `.chain` gave. */
interface Sequel {
  /** The parser, made to yield `UNMATCHED` if it fails. So if this fails, it was at a `commit` or a limit. */
  readonly op: Op;
  uses: number;
  matcher?: Matcher;
}

const UNMATCHED = Symbol();
const sequels = new WeakMap<Op, WeakMap<Node, Sequel>>();

/** What the generated functions of one parse share, and the steps that are too rare to generate code for. */
export class Registers {
  offset = 0;
  char = 0;
  previousEnd: number;
  state: State;
  readonly firstState: State;
  fuel: number;
  /** How often a callback has been given an object, where the grammar has a `.memo()`. */
  exposures = 0;
  /** The end of the furthest token on a path that was abandoned. */
  far = 0;
  findings: Raised | undefined = undefined;
  /** Where the matcher that is running was started, and where the latest stretch on its path starts. */
  origin = -1;
  latestStretch = -1;
  readonly codeUnits: Uint16Array;
  readonly source: string | undefined;
  #stretches: Stretches | undefined;
  #until = Infinity;
  readonly #program: Program;
  readonly #input: Input;
  #memos: Map<Matcher, Map<number, Memo>> | undefined;
  #machine: Machine | undefined;

  constructor(program: Program, input: Input, codeUnits: Uint16Array) {
    this.previousEnd = input.start;
    this.state = input.state;
    this.firstState = input.state;
    this.fuel = Math.min(MIN_FUEL + (input.text.length - input.start) * FUEL_PER_CHAR, MAX_FUEL);
    this.codeUnits = codeUnits;
    this.source = input.sourceName;
    this.#program = program;
    this.#input = input;
  }

  get stretches(): Stretches {
    this.#stretches ??= new Stretches(!this.#program.ops.some(({ node }) => node.kind === "memo"));
    return this.#stretches;
  }

  /** Runs a list from `place` for the sake of its stretches, and gives up once they pass `until`. */
  run(list: Matcher, { offset, previousEnd, state }: Place, depthLeft: number, until: number): void {
    Object.assign(this, { previousEnd, state, far: 0, findings: undefined, origin: offset, latestStretch: -1 });
    this.#memos = undefined;
    this.#until = until;
    runMatcher(this, list, this.#input.text, offset, depthLeft);
  }

  /**
   * Notes the items of a list from `first` up to `count`, unless something that was tried on the way got further than
   * they do. Returns whether the next stretch starts after them.
   */
  note(
    list: Op,
    start: number,
    state: State,
    depthLeft: number,
    items: readonly unknown[],
    first: number,
    count: number,
    far: number,
    offset: number,
    previousEnd: number,
    endState: State,
  ): boolean {
    if (offset > this.#until) this.giveUp();
    if (far > previousEnd || previousEnd <= start) return false;
    if (this.findings && this.findings.end >= start) return true;
    const end = { offset, previousEnd, state: endState };
    this.stretches.add({ list, start, state, depthLeft, items, first, count: count - first, end });
    this.latestStretch = start;
    return true;
  }

  /** A callback is about to see the stretches between two offsets. */
  spend(start: number, end: number): void {
    // A list that stopped at a broken item is about to fail the parse, and the machine would have to read it again.
    if (this.far > this.previousEnd && end - start > this.#input.text.length / LARGE_PART) this.giveUp();
    this.stretches.spend(start, end);
    this.latestStretch = this.stretches.latestStart;
  }

  /** Adds what a `.validate` has said of the text from `start`, or for a name, a context round that text. */
  raise(what: Raised["what"], start: number): void {
    this.findings = { what, start, end: Math.max(start, this.previousEnd), previous: this.findings };
  }

  errors(): ErrorNode[] {
    const all: Raised[] = [];
    for (let raised = this.findings; raised; raised = raised.previous) all.push(raised);
    const findings = new Findings();
    const spans = { span: (start: number, end: number): Span => ({ ...this.span(start), end }) };
    for (const { what, start, end } of all.reverse()) {
      if (typeof what === "string") findings.enclose(what, spans, start, end);
      else findings.raise(what, start);
    }
    return findings.errors;
  }

  giveUp(): never {
    throw GIVE_UP;
  }

  /** The span from `start` to the end of the last token. */
  span(start: number): Span {
    const end = Math.max(start, this.previousEnd);
    const { source } = this;
    return source === undefined ? { start, end } : { start, end, source };
  }

  scan(node: CustomNode, offset: number): unknown {
    const result = node.scan({ input: this.#input.text, offset, previousEnd: this.previousEnd, state: this.state });
    // One that looks at the indentation reads it again.
    this.fuel -= (offset - this.previousEnd) >> 3;
    this.offset = result.ok ? result.end : NO_MATCH;
    if (!result.ok) return result.committed && this.giveUp();
    if (result.end > offset) this.previousEnd = result.end;
    this.state = result.state;
    return result.value;
  }

  /**
   * Runs a `.memo()` rule, unless it has run here before. The machine builds a new value for each use of a rule, so one
   * that a callback may have changed, or that the parse may still hold, is not given out again.
   */
  recall(rule: Matcher, start: number, startChar: number, depthLeft: number): unknown {
    this.#memos ??= new Map();
    const byOffset = cached(this.#memos, rule, () => new Map<number, Memo>());
    const { state: stateBefore, previousEnd: endBefore, findings } = this;
    let memo = byOffset.get(start % MEMO_SLOTS);
    const isSpent = typeof memo?.value === "object" && (memo.exposures !== this.exposures || memo.offset === start);
    if (memo?.start !== start || isSpent || !isSameState(memo.stateBefore, stateBefore)) {
      const value = rule(this, this.#input.text, start, startChar, depthLeft);
      if (this.findings !== findings) this.giveUp();
      const { offset, char, state, exposures } = this;
      const previousEnd = this.previousEnd > endBefore ? this.previousEnd : NO_MATCH;
      memo = { start, stateBefore, value, exposures, offset, char, previousEnd, state };
      byOffset.set(start % MEMO_SLOTS, memo);
    }
    this.offset = memo.offset;
    this.char = memo.char;
    if (memo.previousEnd !== NO_MATCH) this.previousEnd = memo.previousEnd;
    this.state = memo.state;
    return memo.value;
  }

  /** Runs the parser that a `.chain` gives for `value`. */
  chain(chain: OpOf<"chain">, value: unknown, offset: number, char: number, depthLeft: number): unknown {
    if (depthLeft < 1 || --this.fuel < 0) this.giveUp();
    if (typeof value === "object") this.exposures++;
    const node = chain.node.next(value);
    const known = cached(sequels, chain, () => new WeakMap<Node, Sequel>());
    const sequel = cached(known, node, (): Sequel => {
      const item: Node = chain.wanted ? node : { kind: "constant", item: node, value: undefined };
      return { op: this.#program.extend({ kind: "optional", item, fallback: UNMATCHED }, chain.scope, true), uses: 0 };
    });
    if (++sequel.uses === USES_BEFORE_COMPILING) sequel.matcher = generate(sequel.op, this.#program).matcher;
    const result = sequel.matcher
      ? sequel.matcher(this, this.#input.text, offset, char, depthLeft - 1)
      : this.#interpret(chain, sequel.op, offset, depthLeft - 1);
    if (result === UNMATCHED) this.offset = NO_MATCH;
    return result;
  }

  #interpret(chain: Op, op: Op, offset: number, depthLeft: number): unknown {
    this.#machine ??= new Machine(this.#program, this.#input.text, this.#input);
    const machine = this.#machine;
    return machine.trail.scratch(() => {
      const start = machine.startAt(op, offset, this.state);
      const place = { ...start.place, previousEnd: this.previousEnd };
      // The frame that the machine would be in, had it come to the chain by itself.
      const frame = {
        op: chain,
        parent: undefined,
        index: 1,
        place,
        trail: EMPTY_TRAIL,
        depth: machine.maxDepth - depthLeft,
        inner: undefined,
        undo: undefined,
        deadFrom: -1,
      };
      const result = machine.run({ ...start, place, frame });
      if (result.outcome !== "finished") this.giveUp();
      this.far = Math.max(this.far, result.latest.place.previousEnd);
      const { values, errors } = fold(machine, EMPTY_TRAIL, result.trail);
      if (errors.length > 0) this.giveUp();
      ({ offset: this.offset, previousEnd: this.previousEnd, state: this.state } = result.place);
      return values[0];
    });
  }
}
