import type { Span } from "@darn/errors";
import type { Action, Guarded, Place } from "../../check/program.js";
import { descend, type Task } from "../../trampoline.js";
import { definedGlobal, expression } from "./expressions.js";
import { comment, isCounted, storedType } from "./spelling.js";
import type { Operand, Writer } from "./writer.js";

// As in the interpreter, a local variable holds its value until it gets another or the call ends. So `break` and
// `continue` have nothing to let go of, and every `return` goes to one block that lets go of all.

/** Writes statements, as far as a run can get. */
export function* statements(writer: Writer, actions: readonly Action[]): Task<void> {
  for (const action of actions) if (writer.blocks.current) yield* descend(statement(writer, action));
}

/** Shows the reader where the code comes from. */
function quote({ module, blocks }: Writer, span: Span): void {
  blocks.add(comment(module.quote(span)));
}

function* statement(writer: Writer, action: Action): Task<void> {
  if (action.kind === "block") return yield* statements(writer, action.body);
  quote(writer, action.span);
  if (action.kind === "if") return yield* conditional(writer, action.branches, action.otherwise);
  if (action.kind === "while") return yield* loop(writer, action);
  if ("value" in action) {
    const value = yield* expression(writer, action.value);
    writer.step(action.span);
    return useValue(writer, action, value);
  }
  writer.step(action.span);
  const innermost = writer.loops.at(-1);
  if (innermost) writer.blocks.jump(action.kind === "break" ? innermost.end : innermost.start);
}

function useValue(writer: Writer, action: Extract<Action, { value: unknown }>, value: Operand): void {
  switch (action.kind) {
    case "define":
      define(writer, action.place, value);
      break;
    case "assign": {
      const { place, span } = action;
      writer.replace(place.isGlobal ? definedGlobal(writer, place, span) : localAddress(writer, place), value);
      break;
    }
    case "print":
      writer.run("mini_print", [value.ir]);
      writer.drop([value]);
      break;
    case "discard":
      writer.drop([value]);
      break;
    case "return":
      writer.results.push(`[ ${writer.take(value)}, ${writer.blocks.current} ]`);
      writer.blocks.jump(writer.exit);
  }
}

/** The room of a local variable, made at its first mention. */
export function localAddress({ locals, blocks }: Writer, { slot, name, type }: Place): string {
  const ir = locals.get(slot)?.ir ?? blocks.slot(`${name}.at`, storedType(type), isCounted(type) ? "null" : undefined);
  locals.set(slot, { type, ir, isAddress: true });
  return ir;
}

function define(writer: Writer, place: Place, value: Operand): void {
  if (place.isGlobal) {
    // Only a call from the statements above it can run a function that sees it.
    const { address, flag } = writer.module.global(place, writer.mostArguments >= 0);
    writer.store(place.type, writer.take(value), address);
    if (flag) writer.blocks.add(`store i1 true, ptr ${flag}`);
  } else if (writer.loops.length > 0) writer.replace(localAddress(writer, place), value);
  else writer.store(place.type, writer.take(value), localAddress(writer, place));
}

/** Runs the body if the condition holds, and then goes to `after`. Otherwise it goes on at `otherwise`. */
function* guarded(writer: Writer, { condition, body }: Guarded, labels: Labels): Task<void> {
  const { blocks } = writer;
  const test = yield* expression(writer, condition);
  writer.step(condition.span);
  blocks.branch(test.ir, labels.body, labels.otherwise);
  blocks.start(labels.body);
  yield* statements(writer, body);
  writer.step(condition.span);
  blocks.jump(labels.after);
  blocks.start(labels.otherwise);
}

type Labels = Readonly<Record<"body" | "after" | "otherwise", string>>;

function* conditional(writer: Writer, branches: readonly Guarded[], otherwise: readonly Action[]): Task<void> {
  const { blocks } = writer;
  const end = blocks.name("if.end");
  for (const [position, branch] of branches.entries()) {
    if (position > 0) quote(writer, branch.condition.span);
    const isLast = position === branches.length - 1 && otherwise.length === 0;
    const labels = { body: blocks.name("if.then"), after: end, otherwise: isLast ? end : blocks.name("if.else") };
    yield* guarded(writer, branch, labels);
  }
  if (otherwise.length === 0) return;
  yield* statements(writer, otherwise);
  blocks.start(end);
}

function* loop(writer: Writer, action: Guarded): Task<void> {
  const { blocks } = writer;
  const [start, end] = [blocks.name("while.test"), blocks.name("while.end")];
  blocks.start(start);
  writer.loops.push({ start, end });
  yield* guarded(writer, action, { body: blocks.name("while.body"), after: start, otherwise: end });
  writer.loops.pop();
}
