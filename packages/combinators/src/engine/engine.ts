import { lexed } from "../analysis/lexing/lexed.js";
import { Program } from "../analysis/program.js";
import { type Compiled, compile, type Otherwise } from "../compiler/compile.js";
import { isStackOverflow, type Match } from "../compiler/run.js";
import { pickNode } from "../graph/build.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Node, Outline } from "../graph/node.js";
import type { Leaper } from "../machine/state.js";
import { execute } from "./execute.js";
import { interpret } from "./interpret.js";
import type { Job } from "./options.js";
import { concluded, findingsInOrder, type Parsed } from "./result.js";

/** Runs one grammar. It is made at the first parse, and throws `GrammarError` if the grammar is faulty. */
class Engine {
  /** The grammar as it is written. It decides what is valid, and what that yields. */
  readonly written: Program;
  readonly #node: Node;
  readonly #whole: boolean;
  #program: Program | undefined;
  #compiled: Compiled | undefined;

  constructor(node: Node, whole: boolean) {
    this.#node = whole ? pickNode([node, { kind: "end" }], 0) : node;
    this.written = new Program(this.#node);
    this.#whole = whole;
  }

  /** The grammar as errors, recovery and the tools see it: with outlines spelt out, and lexed. Mostly that is `written`. */
  get program(): Program {
    if (this.#program) return this.#program;
    this.#program = this.written;
    try {
      if (outlinesIn(this.written).length > 0) this.#program = new Program(this.#node, "outlined");
      const outlined = this.#program;
      const node = lexed(outlined.root, outlined.ops, outlined !== this.written);
      if (node) this.#program = new Program(node, "lexed");
    } catch (thrown) {
      // The written grammar is sound, and can explain its failures itself. It may be nested too deeply for lexing, or
      // its outline may have a loop that only its own code gets out of.
      if (!isStackOverflow(thrown) && !(thrown instanceof GrammarError)) throw thrown;
    }
    return this.#program;
  }

  parse(job: Job): Parsed {
    if (!job.compiles) return this.#interpret(job, undefined, false);
    const outcome = this.runCompiled(job, (leaper, isInvalid) => this.#interpret(job, leaper, isInvalid));
    return "result" in outcome ? outcome : concluded(job, outcome.value, findingsInOrder(outcome.errors), outcome.end);
  }

  runCompiled<Other>(job: Job, otherwise: Otherwise<Other>): Match | Other {
    this.#compiled ??= compile(this.written, this.#whole) ?? ((_, machine) => machine(undefined, false));
    return this.#compiled(job, otherwise);
  }

  #interpret(job: Job, leaper: Leaper | undefined, isInvalid: boolean): Parsed {
    const { written } = this;
    const outlines = outlinesIn(written);
    const refusal = (): Parsed => interpret(written, { ...job, strategies: [] });
    if (outlines.length === 0 && this.program === written) return interpret(written, job, leaper);
    if (!isInvalid) {
      let isValid = false;
      const parsed = execute(written, job, (machine, start) => {
        const result = machine.run(start);
        isValid = result.outcome === "finished";
        return { result, errors: [] };
      });
      if (isValid) return parsed;
    }
    const parsed = outlines.every(({ isFaithful }) => isFaithful) ? interpret(this.program, job) : undefined;
    // An outline runs no action on a path that it abandons, so it can miss what one of those has refused.
    return parsed && parsed.result.status !== "ok" && parsed.result.errors.length > 0 ? parsed : refusal();
  }
}

const outlinesIn = ({ ops }: Program): Outline[] =>
  ops.flatMap((op) => (op.kind === "custom" && op.node.outline?.()) || []);

const wholeEngines = new WeakMap<Node, Engine>();
const prefixEngines = new WeakMap<Node, Engine>();

/** The engine that matches `node` against the whole input, or against a prefix of it. */
export function engineFor(node: Node, whole: boolean): Engine {
  const engines = whole ? wholeEngines : prefixEngines;
  let engine = engines.get(node);
  if (!engine) {
    engine = new Engine(node, whole);
    engines.set(node, engine);
  }
  return engine;
}
