import { DiagnosticError, type Span } from "@darn/errors";
import type { Place, Routine, Term } from "../../check/program.js";
import { itemOf, shapeOf } from "../../check/types.js";
import { callNote } from "../../run/traceback.js";
import { descend, type Task } from "../../trampoline.js";
import { itemAddress, LOWERINGS } from "./operations.js";
import { kindOf } from "./runtime.js";
import { irFloat, irType, isCounted, storedType } from "./spelling.js";
import type { Operand, Writer } from "./writer.js";

type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

/** So many items of an array literal are computed before they are stored. More would all take room in the frame. */
const MAX_WAITING_ITEMS = 16;

/** Writes the code that computes an expression. */
export function* expression(writer: Writer, term: Term): Task<Operand> {
  const { type, span } = term;
  switch (term.kind) {
    case "constant":
      writer.step(span);
      return constant(writer, term);
    case "variable":
      writer.step(span);
      return variable(writer, term.place, span);
    case "array":
      return yield* array(writer, term);
    case "call":
      return call(writer, term, yield* operandsOf(writer, term));
    case "operation":
      return LOWERINGS[term.operation]({ writer, type, span }, ...(yield* operandsOf(writer, term)));
    case "and":
    case "or":
      return yield* shortCircuit(writer, term);
    case "host":
      throw new DiagnosticError({
        severity: "error",
        code: "native/host",
        message: `a program that calls \`${term.name}\` cannot be compiled`,
        labels: [{ span, message: "this function is the host's, and only the interpreter can call it" }],
      });
  }
}

function* operandsOf(writer: Writer, term: TermOf<"call" | "operation">): Task<Operand[]> {
  const operands: Operand[] = [];
  for (const operand of term.operands) {
    operands.push(yield* descend(expression(writer, operand)));
    writer.height++;
  }
  writer.height -= operands.length;
  writer.step(term.span);
  return operands;
}

function constant(writer: Writer, { type, value }: TermOf<"constant">): Operand {
  if (typeof value !== "string") return writer.operand(type, scalar(type.base === "float", value));
  return writer.operand(type, writer.load("literal", type, writer.module.literal(value)), "stable");
}

const scalar = (isFloat: boolean, value: number | boolean): string => (isFloat ? irFloat(Number(value)) : `${value}`);

function variable(writer: Writer, place: Place, span: Span): Operand {
  const { name, type } = place;
  if (place.isGlobal)
    return writer.operand(type, writer.load(name, type, definedGlobal(writer, place, span)), "fragile");
  const local = writer.locals.get(place.slot);
  if (!local) throw new Error(`the checker let \`${name}\` be used before its \`let\``);
  return writer.operand(type, local.isAddress ? writer.load(name, type, local.ir) : local.ir, "stable");
}

/** The address of a top-level variable whose `let` has run. Only a function can meet one whose `let` has not. */
export function definedGlobal(writer: Writer, place: Place, span: Span): string {
  const { blocks, module } = writer;
  const { address, flag } = module.global(place);
  if (flag && !writer.isScript) {
    const isEarly = blocks.value("is.early", `xor i1 ${blocks.value("is.defined", `load i1, ptr ${flag}`)}, true`);
    writer.failIf(isEarly, "mini_fail_undefined", [module.text(place.name)], span);
  }
  return address;
}

/** A number or a `bool` that is written out, as an item of a constant array. */
function constantItem(term: Term): string | undefined {
  const isNegated = term.kind === "operation" && term.operation === "negate";
  const written = isNegated ? term.operands[0] : term;
  if (written?.kind !== "constant" || typeof written.value === "string") return undefined;
  const { type, value } = written;
  return `${storedType(type)} ${scalar(type.base === "float", isNegated ? -value : Number(value))}`;
}

function* array(writer: Writer, { operands, type, span }: TermOf<"array">): Task<Operand> {
  const { module } = writer;
  const itemType = itemOf(type);
  module.typeDepth = Math.max(module.typeDepth, type.depth);
  const create = (items: string): string =>
    writer.compute("array", "mini_array", [`${kindOf(itemType)}`, `${operands.length}`, items], span);

  const constants =
    isCounted(itemType) || module.countsSteps ? [] : operands.flatMap((item) => constantItem(item) ?? []);
  if (constants.length === operands.length && constants.length > 0) {
    return writer.operand(type, create(module.items(storedType(itemType), constants)));
  }

  let made: string | undefined;
  let storedCount = 0;
  const waiting: Operand[] = [];
  const storeWaiting = (): string => {
    made ??= create("null");
    const items = waiting.length > 0 ? writer.field(made, "items") : "";
    for (const item of waiting.splice(0)) {
      writer.store(itemType, writer.take(item), itemAddress(writer, items, itemType, `${storedCount++}`));
    }
    return made;
  };
  for (const operand of operands) {
    if (waiting.length === MAX_WAITING_ITEMS) storeWaiting();
    waiting.push(yield* descend(expression(writer, operand)));
    writer.height++;
  }
  writer.height -= operands.length;
  writer.step(span);
  return writer.operand(type, storeWaiting());
}

/** A function borrows its arguments, and gives its caller a reference to its result. */
function call(writer: Writer, { routine: index, type, span }: TermOf<"call">, operands: readonly Operand[]): Operand {
  const { blocks, module } = writer;
  const routine = module.routines[index] as Routine;
  writer.secure();
  writer.mostArguments = Math.max(writer.mostArguments, operands.length);
  const gaps = routine.parameters.map((parameter) => `%${shapeOf(parameter.type).charAt(0)}`);
  const site = module.site(span, callNote(routine, gaps, span, writer.isScript));
  const plus = (wanted: string, value: string, more: number): string =>
    writer.isScript ? `${more}` : blocks.value(wanted, `add i64 ${value}, ${more}`);
  const given = [
    `ptr ${writer.call.frame}`,
    `ptr ${site}`,
    `i64 ${plus("next.depth", writer.call.depth, 1)}`,
    `i64 ${plus("next.base", writer.call.base, writer.height)}`,
    ...operands.map((operand) => `${irType(operand.type)} ${operand.ir}`),
  ];
  const instruction = `call ${irType(type)} ${module.functionName(index)}(${given.join(", ")})`;
  const result = type.base === "nothing" ? "" : blocks.value(routine.name, instruction);
  if (!result) blocks.add(instruction);
  writer.drop(operands);
  return writer.operand(type, result);
}

function* shortCircuit(writer: Writer, { kind, left, right, type, span }: TermOf<"and" | "or">): Task<Operand> {
  const { blocks } = writer;
  const first = yield* descend(expression(writer, left));
  writer.step(span);
  // If the right side secured them, they would be counted on one path and not on the other.
  writer.secure();
  const [skipping, rightSide, end] = [blocks.current, blocks.name(`${kind}.right`), blocks.name(`${kind}.end`)];
  if (kind === "and") blocks.branch(first.ir, rightSide, end);
  else blocks.branch(first.ir, end, rightSide);
  blocks.start(rightSide);
  const second = yield* descend(expression(writer, right));
  const computing = blocks.current;
  blocks.start(end);
  const cases = `[ ${kind === "or"}, ${skipping} ], [ ${second.ir}, ${computing} ]`;
  return writer.operand(type, blocks.value(kind === "and" ? "both" : "either", `phi i1 ${cases}`));
}
