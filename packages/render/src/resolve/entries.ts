import type { Diagnostic, Edit, Fix, Label } from "@darn/errors";
import { splitsPair } from "../text/graphemes.js";
import { type Locate, type Place, placeOfOrigin } from "./files.js";
import { isInPlainView } from "./plain-view.js";

/** How deep causes and related diagnostics nest. Deeper ones are all kept, in order, at this depth. */
export const MAX_NESTING = 32;

export interface PlacedLabel extends Place {
  readonly label: Label;
  readonly primary: boolean;
}

export interface PlacedEdit extends Place {
  readonly edit: Edit;
}

export interface PlacedFix {
  readonly fix: Fix;
  readonly edits: readonly PlacedEdit[];
}

/** A diagnostic with its spans found in their files. Entries form a tree of bounded depth, whatever they came from. */
export interface Entry {
  readonly diagnostic: Diagnostic;
  readonly relation: "root" | "cause" | "related";
  readonly depth: number;
  readonly allLabels: readonly PlacedLabel[];
  /** Those that tell the reader something: an optional one in plain view does not. */
  readonly labels: readonly PlacedLabel[];
  /** The first primary label. */
  readonly lead: PlacedLabel | undefined;
  readonly snippets: readonly Place[];
  readonly origins: readonly Place[];
  /** The place of the diagnostic as a whole: its lead, or else its first origin or snippet. */
  readonly place: Place | undefined;
  readonly fixes: readonly PlacedFix[];
  readonly children: Entry[];
}

type Step =
  | { readonly enter: Diagnostic; readonly relation: Entry["relation"]; readonly parent: Entry }
  | { readonly leave: Diagnostic };

/** A diagnostic that is its own ancestor is left out. One that was met elsewhere comes again without its children. */
export function resolve(root: Diagnostic, locate: Locate): Entry {
  const top = entryOf(root, "root", 0, locate);
  const ancestors = new Set([root]);
  const expanded = new Set([root]);
  const steps = stepsInto(root, top);
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ("leave" in step) {
      ancestors.delete(step.leave);
    } else if (!ancestors.has(step.enter)) {
      const { enter, relation, parent } = step;
      const entry = entryOf(enter, relation, parent.depth + 1, locate);
      parent.children.push(entry);
      if (expanded.has(enter)) continue;
      ancestors.add(enter);
      expanded.add(enter);
      for (const next of stepsInto(enter, entry.depth < MAX_NESTING ? entry : parent)) steps.push(next);
    }
  }
  return top;
}

/** Last to first, as a stack takes them. */
function stepsInto(diagnostic: Diagnostic, parent: Entry): Step[] {
  const causes = (diagnostic.causes ?? []).map((enter): Step => ({ enter, relation: "cause", parent }));
  const related = (diagnostic.related ?? []).map((enter): Step => ({ enter, relation: "related", parent }));
  return [...causes, ...related, { leave: diagnostic }].reverse();
}

function entryOf(diagnostic: Diagnostic, relation: Entry["relation"], depth: number, locate: Locate): Entry {
  const given = diagnostic.labels ?? [];
  const marked = given.some((label) => label.primary);
  const allLabels = given.map((label, index) => ({
    ...wholeCharacters(locate(label.span)),
    label,
    primary: marked ? label.primary === true : index === 0,
  }));
  const fixes = (diagnostic.fixes ?? []).map((fix) => ({
    fix,
    edits: fix.edits.map((edit) => ({ ...locate(edit.span), edit })),
  }));
  const lead = allLabels.find((label) => label.primary);
  const labels = allLabels.filter(
    (placed) =>
      !(lead && placed.label.optional && !placed.primary && !placed.label.note && isInPlainView(placed, lead)),
  );
  const snippets = (diagnostic.snippets ?? []).map(({ span }) => wholeCharacters(locate(span)));
  const origins = (diagnostic.origins ?? []).map(placeOfOrigin);
  const place = lead ?? origins[0] ?? snippets[0];
  return { diagnostic, relation, depth, allLabels, labels, lead, snippets, origins, place, fixes, children: [] };
}

export function wholeCharacters({ file, start, end }: Place): Place {
  const text = file.source?.text ?? "";
  return { file, start: splitsPair(text, start) ? start - 1 : start, end: splitsPair(text, end) ? end + 1 : end };
}

/** `entry` and all that is nested in it, in reading order. */
export function flatten(entry: Entry): Entry[] {
  return [entry, ...entry.children.flatMap(flatten)];
}

/** Things in the order of their files' first appearance. */
export function byFile<Item extends Place>(items: readonly Item[]): Map<Place["file"], Item[]> {
  const groups = new Map<Place["file"], Item[]>();
  for (const item of items) {
    const group = groups.get(item.file);
    if (group) group.push(item);
    else groups.set(item.file, [item]);
  }
  return groups;
}

/** Things in one file, in the order of its text. */
export function inTextOrder<Item extends Place>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Of one or more things in a file, the first that starts soonest. */
export function earliest<Item extends Place>(items: readonly Item[]): Item {
  return items.reduce((a, b) => (b.start < a.start ? b : a));
}

/** One diagnostic, or any list or collection of them. */
export type Diagnostics = Diagnostic | Iterable<Diagnostic>;

export function listOf(diagnostics: Diagnostics): Diagnostic[] {
  return Symbol.iterator in diagnostics ? [...diagnostics] : [diagnostics];
}
