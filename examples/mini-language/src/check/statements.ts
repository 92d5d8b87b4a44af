import type { Fix, Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import type { Block, Expression, Statement, Syntax } from "../syntax/tree.js";
import { descend, type Task } from "../trampoline.js";
import { type Context, complain, endOf } from "./context.js";
import { expect, infer, inferValue } from "./expressions.js";
import { becauseOf } from "./mismatch.js";
import { declare, findVariable, resolveType } from "./names.js";
import { type Action, asText, type Guarded, noValue, operate, type Term } from "./program.js";
import { BOOL, describe, isUnknown, NOTHING, spell, UNKNOWN } from "./types.js";

/** Checked statements, and whether a run can come out at their end. */
interface Flow<Checked> {
  readonly checked: Checked;
  readonly goesOn: boolean;
}

const plain = (checked: Action): Flow<Action> => ({ checked, goesOn: true });

/** Checks statements in the scope that is open. */
export function* sequence(context: Context, statements: readonly Statement[]): Task<Flow<Action[]>> {
  const checked: Action[] = [];
  let exit: number | undefined;
  for (const [position, node] of statements.entries()) {
    const flow = yield* descend(statement(context, node));
    checked.push(flow.checked);
    if (!flow.goesOn) exit ??= position;
  }
  const [last, unreachable] = exit === undefined ? [] : statements.slice(exit, exit + 2);
  if (last && unreachable) reportUnreachable(context, last.span, unreachable.span);
  return { checked, goesOn: exit === undefined };
}

function reportUnreachable({ file }: Context, exit: Span, span: Span): void {
  const both = { start: exit.start, end: span.end };
  const lacksSemicolon = !/[;}]/.test(file.text.charAt(exit.end - 1));
  if (lacksSemicolon || file.doubts.isGuessed(both) || file.doubts.isReshaped(both)) return;
  const labels = [
    { span, message: "this never runs" },
    { span: exit, message: "nothing gets past this" },
  ];
  complain(file, catalogue.create("W0002", {}, { labels }));
}

function* block(context: Context, { statements, span }: Block): Task<Flow<Action[]>> {
  context.file.scopes.enter(span);
  const flow = yield* sequence(context, statements);
  context.file.scopes.leave();
  return flow;
}

function* statement(context: Context, node: Statement): Task<Flow<Action>> {
  const { span } = node;
  switch (node.kind) {
    case "let":
      return plain(yield* definition(context, node));
    case "assign":
      return plain(yield* assignment(context, node));
    case "expression":
      return plain(yield* discard(context, node));
    case "print":
      return plain({ kind: "print", value: asText(yield* inferValue(context.file, node.value)), span });
    case "if":
      return yield* conditional(context, node);
    case "while":
      return yield* loop(context, node);
    case "break":
    case "continue": {
      const innermost = context.loops.at(-1);
      if (!innermost) reportStray(context, node.kind, "loop", span);
      else if (node.kind === "break") innermost.hasBreak = true;
      return { checked: { kind: node.kind, span }, goesOn: !innermost };
    }
    case "return":
      return { checked: { kind: "return", value: yield* result(context, node), span }, goesOn: !context.signature };
    case "block": {
      const { checked: body, goesOn } = yield* block(context, node);
      return { checked: { kind: "block", body, span }, goesOn };
    }
  }
}

function* definition(context: Context, { name, type: annotation, value, span }: Syntax<"let">): Task<Action> {
  const { file } = context;
  const reportedBefore = file.diagnostics.length;
  const declared = annotation && becauseOf(resolveType(file, annotation), annotation.span);
  const term = declared ? yield* expect(file, value, declared) : yield* inferValue(file, value);
  const variable = declare(context, name, (declared ?? term).type, (annotation ?? value).span, span.end);
  // A definition with an error needs no warning on top.
  variable.isRead = file.diagnostics.length > reportedBefore;
  return { kind: "define", place: variable.place, value: term, span };
}

