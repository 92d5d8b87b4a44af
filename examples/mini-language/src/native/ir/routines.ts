import type { Routine } from "../../check/program.js";
import { MAX_CALL_DEPTH, MAX_LENGTH } from "../../limits.js";
import { finish } from "../../trampoline.js";
import type { Module } from "./module.js";
import { comment, irType, isCounted } from "./spelling.js";
import { localAddress, statements } from "./statements.js";
import { Writer } from "./writer.js";

/** A function in LLVM IR. */
export interface Definition {
  readonly name: string;
  readonly lines: readonly string[];
  /** No less than the stack that one call of it takes. */
  readonly frameBytes: number;
}

/** At worst each value is kept in the frame, and copied there once more. */
const BYTES_PER_VALUE = 16;

/** For the return address, saved registers and alignment. */
const BYTES_PER_CALL = 256;

/** The top-level statements of a file. */
export function defineScript(module: Module, script: Routine): Definition {
  const writer = new Writer(module, script, true);
  const title = `The top-level statements of ${script.span.source ?? "the program"}`;
  return define(writer, module.symbol("script"), title, []);
}

export function defineFunction(module: Module, routine: Routine, index: number): Definition {
  const writer = new Writer(module, routine, false);
  const { span } = routine;
  const title = span.source === undefined ? module.quote(span) : `${span.source}:${module.quote(span)}`;
  return define(writer, module.functionName(index), title, enter(writer));
}

/** Writes what a call does before its first statement, and gives the function's parameters. */
function enter(writer: Writer): string[] {
  const { blocks, routine, call, module } = writer;
  const [caller, site] = [blocks.name("caller"), blocks.name("site")];
  const parameters = routine.parameters.map((parameter) => ({ ...parameter, ir: blocks.name(parameter.name) }));
  const given = parameters.map(({ type, ir }) => `${irType(type)} ${ir}`);

  // The record for a traceback is `{ caller, site, arguments… }`, with eight bytes for each argument.
  const record = `{ ptr, ptr, [${parameters.length} x i64] }`;
  blocks.add(`${call.frame} = alloca ${record}`);
  blocks.add(`store ptr ${caller}, ptr ${call.frame}`);
  const field = (wanted: string, path: string): string =>
    blocks.value(wanted, `getelementptr ${record}, ptr ${call.frame}, i32 0, ${path}`);
  blocks.add(`store ptr ${site}, ptr ${field("frame.site", "i32 1")}`);
  for (const [position, { name, type, ir }] of parameters.entries()) {
    writer.store(type, ir, field(`frame.${name}`, `i32 2, i32 ${position}`));
  }

  const tooMany = blocks.value("many.calls", `icmp sgt i64 ${call.depth}, ${MAX_CALL_DEPTH}`);
  const tooHigh = blocks.value("many.variables", `icmp sgt i64 ${call.base}, ${MAX_LENGTH - parameters.length}`);
  const limit = blocks.value("stack.limit", "load ptr, ptr @mini_stack_limit");
  const tooLow = blocks.value("no.stack", `icmp ult ptr ${call.frame}, ${limit}`);
  const isPastLimit = blocks.value("past.limit", `or i1 ${tooMany}, ${tooHigh}`);
  const isTooDeep = blocks.value("too.deep", `or i1 ${isPastLimit}, ${tooLow}`);
  blocks.failIf(isTooDeep, "fail.depth", `call void ${module.runtime("mini_fail_depth")}(ptr ${caller}, ptr ${site})`);

  for (const [slot, { name, type, ir, isAssigned }] of parameters.entries()) {
    if (isAssigned) {
      // The interpreter copies it too: in two steps, to a slot of its own.
      writer.step(routine.span);
      writer.step(routine.span);
      writer.height++;
      const address = localAddress(writer, { isGlobal: false, slot, name, type });
      writer.store(type, writer.take(writer.operand(type, ir, "stable")), address);
    } else writer.locals.set(slot, { type, ir, isAddress: false });
  }
  return [`ptr ${caller}`, `ptr ${site}`, `i64 ${call.depth}`, `i64 ${call.base}`, ...given];
}

function leave(writer: Writer): void {
  const { blocks, routine, results } = writer;
  const type = irType(routine.result);
  const end = { ...routine.span, start: Math.max(0, routine.span.end - 1) };
  writer.step(end);
  writer.step(end);
  // The checker has made sure that a function with a result cannot run off its end.
  if (type !== "void") blocks.end("unreachable");
  blocks.start(writer.exit);
  if (!blocks.current) return;
  const result = type === "void" ? "void" : `${type} ${blocks.value("result", `phi ${type} ${results.join(", ")}`)}`;
  for (const local of writer.locals.values()) {
    if (local.isAddress && isCounted(local.type))
      writer.run("mini_release", [writer.load("old", local.type, local.ir)]);
  }
  blocks.end(`ret ${result}`);
}

function define(writer: Writer, name: string, title: string, parameters: readonly string[]): Definition {
  const { blocks, routine } = writer;
  writer.height += routine.slotCount;
  finish(statements(writer, routine.body));
  leave(writer);
  const head = `define internal ${irType(routine.result)} ${name}(${parameters.join(", ")}) nounwind {`;
  const valueCount = blocks.valueCount + parameters.length + writer.mostArguments;
  const frameBytes = BYTES_PER_CALL + BYTES_PER_VALUE * valueCount;
  return { name, lines: [comment(title), head, ...blocks.lines(), "}"], frameBytes };
}
