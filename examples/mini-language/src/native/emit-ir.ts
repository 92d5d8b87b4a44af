import { DiagnosticError, isError } from "@darn/errors";
import type { Checked } from "../check/check.js";
import { MAX_CALL_DEPTH, MAX_INT, MAX_LENGTH, MAX_MEMORY_CELLS, MAX_NATIVE_STACK_BYTES } from "../limits.js";
import { Blocks } from "./ir/blocks.js";
import { Module } from "./ir/module.js";
import { type Definition, defineFunction, defineScript } from "./ir/routines.js";
import { RUNTIME_TYPES } from "./ir/runtime.js";

export interface EmitOptions {
  /** Makes the program count the interpreter's steps, and fail after so many. That slows it. Default: no limit. */
  readonly maxSteps?: number | undefined;
}

const PREFACE: readonly string[] = [
  "; A mini program. `mini build` compiles it with llc, and links it with mini's run-time library.",
  "; LLVM 14 reads it only with -opaque-pointers.",
];

/** The stack that the run-time library and the C library may need below the deepest call. */
const LIBRARY_STACK_BYTES = 256 * 1024;

/** What the library needs besides for each level of nested arrays, to free, compare or show them. */
const STACK_BYTES_PER_NESTING = 512;

/**
 * The first stage of compiling: a typed program to LLVM IR as text. It needs no tool. Throws a `DiagnosticError` if
 * the program has errors, or calls a function of its host.
 *
 * @example emitIr(check("print 6 * 7;")) // "… define internal void @script() …"
 */
export function emitIr({ program, sources, diagnostics }: Checked, { maxSteps }: EmitOptions = {}): string {
  if (!program) throw new DiagnosticError(diagnostics.filter(isError));
  const module = new Module(program.routines, sources, Number.isFinite(maxSteps));
  // The scripts come first: they find out which variables a function can meet too early.
  const scripts = program.scripts.map((script) => defineScript(module, script));
  const functions = program.routines.map((routine, index) => defineFunction(module, routine, index));
  const run = defineRun(module, scripts);
  const { sections, literalCount } = module.data();
  const fields = {
    literals: literalCount,
    ...stackFor(scripts, functions, module.typeDepth),
    "the largest int": MAX_INT,
    "the most items of an array, or code units of a string": MAX_LENGTH,
    "the most items and characters in all": MAX_MEMORY_CELLS,
    "the most steps, if they are counted": module.countsSteps ? wholeSteps(maxSteps) : 0,
  };
  const code = [...functions, ...scripts].map(({ lines }) => lines);
  const parts = [PREFACE, RUNTIME_TYPES, ...code, run, describeProgram(fields), ...sections];
  return `${parts.flatMap((lines) => (lines.length > 0 ? [lines.join("\n")] : [])).join("\n\n")}\n`;
}

const wholeSteps = (limit = 0): number => Math.min(Math.max(Math.ceil(limit), 0), MAX_INT);

function defineRun(module: Module, scripts: readonly Definition[]): string[] {
  const blocks = new Blocks();
  for (const { name } of scripts) blocks.add(`call void ${name}()`);
  for (const { address } of module.countedGlobals) {
    blocks.add(`call void ${module.runtime("mini_release")}(ptr ${blocks.value("old", `load ptr, ptr ${address}`)})`);
  }
  blocks.end("ret void");
  return ["; The whole program", "define internal void @run() nounwind {", ...blocks.lines(), "}"];
}

function stackFor(scripts: readonly Definition[], functions: readonly Definition[], typeDepth: number): Fields {
  const largest = (all: readonly Definition[]): number => all.reduce((most, one) => Math.max(most, one.frameBytes), 0);
  const [script, call] = [largest(scripts), largest(functions)];
  return {
    "bytes of stack for calls": Math.min(script + MAX_CALL_DEPTH * call, MAX_NATIVE_STACK_BYTES),
    // A call finds out that it is too deep only when it has its frame, and its caller's may lie below the limit too.
    "bytes of stack to spare": script + 2 * call + LIBRARY_STACK_BYTES + STACK_BYTES_PER_NESTING * typeDepth,
  };
}

/** The numbers of a `%Program` in their order, each under what it means. */
type Fields = Readonly<Record<string, number>>;

function describeProgram(fields: Fields): string[] {
  const numbers = Object.entries(fields).map(
    ([meaning, value], position, all) => `  i64 ${value}${position < all.length - 1 ? "," : ""} ; ${meaning}`,
  );
  return ["@mini_program = constant %Program {", "  ptr @run, ptr @files, ptr @literals,", ...numbers, "}"];
}
