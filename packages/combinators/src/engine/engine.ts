import { Program } from "../analysis/program.js";
import { type Compiled, compile, type Match } from "../compiler/compile.js";
import { pickNode } from "../graph/build.js";
import type { Node } from "../graph/node.js";
import { interpret, type ParseResult } from "./interpret.js";
import type { Job } from "./options.js";

/** Runs one grammar. It is made at the first parse, and throws `GrammarError` if the grammar is faulty. */
class Engine {
  readonly program: Program;
  readonly #whole: boolean;
  #compiled: Compiled | undefined;

  constructor(node: Node, whole: boolean) {
    this.program = new Program(whole ? pickNode([node, { kind: "end" }], 0) : node);
    this.#whole = whole;
  }

  parse(job: Job): { readonly result: ParseResult<unknown>; readonly end: number } {
    const match = job.compiles && this.runCompiled(job);
    if (!match) return interpret(this.program, job);
    return { result: { status: "ok", value: match.value, errors: [] }, end: match.end };
  }

  /** Gives nothing where the machine has to do the parse. */
  runCompiled(job: Job): Match | undefined {
    this.#compiled ??= compile(this.program, this.#whole) ?? (() => undefined);
    return this.#compiled(job);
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
