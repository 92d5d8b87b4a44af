import type { Diagnostic, Label, Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import { countBelow } from "../syntax/guesses.js";
import { complain, type FileContext, startOf, type UnknownName } from "./context.js";
import { renaming } from "./names.js";
import type { Variable } from "./scopes.js";
import { isUnknown } from "./types.js";

// What can be said only once a whole file is checked: the uses with no definition, and the definitions with no use.

/** Reports the unknown names that no mistake of syntax accounts for. */
export function reportUnknownNames(file: FileContext, mayBeImported: (name: string) => boolean): void {
  const { doubts, unknownNames } = file;
  if (unknownNames.length === 0) return;
  const definitions = definitionsByName(file.variables);
  // One missing `let` is one mistake, however often the variable is used.
  const lacksLet = new Set<string>();
  for (const unknown of unknownNames) {
    const { what, name } = unknown;
    if (doubts.mayDefine(what, name.text) || (what === "function" && mayBeImported(name.text))) continue;
    const namesake = what === "variable" ? nearest(definitions.get(name.text), name.span) : undefined;
    const mayBeInScope = namesake && (doubts.isReshaped(name.span) || doubts.isReshaped(namesake));
    if (mayBeInScope || lacksLet.has(name.text)) continue;
    complain(file, unknownName(file, unknown, namesake));
    if (unknown.isAssigned && !unknown.suggestion) lacksLet.add(name.text);
  }
}

/** Reports the variables that nothing reads, or even tries to. */
export function reportUnusedVariables(file: FileContext): void {
  const { doubts, variables, unknownNames } = file;
  const strays = new Set(unknownNames.map(({ name }) => name.text));
  const taken = new Set(variables.map(({ name }) => name.text));
  for (const variable of variables) {
    const { name, type, isRead } = variable;
    if (isRead || isUnknown(type) || name.text.startsWith("_") || strays.has(name.text)) continue;
    if (doubts.mentions(name.text) || doubts.isReshaped(name.span)) continue;
    complain(file, unused(variable, taken.has(`_${name.text}`)));
  }
}

/** Where one name is defined, in source order. */
interface Definitions {
  readonly spans: Span[];
  readonly starts: number[];
}

function definitionsByName(variables: readonly Variable[]): Map<string, Definitions> {
  const byName = new Map<string, Definitions>();
  for (const { name } of variables.toSorted((a, b) => a.name.span.start - b.name.span.start)) {
    const definitions = byName.get(name.text) ?? { spans: [], starts: [] };
    definitions.spans.push(name.span);
    definitions.starts.push(name.span.start);
    byName.set(name.text, definitions);
  }
  return byName;
}

/** The last definition before a use, or else the first. */
function nearest(definitions: Definitions | undefined, use: Span): Span | undefined {
  return definitions?.spans[Math.max(0, countBelow(definitions.starts, use.start) - 1)];
}

function unknownName(file: FileContext, unknown: UnknownName, namesake: Span | undefined): Diagnostic {
  const { what, name, suggestion, isAssigned } = unknown;
  const labels: Label[] = [{ span: name.span, message: "not found in this scope" }];
  const fixes = renaming(name, suggestion);
  const home = what === "function" ? homeOf(file, name.text) : undefined;
  if (home) labels.push({ span: home, message: "defined in a file that this one does not import" });
  if (namesake) {
    const message = namesake.start > name.span.start ? "defined later, here" : "defined here, but not in scope";
    labels.push({ span: namesake, message });
  }
  if (isAssigned) {
    fixes.push({
      message: "define it with `let`",
      edits: [{ span: startOf(name.span), text: "let " }],
      applicability: "maybe",
    });
  }
  return catalogue.create("E0302", { what, name: name.text }, { labels, ...(fixes.length > 0 && { fixes }) });
}

function homeOf({ linkage }: FileContext, name: string): Span | undefined {
  for (const { functions } of linkage.files.values()) {
    const signature = functions.get(name);
    if (signature) return signature.head;
  }
  return undefined;
}

function unused({ name, assignments }: Variable, wouldClash: boolean): Diagnostic {
  const edits = [name.span, ...assignments].map((span) => ({ span: startOf(span), text: "_" }));
  const message = `if that is meant, call it \`_${name.text}\``;
  return catalogue.create(
    "W0001",
    { name: name.text },
    {
      labels: [{ span: name.span, message: assignments.length > 0 ? "assigned to, but never read" : "never read" }],
      fixes: [{ message, edits, applicability: wouldClash ? "maybe" : "safe" }],
    },
  );
}
