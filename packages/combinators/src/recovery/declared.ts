import type { RecoveryStep, Span } from "@darn/errors";
import { child, findWrapper, literalOf, type OpOf } from "../analysis/op.js";
import { type Failure, NEAR_TOKENS, recentSnapshots } from "../diagnosis/failure.js";
import { expectationsOf, openerOf } from "../diagnosis/misses.js";
import { GrammarError } from "../graph/grammar-error.js";
import type { Resumption, Site } from "../graph/node.js";
import type { Frame, Snapshot } from "../machine/state.js";
import { VALID_TOKENS } from "./budget.js";
import { appendEdit, removalEdit } from "./edits.js";
import { isOrdinaryToken } from "./repair/known-mistakes.js";
import type { Attempt, Plan, Workshop } from "./workshop.js";

/** How far up the stack `.recover` is looked for. */
const MAX_FRAMES = 2_000;

type RecoverFrame = Frame & { readonly op: OpOf<"recover"> };

/** The `"declared"` strategy: a known mistake if one fits, or else the innermost `.recover` that gets anywhere. */
export function declared(shop: Workshop, failure: Failure): Plan | undefined {
  for (const from of [
    ...triviaMistakes(shop, failure),
    ...failure.mistakes.toSorted((a, b) => b.place.offset - a.place.offset),
  ]) {
    const plan = acceptMistake(shop, failure, from);
    if (plan) return plan;
  }
  for (const frame of shop.recovers ? recoverFrames(failure) : []) {
    const { recover } = frame.op.node.strategy;
    const resumption = recover(siteOf(shop, failure, frame));
    const plan = resumption && resume(shop, failure, frame, resumption);
    if (plan) return plan;
  }
  return undefined;
}

/** Mistakes among the trivia, each as a snapshot whose `op` is the mistake. */
function triviaMistakes({ machine }: Workshop, failure: Failure): Snapshot[] {
  return recentSnapshots(machine, failure.latest, NEAR_TOKENS + 1).flatMap((snapshot) =>
    snapshot.scope.trivia.flatMap((trivia) => {
      const op = findWrapper(trivia, "mistake");
      return op ? { ...snapshot, op, previous: snapshot } : [];
    }),
  );
}

function acceptMistake(shop: Workshop, failure: Failure, at: Snapshot): Plan | undefined {
  const { machine } = shop;
  const op = at.op as OpOf<"mistake">;
  const start = at.place.offset;
  const match =
    at.place.patchIndex === machine.patches.length ? machine.match(child(op), start, at.place.state) : undefined;
  if (!match) return undefined;
  const end = Math.max(start, match.end);
  const inTrivia = op.scope !== at.scope;
  const attempt: Attempt = inTrivia
    ? { from: at.previous as Snapshot, patches: [shop.deletion(at.scope, start, end)] }
    : {
        from: shop.entering(failure, op, at.frame, at.place, at.trail),
        patches: [{ start, end, node: op.node, result: match }],
      };
  if (machine.skipTrivia(at.scope, end) < failure.origin) return undefined;
  if (end <= failure.place.offset && !advances(shop, failure, attempt)) return undefined;
  if (shop.repairs && isOrdinaryToken(shop, start, end) && !goesOn(shop, attempt, end)) return undefined;
  const span = machine.span(start, end);
  const { describe } = op.node;
  const finding = { ...describe(match.value, span, shop.input.slice(start, end)), severity: "error" } as const;
  const cause = shop.describer.within(at.frame, at.place, { kind: "custom", span, finding });
  const removal = finding.replacement === "" && { edit: removalEdit(shop, at.scope, start, end) };
  const steps: RecoveryStep[] = [{ strategy: "mistake", slip: "known-mistake", span, ...removal }];
  return { ...attempt, records: [{ steps, applicability: finding.applicability ?? "maybe", cause, separate: true }] };
}

function goesOn(shop: Workshop, attempt: Attempt, offset: number): boolean {
  const { outcome, latest } = shop.trial(attempt, offset, VALID_TOKENS);
  if (outcome !== "failed" || latest.place.offset === shop.input.length) return true;
  const { offset: next } = latest.place;
  return latest.passed > 0 && shop.mistakes.some(({ op }) => shop.machine.matchEnd(child(op), next) > next);
}

function advances(shop: Workshop, failure: Failure, attempt: Attempt): boolean {
  const { outcome, latest } = shop.trial(attempt, failure.place.offset, 1);
  return outcome === "finished" || outcome === "paused" || latest.place.offset > failure.place.offset;
}

function recoverFrames({ misses }: Failure): RecoverFrame[] {
  const seen = new Set<Frame>();
  const found: RecoverFrame[] = [];
  for (const miss of misses) {
    for (let frame = miss.frame; frame && !seen.has(frame) && seen.size < MAX_FRAMES; frame = frame.parent) {
      seen.add(frame);
      if (frame.op.kind === "recover" && !frame.op.scope.peeking) found.push(frame as RecoverFrame);
    }
  }
  return found.sort((a, b) => b.place.offset - a.place.offset);
}

function siteOf(shop: Workshop, failure: Failure, frame: RecoverFrame): Site {
  const { machine, lexicon, groups } = shop;
  const { scope } = frame.op;
  const offset = Math.max(frame.place.offset, scope.raw ? failure.place.offset : failure.start.offset);
  return {
    text: shop.input,
    start: frame.place.offset,
    offset,
    match: (node, at) =>
      machine.match(machine.program.extend(node, scope, true), machine.skipTrivia(scope, at), frame.place.state),
    matchesAt: (at) => machine.match(child(frame.op), at, frame.place.state) !== undefined,
    groupEnd: (at) => {
      const opener = lexicon.at(at);
      return opener && groups.endOf(scope, opener);
    },
    *skippable(): Generator<Span> {
      const { inside, outside } = openClosers(failure, frame);
      for (const { start, end, text } of groups.pieces(scope, offset)) {
        if (inside.includes(text)) inside.splice(inside.indexOf(text), 1);
        else if (outside.has(text)) return;
        yield machine.span(start, end);
      }
    },
  };
}

/** The closers of the groups that are open at a failure: those opened inside `frame`, and those around it. */
function openClosers({ misses }: Failure, frame: Frame): { inside: string[]; outside: Set<string> } {
  const closersFrom = (innermost: Frame | undefined, until?: Frame): string[] | undefined => {
    const closers: string[] = [];
    let open = innermost;
    for (let count = 0; open && open !== until && count < MAX_FRAMES; open = open.parent, count++) {
      if (openerOf(open) && !open.op.scope.raw)
        closers.push(literalOf(child(open.op, open.op.children.length - 1)) ?? "");
    }
    return !until || open === until ? closers : undefined;
  };
  const inside = misses.map((miss) => closersFrom(miss.frame, frame)).find(Boolean) ?? [];
  return { inside, outside: new Set(closersFrom(frame)) };
}

function resume(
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
