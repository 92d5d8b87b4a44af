import type { Diagnostic, Label } from "../diagnostic/diagnostic.js";
import type { ContextNode, ExpectedNode, RecoveryNode, RecoveryStep, ViolationNode } from "../tree/tree.js";
import { contextLabels, describeExpected, describeViolation, error, lookAlikeAdvice, primary } from "./failures.js";
import { Names } from "./names.js";
import { fixesOf } from "./step-fixes.js";

/** How many of the further steps of one recovery get a label. */
const MAX_STEP_LABELS = 4;
/** More skipped characters than this are worth a label. */
const LONG_SKIP = 200;

/** A recovery's first step, with what it mended. */
interface Scene {
  readonly names: Names;
  readonly step: RecoveryStep;
  readonly leaf: ExpectedNode;
  readonly contexts: readonly ContextNode[];
  /** The step is at the failure, and not some way before it. */
  readonly adjacent: boolean;
  readonly inserted: string;
  readonly removed: string;
}

/** Says what went wrong in the author's terms, and gives the recovery's edits as a fix. */
export function describeRecovery(
  { say }: Names,
  node: RecoveryNode,
  leaf: ExpectedNode,
  contexts: readonly ContextNode[],
): Diagnostic {
  const names = new Names(
    say,
    [node, ...(node.alternatives ?? [])].flatMap(({ steps }) => steps[0]?.inserted ?? []),
  );
  const [step, ...later] = node.steps;
  if (!step || step.slip === "skipped" || node.doubtful) {
    const plain = describeExpected(names, leaf, contexts);
    return {
      ...plain,
      labels: [...(plain.labels ?? []), ...longSkipLabel(names, node, leaf)],
      ...fixesOf(names, node),
    };
  }
  const scene: Scene = {
    names,
    step,
    leaf,
    contexts,
    adjacent: isAdjacent(step, leaf),
    inserted: step.inserted ? names.expectation(step.inserted) : "",
    removed: step.removed ? names.removed(step.removed) : "",
  };
  const told = tell(scene, node) ?? { ...describeExpected(names, leaf, contexts), ...code(step.slip) };
  const further = later.flatMap((next) => (isAlike(step, next) ? { span: next.span } : furtherLabel(names, next)));
  const notes = further.length > MAX_STEP_LABELS ? [names.say.moreMistakesNote(further.length - MAX_STEP_LABELS)] : [];
  if (step.byIndentation && !scene.adjacent) notes.push(names.say.byIndentationNote());
  const taken = new Set(told.labels?.map(({ span }) => span.start));
  const labels = [
    ...(told.labels ?? []),
    ...further.slice(0, MAX_STEP_LABELS).filter(({ span }) => !taken.has(span.start)),
  ];
  const { help } = scene.adjacent ? lookAlikeAdvice(names, leaf) : {};
  return {
    ...told,
    labels,
    ...(help && { help }),
    ...(notes.length > 0 && { notes: [...(told.notes ?? []), ...notes] }),
    ...fixesOf(names, node),
  };
}

/** The line at which the indentation goes wrong may be right, and one above it the odd one. */
export function describeMendedViolation(names: Names, node: RecoveryNode, leaf: ViolationNode): Diagnostic {
  const { say } = names;
  const [step] = node.steps;
  if (leaf.rule !== "bad-indentation" || step?.slip !== "bad-indentation" || step.span.start >= leaf.span.start)
    return { ...describeViolation(names, leaf), ...fixesOf(names, node) };
  const labels = [
    primary(step.span, say.indentationLabel(step.span.end - step.span.start)),
    { span: leaf.span, message: say.indentationLabel(leaf.indentation.length) },
  ];
  return { ...error(leaf.rule, say.oddIndentation(), labels), ...fixesOf(names, node) };
}

