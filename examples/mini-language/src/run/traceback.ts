import type { Diagnostic, Source, Span } from "@darn/errors";
import { counted } from "../catalogue/entry.js";
import type { Routine } from "../check/program.js";
import type { Fault } from "./fault.js";
import type { Frame } from "./instructions.js";
import { preview, type Value } from "./values.js";

/** A longer traceback shows so many of its innermost and outermost calls, and counts the rest. */
const INNERMOST_CALLS = 5;
const OUTERMOST_CALLS = 3;

/** A fault as a diagnostic: at its expression, with a note for each call under way, the innermost first. */
export function describeFault(
  fault: Fault,
  frame: Frame,
  stack: readonly Value[],
  sources: readonly Source[],
): Diagnostic {
  const labels = [{ span: spanOf(frame), message: fault.label }];
  const notes = [...(fault.diagnostic.notes ?? []), ...traceback(frame, stack, sources)];
  return { ...fault.diagnostic, labels, ...(notes.length > 0 && { notes }) };
}

function spanOf({ code, next }: Frame): Span {
  return code.instructions[next - 1]?.origin.span ?? code.routine.span;
}

function traceback(innermost: Frame, stack: readonly Value[], sources: readonly Source[]): string[] {
  const calls: { frame: Frame; site: Span }[] = [];
  for (let frame = innermost; frame.caller; frame = frame.caller) calls.push({ frame, site: spanOf(frame.caller) });
  const describe = ({ frame, site }: (typeof calls)[number]): string =>
    `${callNote(frame.code.routine, argumentsOf(frame, stack), site, !frame.caller?.caller)} ${placeOf(site, sources)}`;
  const folded = calls.length - INNERMOST_CALLS - OUTERMOST_CALLS;
  if (folded < 2) return calls.map(describe);
  return [
    ...calls.slice(0, INNERMOST_CALLS).map(describe),
    `... ${counted(folded, "more call")} ...`,
    ...calls.slice(-OUTERMOST_CALLS).map(describe),
  ];
}

function argumentsOf({ code, base, next }: Frame, stack: readonly Value[]): string[] {
  const { routine } = code;
  // The step limit can stop a call while it copies its arguments, in two instructions each.
  const argumentSlots = next <= 2 * (code.slotCount - routine.slotCount) ? [] : code.argumentSlots;
  return routine.parameters.map(({ type }, position) =>
    preview(stack[base + (argumentSlots[position] ?? position)] ?? 0, type.base === "float"),
  );
}

/** What a traceback says of a call, up to its place. The compiler gives it gaps to fill in place of the arguments. */
export function callNote(routine: Routine, given: readonly string[], site: Span, isFromTopLevel: boolean): string {
  const { name, parameters, span } = routine;
  const listed = parameters.map((parameter, position) => `${parameter.name} = ${given[position]}`);
  // The call of `main` is not in the text, and has the place of its name.
  const isImplicit = isFromTopLevel && site.source === span.source && site.start >= span.start && site.end <= span.end;
  return `in \`${name}(${listed.join(", ")})\`, ${isImplicit ? "defined" : "called"} at`;
}

function placeOf(span: Span, sources: readonly Source[]): string {
  const position = sources.find(({ name }) => name === span.source)?.position(span.start);
  return [span.source, position?.line, position?.column].filter((part) => part !== undefined).join(":");
}
