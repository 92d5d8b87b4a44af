import type { Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import type { Expression, Syntax } from "../syntax/tree.js";
import { descend, type Task } from "../trampoline.js";
import { BUILT_INS, type BuiltIn } from "./built-ins.js";
import { complain, type FileContext, type Signature } from "./context.js";
import { becauseOf, conversion, type Expectation, mismatch } from "./mismatch.js";
import { definedHere, findVariable, reportUnknownFunction } from "./names.js";
import { BINARY, INDEX, isComparison, UNARY } from "./operators.js";
import { asText, noValue, operate, type Term, type Typed } from "./program.js";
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

const unknown = (span: Span): Typed => ({ term: noValue(span), type: UNKNOWN });

/** Checks an expression that must have a certain type. */
export function* expect(file: FileContext, node: Expression, expectation: Expectation): Task<Term> {
  const found = yield* inferValue(file, node, expectation);
  if (!fits(found.type, expectation.type)) complain(file, mismatch(found, expectation));
  return found.term;
}

/** Checks an expression that must have a value. The hint says what an array's items should be. */
export function* inferValue(file: FileContext, node: Expression, hint?: Expectation): Task<Typed> {
  const found = yield* descend(infer(file, node, hint));
  if (found.type.base !== "nothing" || node.kind !== "call") return found;
  const { name, span } = node;
  const labels = [{ span, message: "a value is needed here" }, ...definedHere(file.functions.get(name.text)?.head)];
  complain(file, catalogue.create("E0313", { name: name.text }, { labels }));
  return unknown(span);
}

/** Checks any expression, and finds its type. */
export function* infer(file: FileContext, node: Expression, hint?: Expectation): Task<Typed> {
  const { span } = node;
  switch (node.kind) {
    case "int":
    case "float":
    case "bool":
    case "string":
      return { term: { kind: "constant", value: node.value, span }, type: { base: node.kind, depth: 0 } };
    case "variable": {
      const variable = findVariable(file, node.name);
      if (!variable) return unknown(span);
      variable.isRead = true;
      return { term: { kind: "variable", place: variable.place, span }, type: variable.type };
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

function* array(file: FileContext, { items, span }: Syntax<"array">, hint: Expectation | undefined): Task<Typed> {
  let wanted = hint && (hint.type.depth > 0 || isUnknown(hint.type)) ? { ...hint, type: itemOf(hint.type) } : undefined;
  const operands: Term[] = [];
  for (const item of items) {
    if (wanted) operands.push(yield* expect(file, item, wanted));
    else {
      const first = yield* inferValue(file, item);
      operands.push(first.term);
      wanted = { ...becauseOf(first.type, item.span), note: "the items of an array all have one type" };
    }
  }
  if (!wanted) complain(file, catalogue.create("E0311", {}, { labels: [{ span, message: "an array of what?" }] }));
  return { term: { kind: "array", operands, span }, type: arrayOf(wanted?.type ?? UNKNOWN) };
}

function* index(file: FileContext, node: Syntax<"index">): Task<Typed> {
  const target = yield* inferValue(file, node.target);
  const position = yield* expect(file, node.index, { type: INT, note: "an index is an `int`" });
  const operation = INDEX[shapeOf(target.type)];
  if (!operation) return refuse(file, "index", target, node.span);
  const type = operation === "character" ? STRING : itemOf(target.type);
  return { term: operate(operation, [target.term, position], node.span), type };
}

function* unary(file: FileContext, { operator, operand, span }: Syntax<"unary">): Task<Typed> {
  const found = yield* inferValue(file, operand);
  const operation = UNARY[operator][shapeOf(found.type)];
  if (!operation) return refuse(file, `apply \`${operator}\` to`, found, span);
  return { term: operate(operation, [found.term], span), type: found.type };
}

function* binary(file: FileContext, node: Syntax<"binary">): Task<Typed> {
  const { operator, span } = node;
  if (operator === "&&" || operator === "||") {
    const wanted = { type: BOOL, note: `\`${operator}\` takes a \`bool\` on each side` };
    const left = yield* expect(file, node.left, wanted);
    const right = yield* expect(file, node.right, wanted);
    return { term: { kind: operator === "&&" ? "and" : "or", left, right, span }, type: BOOL };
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
  return { term: operate(operation, [left.term, right.term], span), type: isComparison(operator) ? BOOL : left.type };
}

/** Reports an operand that its operator cannot take. */
function refuse(file: FileContext, action: string, { term, type }: Typed, span: Span): Typed {
  if (isUnknown(type)) return unknown(span);
  const labels = [{ span: term.span, message: `this is ${describe(type)}` }];
  complain(file, catalogue.create("E0308", { action, found: describe(type) }, { labels }));
  return unknown(span);
}

function* call(file: FileContext, node: Syntax<"call">): Task<Typed> {
  const signature = file.functions.get(node.name.text);
  const builtIn = BUILT_INS.get(node.name.text);
  if (signature) {
    if (!signature.isGuessed && hasArity(file, node, signature)) return yield* callFunction(file, node, signature);
  } else if (!builtIn) reportUnknownFunction(file, node.name);
  else if (hasArity(file, node, builtIn)) return yield* callBuiltIn(file, node, builtIn);
  for (const argument of node.arguments) yield* inferValue(file, argument, { type: UNKNOWN });
  return unknown(node.span);
}

function hasArity(file: FileContext, node: Syntax<"call">, callee: Signature | BuiltIn): boolean {
  const isBuiltIn = "usage" in callee;
  const wanted = isBuiltIn ? (callee.second ? 2 : 1) : callee.parameters.length;
  const given = node.arguments.length;
  if (node.arguments.some(({ kind }) => kind === "missing")) return false;
  if (given === wanted) return true;
  const absent = isBuiltIn ? [] : callee.syntax.parameters.slice(given).map(({ name }) => `\`${name.text}\``);
  const count = given > wanted ? "too many arguments" : "too few arguments";
  const label = { span: node.span, message: absent.length > 0 ? `nothing is given for ${absent.join(", ")}` : count };
  const details = isBuiltIn
    ? { labels: [label], notes: [`it is called as \`${callee.usage}\``] }
    : { labels: [label, ...definedHere(callee.head)] };
  complain(file, catalogue.create("E0303", { name: node.name.text, wanted, given }, details));
  return false;
}

function* callFunction(file: FileContext, node: Syntax<"call">, signature: Signature): Task<Typed> {
  const operands: Term[] = [];
  for (const [position, argument] of node.arguments.entries()) {
    const type: Type = signature.parameters[position] ?? UNKNOWN;
    const origin = signature.syntax.parameters[position]?.type.span ?? signature.head;
    operands.push(yield* expect(file, argument, becauseOf(type, origin)));
  }
  return { term: { kind: "call", routine: signature.routine, operands, span: node.span }, type: signature.result };
}

function* callBuiltIn(file: FileContext, { arguments: given, span }: Syntax<"call">, builtIn: BuiltIn): Task<Typed> {
  const [firstNode, secondNode] = given;
  const first = firstNode ? yield* inferValue(file, firstNode) : unknown(span);
  const operands = [first.term];
  if (secondNode && builtIn.second) {
    const reason = `expected because this is ${describe(first.type)}`;
    operands.push(yield* expect(file, secondNode, becauseOf(builtIn.second(first.type), first.term.span, reason)));
  }
  const operation = builtIn.operations[shapeOf(first.type)];
  const type = builtIn.result(first.type);
  if (operation)
    return { term: operation === "show" ? { ...asText(first), span } : operate(operation, operands, span), type };
  if (!isUnknown(first.type)) {
    const found = describe(first.type);
    const labels = [{ span: first.term.span, message: `this is ${found}` }];
    const notes = [`it is called as \`${builtIn.usage}\``];
    complain(file, catalogue.create("E0301", { expected: builtIn.takes, found }, { labels, notes }));
  }
  return { term: noValue(span), type };
}
