import type { Span } from "@darn/errors";
import type { Routine } from "../../check/program.js";
import type { Type } from "../../check/types.js";
import { Blocks } from "./blocks.js";
import type { Module } from "./module.js";
import { FIELDS, RUNTIME_FUNCTIONS, type RuntimeName } from "./runtime.js";
import { irType, isCounted, storedType } from "./spelling.js";

/** The value of an expression. Each must end in `take` or `drop`, unless it becomes the value of another. */
export interface Operand {
  readonly type: Type;
  /** A name or a constant. */
  readonly ir: string;
  /**
   * What keeps a string or an array alive:
   *
   * - `owned`: a reference that was counted for this operand.
   * - `stable`: a local variable or a literal, which no expression can change. Numbers count as stable too.
   * - `fragile`: a top-level variable or an array. A call or a `pop` could take it from there.
   */
  hold: "owned" | "stable" | "fragile";
}

/** What a function is given besides its arguments. Top-level statements have constants for them. */
export interface Call {
  /** The record of this call, for a traceback. */
  readonly frame: string;
  /** How many calls are under way. */
  readonly depth: string;
  /** Where its variables would start on the interpreter's stack, whose limit holds here too. */
  readonly base: string;
}

/** Writes one function: its calls of the library, and the counting of references. */
export class Writer {
  readonly module: Module;
  readonly routine: Routine;
  readonly blocks: Blocks;
  readonly call: Call;
  /** By slot: the value of a parameter that is never assigned to, and the address of any other local variable. */
  readonly locals: Map<number, { readonly type: Type; readonly ir: string; readonly isAddress: boolean }> = new Map();
  /** The loops around the statement, the innermost last. */
  readonly loops: { readonly start: string; readonly end: string }[] = [];
  /** The label of the block that every `return` goes to. */
  readonly exit: string;
  /** What each `return` brings there, as a case of a `phi`. */
  readonly results: string[] = [];
  /** How many variables and waiting operands this call would have on the interpreter's stack. */
  height = 0;
  /** The most arguments of any call so far, or -1 before the first. */
  mostArguments = -1;

  readonly #fragile = new Set<Operand>();

  constructor(module: Module, routine: Routine, isScript: boolean) {
    this.module = module;
    this.routine = routine;
    this.blocks = new Blocks();
    const name = (wanted: string, inScript: string): string => (isScript ? inScript : this.blocks.name(wanted));
    this.call = { frame: name("frame", "null"), depth: name("depth", "0"), base: name("base", "0") };
    this.exit = this.blocks.name("exit");
  }

  get isScript(): boolean {
    return this.call.frame === "null";
  }

  operand(type: Type, ir: string, hold: Operand["hold"] = "owned"): Operand {
    const operand: Operand = { type, ir, hold: isCounted(type) ? hold : "stable" };
    if (operand.hold === "fragile") this.#fragile.add(operand);
    return operand;
  }

  /** The value, with a reference for whatever it is stored in. */
  take(operand: Operand): string {
    this.#fragile.delete(operand);
    if (operand.hold !== "owned" && isCounted(operand.type)) this.run("mini_retain", [operand.ir]);
    return operand.ir;
  }

  drop(operands: readonly Operand[]): void {
    for (const operand of operands) {
      this.#fragile.delete(operand);
      if (operand.hold === "owned") this.run("mini_release", [operand.ir]);
    }
  }

  /** Counts a reference for each fragile operand that is waiting. Call it before anything that could free one. */
  secure(): void {
    for (const operand of this.#fragile) {
      this.take(operand);
      operand.hold = "owned";
    }
  }

  /** Stores a value, and lets go of what was there. */
  replace(address: string, operand: Operand): void {
    const value = this.take(operand);
    const old = isCounted(operand.type) && this.blocks.value("old", `load ptr, ptr ${address}`);
    this.store(operand.type, value, address);
    if (old) this.run("mini_release", [old]);
  }

  store(type: Type, value: string, address: string): void {
    const stored = irType(type) === "i1" ? this.blocks.value("byte", `zext i1 ${value} to i8`) : value;
    this.blocks.add(`store ${storedType(type)} ${stored}, ptr ${address}`);
  }

  load(wanted: string, type: Type, address: string): string {
    const loading = `load ${storedType(type)}, ptr ${address}`;
    if (irType(type) !== "i1") return this.blocks.value(wanted, loading);
    return this.blocks.value(wanted, `icmp ne i8 ${this.blocks.value("byte", loading)}, 0`);
  }

  field(object: string, name: keyof typeof FIELDS): string {
    const { of, index, type } = FIELDS[name];
    const address = this.blocks.value(`${name}.at`, `getelementptr ${of}, ptr ${object}, i32 0, i32 ${index}`);
    return this.blocks.value(name, `load ${type}, ptr ${address}`);
  }

  /** Calls a function of the library that has no result. One that can fail needs the `span`. */
  run(name: RuntimeName, given: readonly string[], span?: Span): void {
    this.blocks.add(this.#callOf(name, given, span));
  }

  /** Like `run`, for a function that has a result. */
  compute(wanted: string, name: RuntimeName, given: readonly string[], span?: Span): string {
    return this.blocks.value(wanted, this.#callOf(name, given, span));
  }

  /** Ends the program with a run-time error if `condition` holds. */
  failIf(condition: string, name: RuntimeName, given: readonly string[], span: Span): void {
    this.blocks.failIf(condition, name.replace("mini_fail_", "fail."), this.#callOf(name, given, span));
  }

  /** Stands for one instruction of src/run/compile.ts, so that `--max-steps` stops both at the same place. */
  step(span: Span): void {
    if (this.module.countsSteps && this.blocks.current) this.run("mini_step", [], span);
  }

  #callOf(name: RuntimeName, given: readonly string[], span: Span | undefined): string {
    const { result, parameters } = RUNTIME_FUNCTIONS[name];
    const place = span ? [`ptr ${this.call.frame}`, `ptr ${this.module.site(span)}`] : [];
    const all = [...place, ...given.map((value, position) => `${parameters[position]} ${value}`)];
    return `call ${result} ${this.module.runtime(name)}(${all.join(", ")})`;
  }
}
