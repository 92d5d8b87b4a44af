import { Program } from "../analysis/program.js";
import { type Compiled, compile } from "../compiler/compile.js";
import type { Match } from "../compiler/run.js";
import { pickNode } from "../graph/build.js";
import type { Node } from "../graph/node.js";
import type { Leaper } from "../machine/state.js";
import { interpret } from "./interpret.js";
import type { Job } from "./options.js";
import { concluded, findingsInOrder, type Parsed } from "./result.js";

/** Runs one grammar. It is made at the first parse, and throws `GrammarError` if the grammar is faulty. */
class Engine {
  readonly program: Program;
  readonly #whole: boolean;
  #compiled: Compiled | undefined;

  constructor(node: Node, whole: boolean) {
    this.program = new Program(whole ? pickNode([node, { kind: "end" }], 0) : node);
    this.#whole = whole;
  }

  parse(job: Job): Parsed {
    if (!job.compiles) return interpret(this.program, job);
    const outcome = this.runCompiled(job, (leaper) => interpret(this.program, job, leaper));
    return "result" in outcome ? outcome : concluded(job, outcome.value, findingsInOrder(outcome.errors), outcome.end);
  }

  runCompiled<Other>(job: Job, otherwise: (leaper: Leaper | undefined) => Other): Match | Other {
    this.#compiled ??= compile(this.program, this.#whole) ?? ((_, machine) => machine(undefined));
    return this.#compiled(job, otherwise);
  }
}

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