function* assignment({ file }: Context, { target, value, span }: Syntax<"assign">): Task<Action> {
  if (target.kind === "variable") {
    const variable = findVariable(file, target.name, true);
    variable?.assignments.push(target.name.span);
    const term = yield* expect(file, value, variable ? becauseOf(variable.type, variable.origin) : { type: UNKNOWN });
    return variable
      ? { kind: "assign", place: variable.place, value: term, span }
      : { kind: "discard", value: term, span };
  }
  const item = yield* descend(infer(file, target, { type: UNKNOWN }));
  const { type } = item;
  const operation = item.kind === "operation" ? item.operation : undefined;
  if (item.kind === "operation" && operation === "arrayItem") {
    const term = yield* expect(file, value, becauseOf(type, target.span, `expected because this is ${describe(type)}`));
    return { kind: "discard", value: operate("store", [...item.operands, term], NOTHING, target.span), span };
  }
  if (!isUnknown(type)) {
    const what = operation === "character" ? "a character of a string" : "this expression";
    const labels = [{ span: target.span, message: "not a variable or an item of an array" }];
    complain(file, catalogue.create("E0310", { what }, { labels }));
  }
  return { kind: "discard", value: yield* expect(file, value, { type: UNKNOWN }), span };
}

function* discard({ file }: Context, { value, span }: Syntax<"expression">): Task<Action> {
  const term = yield* descend(infer(file, value));
  if (value.kind !== "call" && !isUnknown(term.type)) {
    const isComparison = value.kind === "binary" && value.operator === "==";
    const help = [isComparison ? "to assign, write `=`" : "to show it, write `print` before it"];
    const labels = [{ span: value.span, message: "computed, then dropped" }];
    complain(file, catalogue.create("W0003", {}, { labels, help }));
  }
  return { kind: "discard", value: term, span };
}

function condition({ file }: Context, node: Expression): Task<Term> {
  return expect(file, node, { type: BOOL, note: "a condition is a `bool`, such as `n != 0`" });
}

function* conditional(context: Context, node: Syntax<"if">): Task<Flow<Action>> {
  const branches: Guarded[] = [];
  let goesOn = false;
  for (const branch of node.branches) {
    const test = yield* condition(context, branch.condition);
    const body = yield* block(context, branch.body);
    branches.push({ condition: test, body: body.checked });
    goesOn ||= body.goesOn;
  }
  const otherwise = node.otherwise ? yield* block(context, node.otherwise) : { checked: [], goesOn: true };
  return {
    checked: { kind: "if", branches, otherwise: otherwise.checked, span: node.span },
    goesOn: goesOn || otherwise.goesOn,
  };
}

function* loop(context: Context, node: Syntax<"while">): Task<Flow<Action>> {
  const test = yield* condition(context, node.condition);
  const exits = { hasBreak: false };
  context.loops.push(exits);
  const { checked: body } = yield* block(context, node.body);
  context.loops.pop();
  const isEndless = node.condition.kind === "bool" && node.condition.value && !exits.hasBreak;
  return { checked: { kind: "while", condition: test, body, span: node.span }, goesOn: !isEndless };
}

function* result(context: Context, { value, span }: Syntax<"return">): Task<Term> {
  const { file, signature } = context;
  if (!signature) reportStray(context, "return", "function", span);
  if (!signature || signature.isGuessed) return value ? yield* expect(file, value, { type: UNKNOWN }) : noValue(span);
  const { syntax, head } = signature;
  if (syntax.result) {
    const wanted = becauseOf(signature.result, syntax.result.span);
    if (value) return yield* expect(file, value, wanted);
    const labels = [{ span, message: "this returns no value" }, ...(wanted.because ? [wanted.because] : [])];
    const fields = { expected: describe(wanted.type), found: "no value" };
    if (!isUnknown(wanted.type)) complain(file, catalogue.create("E0301", fields, { labels }));
  } else if (value) {
    const { type } = yield* inferValue(file, value);
    const arrow = `-> ${spell(type)}`;
    const fix: Fix = {
      message: `add \`${arrow}\``,
      edits: [{ span: endOf(head), text: ` ${arrow}` }],
      applicability: "maybe",
    };
    const labels = [
      { span: value.span, message: "but this is a value" },
      { span: head, message: "this has no `->`" },
    ];
    if (!isUnknown(type))
      complain(file, catalogue.create("E0313", { name: syntax.name.text }, { labels, fixes: [fix] }));
  }
  return noValue(span);
}

function reportStray({ file }: Context, keyword: string, place: string, span: Span): void {
  if (file.doubts.isReshaped(span) || file.doubts.mayOpenBefore(span)) return;
  const labels = [{ span, message: `no ${place} is around this` }];
  complain(file, catalogue.create("E0309", { keyword, place }, { labels }));
}
