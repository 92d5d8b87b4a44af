import type { RecoveryStep } from "@darn/errors";
import { literalOf } from "../../analysis/op.js";
import type { Failure } from "../../diagnosis/failure.js";
import { expectationsOf } from "../../diagnosis/misses.js";
import { GrammarError } from "../../graph/grammar-error.js";
import type { Resumption } from "../../graph/node.js";
import type { Snapshot } from "../../machine/state.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { gapAtFailure } from "../repair/gaps.js";
import { insertion } from "../repair/propose/token.js";
import { removalEdit } from "../write/edits.js";
import { stepsOf } from "../write/steps.js";
import type { RecoverFrame } from "./site.js";

export function resume(
  parse: BrokenParse,
  failure: Failure,
  frame: RecoverFrame,
  resumption: Resumption<unknown>,
): Plan | undefined {
  const { machine, input } = parse;
  const { op, place } = frame;
  const strategy = op.node.strategy.name;
  const start = place.offset;
  const from = parse.entering(failure, op, frame.parent, place, frame.trail);
  if (resumption.action === "insert") return insert(parse, failure, frame, from);

  const end = resumption.action === "skip" ? resumption.end : resumption.offset;
  if (!Number.isInteger(end) || end < start || end > input.length) {
    throw new GrammarError(
      `The recovery strategy "${strategy}" resumed at ${end}. Give an offset from the site's start, ${start}, to the end of the input, ${input.length}.`,
    );
  }
  const retries = resumption.action === "retry";
  const result = !retries && "value" in resumption ? { result: { value: resumption.value } } : {};
  const attempt = { from, patches: [retries ? { start, end } : { start, end, node: op.node, ...result }] };
  const reachesError = end > start && machine.skipTrivia(op.scope, end) >= failure.start.offset;
  if (!reachesError && !parse.advances(attempt, failure)) return undefined;
  const span = machine.span(start, start + input.slice(start, end).trimEnd().length);
  const step: RecoveryStep = {
    strategy,
    slip: "skipped",
    span,
    ...(retries && { edit: removalEdit(parse, op.scope, start, span.end) }),
  };
  return { ...attempt, records: [{ steps: [step], applicability: "maybe" }] };
}

function insert(parse: BrokenParse, failure: Failure, { op, place }: RecoverFrame, from: Snapshot): Plan | undefined {
  if (place.offset !== failure.place.offset) return undefined;
  const text = literalOf(op);
  const at = { start: place.offset, end: place.offset };
  const attempt = { from, patches: [text === undefined ? { ...at, node: op.node } : { ...at, text }] };
  // At the end of the input nothing can show that an insertion was right, and several may be needed in a row.
  const needed = place.offset >= parse.input.length && from.frame?.op.kind !== "repeat";
  if (!needed && !parse.advances(attempt, failure)) return undefined;
  const gap = text === undefined ? undefined : gapAtFailure(parse, failure);
  const option = gap?.options.find((option) => option.text === text);
  if (gap && option) parse.habits.learnAround(failure.latest);
  const [name] = failure.misses.slice(-1).flatMap(expectationsOf);
  const span = parse.machine.span(place.previousEnd, place.previousEnd);
  const [step = { slip: "missing-value", span, ...(name && { inserted: name }) } as const] =
    gap && option ? stepsOf(parse, [insertion(gap, option, gap.previousEnd)]) : [];
  return { ...attempt, records: [{ steps: [{ ...step, strategy: op.node.strategy.name }], applicability: "maybe" }] };
}
