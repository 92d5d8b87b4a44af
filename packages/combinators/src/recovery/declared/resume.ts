import type { RecoveryStep } from "@darn/errors";
import { literalOf } from "../../analysis/op.js";
import type { Failure } from "../../diagnosis/failure.js";
import { expectationsOf, openerOf } from "../../diagnosis/misses.js";
import { GrammarError } from "../../graph/grammar-error.js";
import type { Resumption } from "../../graph/node.js";
import type { Snapshot } from "../../machine/state.js";
import { appendEdit, removalEdit } from "../edits.js";
import type { Plan, Workshop } from "../workshop.js";
import { advances } from "./progress.js";
import type { RecoverFrame } from "./site.js";

export function resume(
  shop: Workshop,
  failure: Failure,
  frame: RecoverFrame,
  resumption: Resumption<unknown>,
): Plan | undefined {
  const { machine, input } = shop;
  const { op, place } = frame;
  const strategy = op.node.strategy.name;
  const start = place.offset;
  const from = shop.entering(failure, op, frame.parent, place, frame.trail);
  if (resumption.action === "insert") return insert(shop, failure, frame, from);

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
  if (!reachesError && !advances(shop, failure, attempt)) return undefined;
  const span = machine.span(start, start + input.slice(start, end).trimEnd().length);
  const step: RecoveryStep = {
    strategy,
    slip: "skipped",
    span,
    ...(retries && { edit: removalEdit(shop, op.scope, start, span.end) }),
  };
  return { ...attempt, records: [{ steps: [step], applicability: "maybe" }] };
}

function insert(shop: Workshop, failure: Failure, { op, place }: RecoverFrame, from: Snapshot): Plan | undefined {
  if (place.offset !== failure.place.offset) return undefined;
  const text = literalOf(op);
  const at = { start: place.offset, end: place.offset };
  const attempt = { from, patches: [text === undefined ? { ...at, node: op.node } : { ...at, text }] };
  // At the end of the input nothing can show that an insertion was right, and several may be needed in a row.
  const needed = place.offset >= shop.input.length && from.frame?.op.kind !== "repeat";
  if (!needed && !advances(shop, failure, attempt)) return undefined;
  const [name] = failure.misses.slice(-1).flatMap(expectationsOf);
  const { closers, separators } = shop.lexicon.vocabulary;
  const opener = closers.has(text ?? "") && from.frame ? openerOf(from.frame) : undefined;
  const partner = opener && shop.lexicon.at(opener.offset);
  const step: RecoveryStep = {
    strategy: op.node.strategy.name,
    slip:
      text === undefined
        ? "missing-value"
        : partner
          ? "missing-closer"
          : separators.has(text)
            ? "missing-separator"
            : "missing-token",
    span: shop.machine.span(place.previousEnd, place.previousEnd),
    ...(text === undefined
      ? name && { inserted: name }
      : { inserted: { kind: "text", text }, edit: appendEdit(shop, { ...place, scope: op.scope }, text) }),
    ...(partner && { partner: { span: shop.machine.span(partner.start, partner.end), text: partner.text } }),
  };
  return { ...attempt, records: [{ steps: [step], applicability: "maybe" }] };
}