/** Mistakes in skipped text go unreported, so the reader is told where a long stretch of it ends. */
function longSkipLabel({ say }: Names, { steps }: RecoveryNode, leaf: ExpectedNode): Label[] {
  const span = steps.findLast(({ slip }) => slip === "skipped")?.span;
  const isLong = span !== undefined && span.end - leaf.span.end > LONG_SKIP;
  return isLong ? [{ span: { ...span, start: span.end - 1 }, message: say.skippedLabel() }] : [];
}

/** The same slip again needs a mark, but no words. */
function isAlike(first: RecoveryStep, next: RecoveryStep): boolean {
  return first.slip === next.slip && first.edit?.text === next.edit?.text && !next.partner && next.slip !== "skipped";
}

export function isAdjacent({ span }: RecoveryStep, leaf: ExpectedNode): boolean {
  return span.end > span.start ? span.end > leaf.previousEnd : span.start >= leaf.previousEnd;
}

/** Gives nothing where "expected …, found …" says it best. */
function tell(scene: Scene, node: RecoveryNode): Diagnostic | undefined {
  const { names, step, leaf, contexts, adjacent, inserted, removed } = scene;
  const { say } = names;
  const { slip, span } = step;
  const closer = node.steps[1];
  const inContext = adjacent ? contextLabels(names, contexts) : [];
  switch (slip) {
    case "missing-separator":
      return error(slip, say.missingSeparator(inserted), [...gapLabels(scene), ...inContext]);
    case "unexpected-token":
      return adjacent ? undefined : error(slip, say.missing(inserted), gapLabels(scene));
    case "missing-token":
    case "missing-opener":
      if (slip === "missing-opener" && closer?.slip === "missing-closer" && closer.inserted && !closer.partner)
        return error(slip, say.missingPair(inserted, names.expectation(closer.inserted)), gapLabels(scene));
      if (
        slip === "missing-opener" &&
        adjacent &&
        !node.confidence &&
        node.applicability !== "safe" &&
        leaf.expected.length > 1
      )
        return undefined;
      return error(slip, say.missing(inserted), [...gapLabels(scene), ...inContext]);
    case "missing-value":
      return !adjacent || span.start === leaf.span.start
        ? undefined
        : { ...describeExpected(names, leaf, []), ...code(slip), labels: [...gapLabels(scene), ...inContext] };
    case "missing-closer":
      return error(slip, step.partner ? say.unclosed(say.code(step.partner.text)) : say.missing(inserted), [
        ...(adjacent ? gapLabels(scene) : [primary(span, say.expectedAfterLabel(inserted))]),
        ...openerLabel(scene),
      ]);
    case "wrong-closer":
      return error(slip, (/\p{L}/u.test(removed) ? say.mismatchedName : say.mismatched)(inserted, removed), [
        primary(span, say.expectedLabel(inserted)),
        ...openerLabel(scene),
      ]);
    case "unmatched-closer":
      return error(slip, say.unmatched(removed), [primary(span, say.unmatchedLabel())]);
    case "doubled-token":
      return error(slip, say.doubled(removed), [
        primary(span, adjacent ? expectedHere(scene) : say.unexpectedLabel()),
        ...inContext,
      ]);
    case "trailing-separator":
      if (leaf.found.kind === "end" && node.steps.length > 1) return undefined;
      return error(slip, say.trailing(removed), [
        primary(span, say.trailingLabel()),
        ...contextLabels(names, contexts),
      ]);
    case "misspelt-keyword":
      return error(slip, say.misspelt(removed, inserted), [primary(span, say.expectedLabel(inserted))]);
    case "extra-token":
      return adjacent
        ? undefined
        : error(slip, say.unexpected(removed), [primary(span, say.unexpectedLabel()), noticedLabel(scene)]);
    case "bad-indentation":
      return adjacent ? undefined : error(slip, say.oddIndentation(), [primary(span), noticedLabel(scene)]);
    case "wrong-token":
      return (adjacent && !leaf.inToken) || (leaf.inToken && step.inserted?.kind !== "text")
        ? undefined
        : error(slip, say.expectedFound(inserted, removed), [
            primary(span, say.expectedLabel(inserted)),
            noticedLabel(scene),
          ]);
    case "foreign-comment":
      return error(slip, say.foreignComment(removed), [primary(span)]);
    case "code-fence":
      return error(slip, say.codeFence(), [primary(span)]);
    case "ellipsis":
      return error(slip, say.ellipsis(removed), [primary(span)]);
    case "prose":
      return error(slip, say.prose(), [primary(span)]);
    default:
      return tellOfToken(scene);
  }
}

