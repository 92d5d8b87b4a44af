import type { ErrorNode, Span } from "@darn/errors";
import { classAt } from "../analysis/char-set.js";
import { viability } from "../analysis/first.js";
import type { Op, Scope } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";
import { matchPattern, matchText, NO_MATCH, PatternOverflow } from "../graph/match.js";
import { NO_STATE, type Node, type State } from "../graph/node.js";
import { enter } from "./enter.js";
import { fold } from "./fold.js";
import { fail, succeed } from "./leave.js";
import { Run, type Step } from "./run.js";
import type { MemoTable, Patch, Place, Recorder, RunOptions, RunResult, Session, Snapshot } from "./state.js";
import { EMPTY_TRAIL, Trail } from "./trail.js";

interface Matched {
  readonly value: unknown;
  readonly end: number;
  readonly state: State;
  readonly errors: readonly ErrorNode[];
}

export interface MachineOptions {
  readonly maxDepth: number;
  readonly sourceName?: string | undefined;
  readonly logsTokens?: boolean;
  readonly state?: State;
}

const rereadings = new WeakMap<Node, Node>();

/** The engine that defines the semantics. It has an explicit stack, and can go on from any snapshot. */
export class Machine implements Session {
  readonly program: Program;
  readonly input: string;
  readonly maxDepth: number;
  readonly logsTokens: boolean;
  readonly trail: Trail;
  readonly patches: Patch[] = [];
  readonly asides = new Map<number, number>();
  readonly memos: MemoTable = new Map();
  recorder: Recorder | undefined = undefined;
  steps = 0;
  /** The state that the parse starts with. Trivia, and tokens that are matched out of turn, see this. */
  readonly state: State;
  readonly #sourceName: string | undefined;
  #unpatched: Machine | undefined;
  #isMadeUp = false;

  constructor(program: Program, input: string, options: MachineOptions) {
    this.program = program;
    this.input = input;
    this.maxDepth = options.maxDepth;
    this.logsTokens = options.logsTokens ?? false;
    this.state = options.state ?? NO_STATE;
    this.trail = new Trail(program.ops);
    this.#sourceName = options.sourceName;
  }

  span(start: number, end: number): Span {
    return this.#sourceName === undefined ? { start, end } : { start, end, source: this.#sourceName };
  }

  /** The snapshot from which `op` runs by itself at `offset`. */
  startAt(op: Op, offset: number, state: State): Snapshot {
    const place = {
      offset,
      previousEnd: offset,
      patchIndex: 0,
      state,
      matched: this.program.isLexed ? offset : undefined,
    };
    return {
      op,
      frame: undefined,
      place,
      trail: EMPTY_TRAIL,
      scope: op.leadingScopes.at(-1) ?? op.scope,
      terminal: undefined,
      start: offset,
      serial: 0,
      passed: 0,
      previous: undefined,
    };
  }

  run(from: Snapshot, options: RunOptions = {}): RunResult {
    const run = new Run(this, from, options);
    const firstStep = run.steps;
    const maxSteps = firstStep + (options.maxSteps ?? Infinity);
    try {
      drive(run, from.op ?? true, maxSteps);
    } catch (thrown) {
      // A run with a budget, or on a text that is made up, is only a trial. It fails, and the parse goes on.
      const isTrial = maxSteps < Infinity || this.#isMadeUp;
      if (!isTrial || !(thrown instanceof PatternOverflow)) throw thrown;
      return run;
    } finally {
      this.steps += run.steps - firstStep;
    }
    if (run.outcome === "failed" && run.rewinds >= 0 && run.doomedAt > run.lastTouch) {
      for (const frame of run.doomed) frame.deadFrom = run.origin;
    }
    return run;
  }

  skipTrivia(scope: Scope, start: number, findings?: ErrorNode[]): number {
    let offset = this.#skipOwn(scope, start, findings);
    if (this.asides.size === 0 || scope.raw) return offset;
    for (let end = this.asides.get(offset); end !== undefined; end = this.asides.get(offset))
      offset = this.#skipOwn(scope, end, findings);
    return offset;
  }

