import { Source } from "../source/source.js";
import type { Applicability, Diagnostic, Edit } from "./diagnostic.js";
import { type Range, RangeSet } from "./range-set.js";

/** Which fixes `applyFixes` takes. */
export interface ApplyFixesOptions {
  /** How sure a fix must be, at least. Default `"safe"`. */
  readonly applicability?: Applicability;
}

/** What `applyFixes` did. A diagnostic with no fix that is sure enough is in neither list. */
export interface ApplyFixesResult {
  readonly text: string;
  /** The diagnostics whose fix is in `text`, in the order given. */
  readonly applied: readonly Diagnostic[];
  /** Those whose fix overlaps an earlier one, does not lie wholly in this text, or splits a character or a CRLF. */
  readonly skipped: readonly Diagnostic[];
}

const SURENESS: Readonly<Record<Applicability, number>> = { placeholder: 0, maybe: 1, safe: 2 };

/**
 * Applies the first fix of each diagnostic, whole or not at all. Of two that overlap, the earlier diagnostic wins.
 * An edit that two diagnostics share is made once; different insertions at one offset keep the diagnostics' order.
 * Spans that name a source apply only to a `Source` of that name, never to a bare string.
 *
 * @example applyFixes("[1 2]", diagnostics, { applicability: "maybe" }).text // "[1, 2]"
 */
export function applyFixes(
  input: string | Source,
  diagnostics: Iterable<Diagnostic>,
  { applicability = "safe" }: ApplyFixesOptions = {},
): ApplyFixesResult {
  const source = typeof input === "string" ? new Source(input) : input;
  const candidates = Array.from(diagnostics).flatMap((diagnostic) => {
    const fix = diagnostic.fixes?.[0];
    if (!fix || !(SURENESS[fix.applicability] >= SURENESS[applicability])) return [];
    return [{ diagnostic, edits: soundEdits(fix.edits, source) }];
  });
  const plan = new Plan(candidates.flatMap(({ edits }) => edits ?? []));
  const applied: Diagnostic[] = [];
  const skipped: Diagnostic[] = [];
  for (const { diagnostic, edits } of candidates) (edits && plan.accept(edits) ? applied : skipped).push(diagnostic);
  return { text: splice(source.text, plan.edits), applied, skipped };
}

/** The edits chosen so far, of which no two overlap. */
class Plan {
  readonly edits: Edit[] = [];
  readonly #keys = new Set<string>();
  readonly #insertionOffsets = new Set<number>();
  readonly #taken: RangeSet;

  constructor(candidates: readonly Edit[]) {
    this.#taken = new RangeSet(candidates.map(rangeOf));
  }

  /** Adds all of `edits`, or none. */
  accept(edits: readonly Edit[]): boolean {
    const fresh = edits.filter((edit) => !this.#keys.has(keyOf(edit)));
    if (fresh.some((edit) => this.#conflicts(edit))) return false;
    for (const edit of fresh) {
      this.edits.push(edit);
      this.#keys.add(keyOf(edit));
      this.#taken.add(rangeOf(edit));
      if (isInsertion(edit)) this.#insertionOffsets.add(edit.span.start);
    }
    return true;
  }

  #conflicts(edit: Edit): boolean {
    if (isInsertion(edit) && this.#insertionOffsets.has(edit.span.start)) return false;
    return this.#taken.overlaps(rangeOf(edit));
  }
}

// Gaps between characters get the even numbers and characters the odd ones, so an insertion conflicts with a
// replacement around it, but not with one that it only touches:
//     a   b   c
//   0 1 2 3 4 5 6
function rangeOf(edit: Edit): Range {
  const { start, end } = edit.span;
  return isInsertion(edit) ? [2 * start, 2 * start] : [2 * start + 1, 2 * end - 1];
}

function isInsertion({ span }: Edit): boolean {
  return span.start === span.end;
}

function keyOf({ span, text }: Edit): string {
  return `${span.start}:${span.end}:${text}`;
}

/** A fix's edits in the order of the text, if all lie in `source` and none overlaps another. */
function soundEdits(edits: readonly Edit[], source: Source): readonly Edit[] | undefined {
  const sorted = edits.toSorted(byPosition);
  let reached = 0;
  for (const { span } of sorted) {
    if (span.source !== undefined && span.source !== source.name) return undefined;
    if (!isBoundary(source.text, span.start) || !isBoundary(source.text, span.end)) return undefined;
    if (span.start < reached || span.end < span.start) return undefined;
    reached = span.end;
  }
  return sorted;
}

/** Whether an edit may start or end here: within the text, and inside neither a surrogate pair nor a CRLF. */
function isBoundary(text: string, offset: number): boolean {
  if (!Number.isInteger(offset) || offset < 0 || offset > text.length) return false;
  return (text.codePointAt(offset - 1) ?? 0) <= 0xffff && !(text[offset - 1] === "\r" && text[offset] === "\n");
}

function byPosition(a: Edit, b: Edit): number {
  return a.span.start - b.span.start || a.span.end - b.span.end;
}

/** Unlike `join`, `+` copies nothing until the result is read, so asking only whether a fix applies is cheap. */
function splice(text: string, edits: readonly Edit[]): string {
  let spliced = "";
  let reached = 0;
  for (const edit of edits.toSorted(byPosition)) {
    spliced += text.slice(reached, edit.span.start) + edit.text;
    reached = edit.span.end;
  }
  return spliced + text.slice(reached);
}
