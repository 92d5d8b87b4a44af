import type { Op, OpOf } from "../analysis/op.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";
import { NO_MATCH } from "../graph/match.js";
import type { Node } from "../graph/node.js";
import { fold } from "../machine/fold.js";
import { Machine } from "../machine/machine.js";
import { EMPTY_TRAIL } from "../machine/trail.js";
import { generate } from "./generate.js";
import type { Matcher, Registers } from "./registers.js";

/** A parser that `.chain` has given this often is worth compiling. Until then, the machine runs it. */
const USES_BEFORE_COMPILING = 32;

/** A parser that a `.chain` gave. */
interface Sequel {
  /** The parser, made to yield `UNMATCHED` if it fails. So if this fails, it was at a `commit` or a limit. */
  readonly op: Op;
  uses: number;
  matcher?: Matcher | undefined;
}

type Caller = Registers & { far: number };

const UNMATCHED = Symbol();
const sequels = new WeakMap<Op, WeakMap<Node, Sequel>>();

/** Runs what each `.chain` goes on with, for the compiled code of one parse. */
export class Sequels {
  readonly #program: Program;
  readonly #registers: Caller;
  #machine: Machine | undefined;

  constructor(program: Program, registers: Caller) {
    this.#program = program;
    this.#registers = registers;
  }

  run(chain: OpOf<"chain">, value: unknown, offset: number, char: number, depthLeft: number): unknown {
    const registers = this.#registers;
    if (depthLeft < 1 || --registers.fuel < 0) registers.giveUp();
    if (typeof value === "object") registers.exposures++;
    const node = chain.node.next(value);
    const known = cached(sequels, chain, () => new WeakMap<Node, Sequel>());
    const sequel = cached(known, node, (): Sequel => {
      const item: Node = chain.wanted ? node : { kind: "constant", item: node, value: undefined };
      return { op: this.#program.extend({ kind: "optional", item, fallback: UNMATCHED }, chain.scope, true), uses: 0 };
    });
    if (++sequel.uses === USES_BEFORE_COMPILING) sequel.matcher = generate(sequel.op, this.#program)?.matcher;
    const result = sequel.matcher
      ? sequel.matcher(registers, registers.input.text, offset, char, depthLeft - 1)
      : this.#interpret(chain, sequel.op, offset, depthLeft - 1);
    if (result === UNMATCHED) registers.offset = NO_MATCH;
    return result;
  }

  #interpret(chain: Op, op: Op, offset: number, depthLeft: number): unknown {
    const registers: Caller = this.#registers;
    this.#machine ??= new Machine(this.#program, registers.input.text, registers.input);
    const machine = this.#machine;
    return machine.trail.scratch(() => {
      const start = machine.startAt(op, offset, registers.state);
      const place = { ...start.place, previousEnd: registers.previousEnd };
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
      if (result.outcome !== "finished") registers.giveUp();
      registers.far = Math.max(registers.far, result.latest.place.previousEnd);
      const { values, errors } = fold(machine, EMPTY_TRAIL, result.trail);
      if (errors.length > 0) registers.giveUp();
      ({ offset: registers.offset, previousEnd: registers.previousEnd, state: registers.state } = result.place);
      return values[0];
    });
  }
}
