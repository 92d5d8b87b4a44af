import type { Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import type { Expression, Syntax } from "../syntax/tree.js";
import { descend, type Task } from "../trampoline.js";
import { BUILT_INS, type BuiltIn } from "./built-ins.js";
import { complain, type FileContext, type Signature } from "./context.js";
import { type HostFunction, usageOf } from "./host.js";
import { becauseOf, conversion, type Expectation, mismatch } from "./mismatch.js";
import { definedHere, findVariable, reportUnknownFunction } from "./names.js";
import { BINARY, INDEX, isComparison, UNARY } from "./operators.js";
import { asText, noValue, operate, type Term } from "./program.js";
import {
  arrayOf,
  BOOL,
  describe,
  FLOAT,
  fits,
  INT,
  isUnknown,
  itemOf,
  STRING,
  shapeOf,
  type Type,
  UNKNOWN,
} from "./types.js";

const unknown = (span: Span): Term => noValue(span, UNKNOWN);

/** Checks an expression that must have a certain type. */
export function* expect(file: FileContext, node: Expression, expectation: Expectation): Task<Term> {
  const found = yield* inferValue(file, node, expectation);
  if (!fits(found.type, expectation.type)) complain(file, mismatch(found, expectation));
  return found;
}

/** Checks an expression that must have a value. The hint says what an array's items should be. */
export function* inferValue(file: FileContext, node: Expression, hint?: Expectation): Task<Term> {
  const found = yield* descend(infer(file, node, hint));
  if (found.type.base !== "nothing" || node.kind !== "call") return found;
  const { name, span } = node;
  const labels = [{ span, message: "a value is needed here" }, ...definedHere(file.functions.get(name.text)?.head)];
  complain(file, catalogue.create("E0313", { name: name.text }, { labels }));
  return unknown(span);
}

/** Checks any expression, and finds its type. */
export function* infer(file: FileContext, node: Expression, hint?: Expectation): Task<Term> {
  const { span } = node;
  switch (node.kind) {
    case "int":
    case "float":
    case "bool":
    case "string":
      return { kind: "constant", value: node.value, type: { base: node.kind, depth: 0 }, span };
    case "variable": {
      const variable = findVariable(file, node.name);
      if (!variable) return unknown(span);
      variable.isRead = true;
      return { kind: "variable", place: variable.place, type: variable.type, span };
    }
    case "array":
      return yield* array(file, node, hint);
    case "index":
      return yield* index(file, node);
    case "unary":
      return yield* unary(file, node);
    case "binary":
      return yield* binary(file, node);
    case "call":
      return yield* call(file, node);
    case "missing":
      return unknown(span);
  }
}

function* array(file: FileContext, { items, span }: Syntax<"array">, hint: Expectation | undefined): Task<Term> {
  let wanted = hint && (hint.type.depth > 0 || isUnknown(hint.type)) ? { ...hint, type: itemOf(hint.type) } : undefined;
  const operands: Term[] = [];
  for (const item of items) {
    if (wanted) operands.push(yield* expect(file, item, wanted));
    else {
      const first = yield* inferValue(file, item);
      operands.push(first);
      wanted = { ...becauseOf(first.type, item.span), note: "the items of an array all have one type" };
    }
  }
  if (!wanted) complain(file, catalogue.create("E0311", {}, { labels: [{ span, message: "an array of what?" }] }));
  return { kind: "array", operands, type: arrayOf(wanted?.type ?? UNKNOWN), span };
}

function* index(file: FileContext, node: Syntax<"index">): Task<Term> {
  const target = yield* inferValue(file, node.target);
  const position = yield* expect(file, node.index, { type: INT, note: "an index is an `int`" });
  const operation = INDEX[shapeOf(target.type)];
  if (!operation) return refuse(file, "index", target, node.span);
  const type = operation === "character" ? STRING : itemOf(target.type);
  return operate(operation, [target, position], type, node.span);
}

function* unary(file: FileContext, { operator, operand, span }: Syntax<"unary">): Task<Term> {
  const found = yield* inferValue(file, operand);
  const operation = UNARY[operator][shapeOf(found.type)];
  if (!operation) return refuse(file, `apply \`${operator}\` to`, found, span);
  return operate(operation, [found], found.type, span);
}

function* binary(file: FileContext, node: Syntax<"binary">): Task<Term> {
  const { operator, span } = node;
  if (operator === "&&" || operator === "||") {
    const wanted = { type: BOOL, note: `\`${operator}\` takes a \`bool\` on each side` };
    const left = yield* expect(file, node.left, wanted);
    const right = yield* expect(file, node.right, wanted);
    return { kind: operator === "&&" ? "and" : "or", left, right, type: BOOL, span };
  }
  const left = yield* inferValue(file, node.left, node.right.kind === "missing" ? { type: UNKNOWN } : undefined);
  const wanted = becauseOf(left.type, node.left.span, `expected because this is ${describe(left.type)}`);
  const right = yield* inferValue(file, node.right, wanted);
  const operation = BINARY[operator][shapeOf(left.type)];
  if (isUnknown(right.type)) return unknown(span);
  if (!operation) return refuse(file, `apply \`${operator}\` to`, left, span);
  if (!fits(right.type, left.type)) {
    // Convert the side that loses nothing by it.
    const widensLeft = fits(right.type, STRING) || (fits(right.type, FLOAT) && fits(left.type, INT));
    const fixes = widensLeft ? conversion(left, right.type) : conversion(right, left.type);
    const applies = BINARY[operator][shapeOf(widensLeft ? right.type : left.type)] !== undefined;
    complain(file, mismatch(right, wanted, applies ? fixes : []));
    return unknown(span);
  }
  return operate(operation, [left, right], isComparison(operator) ? BOOL : left.type, span);
}

/** Reports an operand that its operator cannot take. */
function refuse(file: FileContext, action: string, { type, span: operand }: Term, span: Span): Term {
  if (isUnknown(type)) return unknown(span);
  const labels = [{ span: operand, message: `this is ${describe(type)}` }];
  complain(file, catalogue.create("E0308", { action, found: describe(type) }, { labels }));
  return unknown(span);
}

function* call(file: FileContext, node: Syntax<"call">): Task<Term> {
  const { text } = node.name;
  const signature = file.functions.get(text);
  const builtIn = BUILT_INS.get(text);
  const host = file.host.get(text);
  if (signature) {
    file.uses.push({ span: node.name.span, meaning: signature });
    if (!signature.isGuessed && hasArity(file, node, signature)) return yield* callFunction(file, node, signature);
  } else if (builtIn) {
    file.uses.push({ span: node.name.span, meaning: builtIn });
    const callee = { usage: builtIn.usage, count: builtIn.second ? 2 : 1 };
    if (hasArity(file, node, callee)) return yield* callBuiltIn(file, node, builtIn);
  } else if (host) {
    const callee = { usage: usageOf(text, host), count: host.parameters.length };
    file.uses.push({ span: node.name.span, meaning: callee });
    if (hasArity(file, node, callee)) return yield* callHost(file, node, host);
  } else reportUnknownFunction(file, node.name);
  for (const argument of node.arguments) yield* inferValue(file, argument, { type: UNKNOWN });
  return unknown(node.span);
}

/** A function that is defined in no file. */
interface Outside {
  readonly usage: string;
  readonly count: number;
}

function hasArity(file: FileContext, node: Syntax<"call">, callee: Signature | Outside): boolean {
  const isOutside = "usage" in callee;
  const wanted = isOutside ? callee.count : callee.parameters.length;
  const given = node.arguments.length;
  if (node.arguments.some(({ kind }) => kind === "missing")) return false;
  if (given === wanted) return true;
  const absent = isOutside ? [] : callee.syntax.parameters.slice(given).map(({ name }) => `\`${name.text}\``);
  const count = given > wanted ? "too many arguments" : "too few arguments";
  const label = { span: node.span, message: absent.length > 0 ? `nothing is given for ${absent.join(", ")}` : count };
  const details = isOutside
    ? { labels: [label], notes: [`it is called as \`${callee.usage}\``] }
    : { labels: [label, ...definedHere(callee.head)] };
  complain(file, catalogue.create("E0303", { name: node.name.text, wanted, given }, details));
  return false;
}

function* callFunction(file: FileContext, node: Syntax<"call">, signature: Signature): Task<Term> {
  const operands: Term[] = [];
  for (const [position, argument] of node.arguments.entries()) {
    const type: Type = signature.parameters[position] ?? UNKNOWN;
    const origin = signature.syntax.parameters[position]?.type.span ?? signature.head;
    operands.push(yield* expect(file, argument, becauseOf(type, origin)));
  }
  return { kind: "call", routine: signature.routine, operands, type: signature.result, span: node.span };
}

function* callHost(file: FileContext, node: Syntax<"call">, host: HostFunction): Task<Term> {
  const name = node.name.text;
  const note = `it is called as \`${usageOf(name, host)}\``;
  const operands: Term[] = [];
  for (const [position, argument] of node.arguments.entries()) {
    const type: Type = { base: host.parameters[position] ?? "unknown", depth: 0 };
    operands.push(yield* expect(file, argument, { type, note }));
  }
  return { kind: "host", name, host, operands, type: { base: host.result ?? "nothing", depth: 0 }, span: node.span };
}

function* callBuiltIn(file: FileContext, { arguments: given, span }: Syntax<"call">, builtIn: BuiltIn): Task<Term> {
  const [firstNode, secondNode] = given;
  const first = firstNode ? yield* inferValue(file, firstNode) : unknown(span);
  const operands = [first];
  if (secondNode && builtIn.second) {
    const reason = `expected because this is ${describe(first.type)}`;
    operands.push(yield* expect(file, secondNode, becauseOf(builtIn.second(first.type), first.span, reason)));
  }
  const operation = builtIn.operations[shapeOf(first.type)];
  const type = builtIn.result(first.type);
  if (operation) return operation === "show" ? { ...asText(first), span } : operate(operation, operands, type, span);
  if (!isUnknown(first.type)) {
    const found = describe(first.type);
    const labels = [{ span: first.span, message: `this is ${found}` }];
    const notes = [`it is called as \`${builtIn.usage}\``];
    complain(file, catalogue.create("E0301", { expected: builtIn.takes, found }, { labels, notes }));
  }
  return noValue(span, type);
}