  #skipOwn({ trivia }: Scope, start: number, findings: ErrorNode[] | undefined): number {
    let offset = start;
    for (let index = 0; index < trivia.length; index++) {
      const op = trivia[index] as Op;
      if (viability(op)[classAt(this.input, offset)] === 0 || op.kind === "mistake") continue;
      const end = this.#endOf(op, offset);
      if (end <= offset) continue;
      if (findings && op.validates) findings.push(...(this.match(op, offset, this.state)?.errors ?? []));
      offset = end;
      index = -1;
    }
    return offset;
  }

  /** Where an op that is entered at `offset` starts, past the trivia of any scope that it opens. */
  startOf(op: Op, offset: number): number {
    let start = offset;
    for (const scope of op.leadingScopes) start = this.skipTrivia(scope, start);
    return start;
  }

  /** Whether the whole of another text is trivia. */
  isTrivia(scope: Scope, text: string): boolean {
    let rest = text;
    for (let end = 1; rest !== "" && end > 0; rest = rest.slice(end))
      end = Math.max(0, ...scope.trivia.map((op) => (op.kind === "mistake" ? 0 : this.probe(op, rest))));
    return rest === "";
  }

  patchAt({ patchIndex, offset }: Place): Patch | undefined {
    const patch = this.patches[patchIndex];
    return patch && patch.start <= offset ? patch : undefined;
  }

  /**
   * Where the last token of `op` ends if it matches the unpatched input at `offset`, or `NO_MATCH`. The parse may never
   * try it there, so a pattern that runs out of room does not match.
   */
  matchEnd(op: Op, offset: number): number {
    try {
      return this.#endOf(op, offset);
    } catch (thrown) {
      if (thrown instanceof PatternOverflow) return NO_MATCH;
      throw thrown;
    }
  }

  #endOf(op: Op, offset: number): number {
    if (op.kind === "text") return matchText(op, this.input, offset, this);
    if (op.matcher) return matchPattern(op.matcher, this.input, offset, this);
    return this.#alone(op, offset, this.state, (result) => result.place.previousEnd) ?? NO_MATCH;
  }

  /** Runs `op` by itself on the unpatched input, and builds its value. */
  match(op: Op, offset: number, state: State): Matched | undefined {
    return this.#alone(op, offset, state, ({ trail, place }, machine) => {
      const { values, errors } = fold(machine, EMPTY_TRAIL, trail);
      return { value: values[0], end: place.previousEnd, state: place.state, errors };
    });
  }

  reread(node: Node, text: string, start: number): Matched | undefined {
    const op = this.program.extend(
      cached(rereadings, node, () => ({ kind: "token", item: node })),
      undefined,
      true,
    );
    const inPlace = this.input.startsWith(text, start) ? this.match(op, start, this.state) : undefined;
    if (inPlace?.end === start + text.length) return inPlace;
    const apart = this.on(text, (machine) => machine.match(op, 0, this.state));
    return apart && { ...apart, errors: [] };
  }

  /** Whether `op` matches the whole of another text. */
  accepts(op: Op, text: string): boolean {
    return this.probe(op, text) === text.length;
  }

  /** Where `op` ends in a text that is made up, or `NO_MATCH`. A callback that throws for such a text refuses it. */
  probe(op: Op, text: string): number {
    try {
      if (op.matcher && op.kind !== "text") return matchPattern(op.matcher, text, 0, this);
      if (viability(op)[classAt(text, 0)] === 0) return NO_MATCH;
      return this.on(text, (machine) => machine.matchEnd(op, 0));
    } catch {
      return NO_MATCH;
    }
  }

  matchPatch(op: Op, text: string, state: State): { value: unknown } | undefined {
    if (viability(op)[classAt(text, 0)] === 0) return undefined;
    if (op.kind === "text") return matchText(op, text, 0, this) === text.length ? { value: op.node.text } : undefined;
    if (op.matcher) return this.accepts(op, text) ? { value: text } : undefined;
    const match = this.on(text, (machine) => machine.match(op, 0, state));
    return match?.end === text.length ? match : undefined;
  }

  /** Uses a machine for the same grammar on another text. Its steps count as this one's. */
  on<Result>(text: string, use: (machine: Machine) => Result): Result {
    const machine = new Machine(this.program, text, {
      maxDepth: this.maxDepth,
      sourceName: this.#sourceName,
      state: this.state,
    });
    machine.#isMadeUp = text !== this.input;
    const result = use(machine);
    this.steps += machine.steps;
    return result;
  }

  #alone<T>(op: Op, offset: number, state: State, read: (result: RunResult, on: Machine) => T): T | undefined {
    this.#unpatched ??= this.on(this.input, (machine) => machine);
    const machine = this.#unpatched;
    return machine.trail.scratch(() => {
      const before = machine.steps;
      try {
        const result = machine.run(machine.startAt(op, offset, state));
        return result.outcome === "finished" ? read(result, machine) : undefined;
      } finally {
        this.steps += machine.steps - before;
      }
    });
  }
}

/** Takes steps until the run halts, as it does once its count passes `maxSteps`. */
function drive(run: Run, first: Step, maxSteps: number): void {
  let step = first;
  while (!run.halted) {
    if (++run.steps > maxSteps) run.halt("failed");
    else if (typeof step === "object") step = enter(run, step);
    else if (run.frame) {
      const { frame } = run;
      run.frame = frame.parent;
      step = step ? succeed(run, frame) : fail(run, frame);
    } else run.halt(step ? "finished" : "failed");
  }
}
