import type { Diagnostic } from "../diagnostic/diagnostic.js";
import { primaryLabel } from "../diagnostic/inspect.js";
import { checkTree } from "../tree/check.js";
import type { ErrorNode, ErrorTree, Found, RecoveryStep } from "../tree/tree.js";
import { hiddenIn } from "./characters.js";
import { ENGLISH } from "./english.js";
import { describeExpected, describeViolation, primary, withFinding } from "./failures.js";
import { gistOf } from "./gist.js";
import { Names } from "./names.js";
import { describeMendedViolation, describeRecovery, isAdjacent } from "./recoveries.js";
import type { Wording } from "./wording.js";

/** How to put the tree into words. */
export interface ReportOptions {
  /** Phrases to use in place of the English ones. */
  readonly wording?: Wording;
  /** The last word on each diagnostic, given the node that it came from: for a language's own codes and help. */
  readonly amend?: (diagnostic: Diagnostic, mistake: ErrorNode) => Diagnostic;
}

/**
 * Turns an error tree into diagnostics: one for each mistake, in source order.
 *
 * @example report(list.parse("[1 2]").errors)[0].message // "missing `,` between items"
 */
export function report(tree: ErrorTree, options: ReportOptions = {}): Diagnostic[] {
  if (!Array.isArray(tree)) throw new TypeError("report() takes an error tree: the `errors` of a parse result.");
  checkTree(tree);
  const names = new Names({ ...ENGLISH, ...options.wording });
  const diagnostics = tree.flatMap((mistake: ErrorNode) => {
    const diagnostic = describe(names, mistake);
    return diagnostic ? (options.amend?.(diagnostic, mistake) ?? diagnostic) : [];
  });
  const startOf = (diagnostic: Diagnostic): number => primaryLabel(diagnostic)?.span.start ?? 0;
  return diagnostics.sort((a, b) => startOf(a) - startOf(b));
}

function describe(names: Names, mistake: ErrorNode): Diagnostic | undefined {
  const recovery = mistake.kind === "recovery" ? mistake : undefined;
  const gist = gistOf(recovery?.children[0] ?? mistake);
  if (!gist) return undefined;
  const { leaf, contexts } = gist;
  if (leaf.kind === "violation")
    return recovery ? describeMendedViolation(names, recovery, leaf) : describeViolation(names, leaf);
  if (leaf.kind === "custom") {
    const base: Diagnostic = { severity: "error", message: names.say.invalid(), labels: [primary(leaf.span)] };
    // Recovery fits a removal to the space around it.
    const edit = recovery?.steps[0]?.edit;
    return withFinding(
      names,
      base,
      edit ? { ...leaf.finding, replacement: edit.text } : leaf.finding,
      edit?.span ?? leaf.span,
    );
  }
  const told = recovery ? describeRecovery(names, recovery, leaf, contexts) : describeExpected(names, leaf, contexts);
  const [step] = recovery?.steps ?? [];
  const diagnostic = withHiddenCharacter(names, told, step?.removed ?? leaf.found);
  // An explanation is of the failure. Where that only echoes a slip further back, it would mislead.
  const echoes = step !== undefined && ECHOING.has(step.slip) && !isAdjacent(step, leaf);
  if (!leaf.explanation || echoes) return diagnostic;
  return { ...withFinding(names, diagnostic, leaf.explanation, leaf.span), severity: "error" };
}

/** Without this note, `true` would be said to be no `true`. */
function withHiddenCharacter(names: Names, diagnostic: Diagnostic, found: Found): Diagnostic {
  const hidden = found.kind === "token" ? hiddenIn(found.text) : undefined;
  if (hidden === undefined) return diagnostic;
  return { ...diagnostic, notes: [...(diagnostic.notes ?? []), names.say.hiddenCharacterNote(names.text(hidden))] };
}

const ECHOING: ReadonlySet<RecoveryStep["slip"]> = new Set([
  "misspelt-keyword",
  "missing-closer",
  "missing-opener",
  "unmatched-closer",
  "unclosed-token",
  "foreign-comment",
]);