function tellOfToken(scene: Scene): Diagnostic | undefined {
  const { names, step, leaf, inserted, removed } = scene;
  const { say } = names;
  const { slip, span, within, partner } = step;
  switch (slip) {
    case "unclosed-token":
      return error(slip, say.unclosedToken(within, say.code(partner?.text ?? "")), [
        primary(span, say.expectedAfterLabel(inserted)),
        ...(partner ? [{ span: partner.span, message: say.tokenStartLabel(within) }] : []),
      ]);
    case "wrong-quotes": {
      const quote = step.inserted?.kind === "text" ? step.inserted.text.slice(-1) : "";
      return error(slip, say.wrongQuotes(within, say.code(quote)), [primary(span, say.expectedLabel(inserted))]);
    }
    case "malformed-token":
      return error(slip, say.malformed(within, removed), [primary(span)]);
    case "damaged-token": {
      const isControl = step.removed?.kind === "token" && step.removed.text < " ";
      if (leaf.inToken && !isControl) return undefined;
      return error(slip, within === undefined ? say.unexpected(removed) : say.unexpectedIn(removed, within), [
        primary(span, say.unexpectedLabel()),
      ]);
    }
    default:
      return undefined;
  }
}

const code = (slip: string): { code: string } => ({ code: `syntax/${slip}` });

function expectedHere({ names, leaf, inserted }: Scene): string {
  return names.say.expectedLabel(names.expected(leaf.expected)?.phrase ?? inserted);
}

/** The place of a missing token, and the token that showed it to be missing. */
function gapLabels(scene: Scene): Label[] {
  const { names, step, leaf, adjacent, inserted } = scene;
  const { say } = names;
  if (!adjacent) return [primary(step.span, say.expectedLabel(inserted)), noticedLabel(scene)];
  const expected = step.slip === "missing-opener" ? inserted : (names.expected(leaf.expected)?.phrase ?? inserted);
  const afterToken = step.span.start === leaf.previousEnd && step.span.start > 0;
  const atFound = leaf.found.kind !== "end" && step.span.start === leaf.span.start;
  if (atFound && (!afterToken || step.slip === "missing-opener"))
    return [primary(leaf.span, say.expectedBeforeLabel(expected))];
  const gap = primary(step.span, (afterToken ? say.expectedAfterLabel : say.expectedLabel)(expected));
  return leaf.found.kind === "end" || atFound
    ? [gap]
    : [gap, { span: leaf.span, message: say.foundLabel(names.found(leaf.found)), optional: true }];
}

function noticedLabel({ names, leaf }: Scene): Label {
  return { span: leaf.span, message: names.say.noticedLabel(names.found(leaf.found)) };
}

function openerLabel({ names, step: { partner }, contexts }: Scene): Label[] {
  const name = contexts.find(({ span }) => span.start === partner?.span.start)?.name;
  return partner ? [{ span: partner.span, message: names.say.openerLabel(name) }] : [];
}

function furtherLabel(names: Names, { slip, span, inserted, removed, partner }: RecoveryStep): Label[] {
  const { say } = names;
  if (slip === "missing-closer" && partner)
    return [{ span: partner.span, message: say.unclosed(say.code(partner.text)) }];
  if (removed) return [{ span, message: say.unexpectedLabel() }];
  return inserted ? [{ span, message: say.expectedAfterLabel(names.expectation(inserted)) }] : [];
}
