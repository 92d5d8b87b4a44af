import { catalogue } from "../catalogue/catalogue.js";
import type { FunctionSyntax } from "../syntax/tree.js";
import { finish } from "../trampoline.js";
import { type Context, complain, type FileContext, type Signature } from "./context.js";
import { declare, resolveType } from "./names.js";
import { type Action, asText, type Routine, type Term } from "./program.js";
import { sequence } from "./statements.js";
import { describe, isUnknown, NOTHING, UNKNOWN } from "./types.js";

export function signatureOf(file: FileContext, syntax: FunctionSyntax, routine: number): Signature {
  const { span, body, result } = syntax;
  const head = { ...span, end: span.start + file.text.slice(span.start, body.span.start).trimEnd().length };
  return {
    syntax,
    head,
    routine,
    parameters: syntax.parameters.map(({ type }) => resolveType(file, type)),
    result: result ? resolveType(file, result) : NOTHING,
    isGuessed: file.doubts.isGuessed(head),
  };
}

export function checkFunction(file: FileContext, signature: Signature): Routine {
  const { name, parameters, body, span } = signature.syntax;
  const context: Context = { file, signature, loops: [], slotCount: 0 };
  file.scopes.enter(body.span);
  const variables = parameters.map((parameter, position) =>
    declare(context, parameter.name, signature.parameters[position] ?? UNKNOWN, parameter.type.span, body.span.start),
  );
  for (const variable of variables) variable.isRead = true;
  const unknownBefore = file.unknownNames.length;
  const { checked, goesOn } = finish(sequence(context, body.statements));
  // Any of them may be a parameter that recovery has dropped.
  if (signature.isGuessed) file.unknownNames.length = unknownBefore;
  file.scopes.leave();
  if (goesOn) reportMissingReturn(file, signature);
  return {
    name: name.text,
    parameters: variables.map(({ place, type, assignments }) => ({
      name: place.name,
      type,
      isAssigned: assignments.length > 0,
    })),
    result: signature.result,
    slotCount: context.slotCount,
    body: checked,
    span,
  };
}

function reportMissingReturn(file: FileContext, { syntax, result }: Signature): void {
  const { name, body, span } = syntax;
  if (!syntax.result || isUnknown(result) || file.doubts.isGuessed(span) || file.doubts.isReshaped(span)) return;
  const labels = [
    { span: { ...body.span, start: body.span.end - 1 }, message: "it can end here" },
    { span: syntax.result.span, message: `${describe(result)} is promised here` },
  ];
  const last = body.statements.at(-1);
  const lacksElse = last?.kind === "if" && !last.otherwise;
  const help = [lacksElse ? "add an `else`, or a `return` after the `if`" : "end it with a `return`"];
  complain(file, catalogue.create("E0305", { name: name.text }, { labels, help }));
}

/** The statement that ends a program: it calls `main`, and prints its value if it has one. */
export function callOfMain(file: FileContext, { syntax, head, routine, result }: Signature): Action {
  if (syntax.parameters.length > 0) {
    complain(
      file,
      catalogue.create("E0314", {}, { labels: [{ span: head, message: "it is called with no arguments" }] }),
    );
  }
  const { span } = syntax.name;
  const term: Term = { kind: "call", routine, operands: [], type: result, span };
  return syntax.result
    ? { kind: "print", value: asText(term), isResult: true, span }
    : { kind: "discard", value: term, span };
}
