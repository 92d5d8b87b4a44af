import type { ErrorNode, Span } from "@darn/errors";
import { NO_MATCH } from "../graph/match.js";
import type { CustomNode, State } from "../graph/node.js";
import { Findings } from "../machine/findings.js";
import type { MachineOptions } from "../machine/machine.js";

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

/** A generated function. It returns the value, and leaves the offset in its `Registers`: `NO_MATCH` if it failed. */
export type Matcher = (registers: Registers, text: string, offset: number, char: number, depthLeft: number) => unknown;

/** Calls a generated function from outside. */
export function runMatcher(registers: Registers, matcher: Matcher, offset: number, depthLeft: number): unknown {
  const { text } = registers.input;
  return matcher(registers, text, offset, offset < text.length ? text.charCodeAt(offset) : -1, depthLeft);
}

/** How a `.memo()` rule ended. */
export interface Memo {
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

/** What the generated functions of one parse share, and the steps that are too rare to generate code for. */
export class Registers {
  offset = 0;
  char = 0;
  previousEnd: number;
  state: State;
  fuel: number;
  /** How often a callback has been given an object, where the grammar has a `.memo()`. */
  exposures = 0;
  findings: Raised | undefined = undefined;
  memos: Map<Matcher, Map<number, Memo>> | undefined = undefined;
  readonly input: Input;
  readonly codeUnits: Uint16Array;
  readonly source: string | undefined;

  constructor(input: Input, codeUnits: Uint16Array) {
    this.previousEnd = input.start;
    this.state = input.state;
    this.fuel = Math.min(MIN_FUEL + (input.text.length - input.start) * FUEL_PER_CHAR, MAX_FUEL);
    this.input = input;
    this.codeUnits = codeUnits;
    this.source = input.sourceName;
  }

  /** Adds what a `.validate` has said of the text from `start`, or for a name, a context round that text. */
  raise(what: Raised["what"], start: number): void {
    this.findings = { what, start, end: Math.max(start, this.previousEnd), previous: this.findings };
  }

  errors(): ErrorNode[] {
    const all: Raised[] = [];
    for (let raised = this.findings; raised; raised = raised.previous) all.push(raised);
    const findings = new Findings();
    for (const { what, start, end } of all.reverse()) {
      if (typeof what === "string") findings.enclose(what, this.span(start, end));
      else findings.raise(what, start);
    }
    return findings.errors;
  }

  giveUp(): never {
    throw GIVE_UP;
  }

  /** The span from `start`, by default to the end of the last token. */
  span(start: number, end: number = Math.max(start, this.previousEnd)): Span {
    const { source } = this;
    return source === undefined ? { start, end } : { start, end, source };
  }
}

/** Runs a terminal that is written as a function. */
export function scan(registers: Registers, node: CustomNode, offset: number): unknown {
  const { input, previousEnd, state } = registers;
  const result = node.scan({ input: input.text, offset, previousEnd, state });
  // One that looks at the indentation reads it again.
  registers.fuel -= (offset - previousEnd) >> 3;
  registers.offset = result.ok ? result.end : NO_MATCH;
  if (!result.ok) return result.committed && registers.giveUp();
  if (result.end > offset) registers.previousEnd = result.end;
  registers.state = result.state;
  return result.value;
}
