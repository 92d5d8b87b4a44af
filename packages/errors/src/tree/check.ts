import { DiagnosticError } from "../diagnostic/diagnostic-error.js";
import type { ErrorNode, ErrorTree, Expectation, Found, ViolationNode } from "./tree.js";

/** Gives what is wrong with a value, after the path to the part at fault, as in `.start must be a number`. */
type Check = (value: unknown) => string | undefined;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function typed(type: "string" | "number"): Check {
  return (value) => (typeof value === type ? undefined : ` must be a ${type}`);
}

function optional(check: Check): Check {
  return (value) => (value === undefined ? undefined : check(value));
}

function list(check: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return " must be an array";
    const index = value.findIndex(check);
    return index < 0 ? undefined : `[${index}]${check(value[index])}`;
  };
}

/** Fields that are not named may hold anything, since later releases add some. */
function record(fields: Record<string, Check>): Check {
  const entries = Object.entries(fields).map(([key, check]) => ({ key, check }));
  return (value) => {
    if (!isRecord(value)) return " must be an object";
    for (const { key, check } of entries) {
      const fault = check(value[key]);
      if (fault) return `.${key}${fault}`;
    }
    return undefined;
  };
}

/** A record whose field `key` says which check applies. */
function union<Tag extends string>(key: string, checks: Record<Tag, Check>): Check {
  const byTag = new Map<unknown, Check>(Object.entries(checks));
  const unknown = record({
    [key]: (tag) =>
      typeof tag === "string" ? ` is ${JSON.stringify(tag)}, which this release does not know` : " must be a string",
  });
  return (value) => ((isRecord(value) && byTag.get(value[key])) || unknown)(value);
}

/** The check of one node, but not of its children. It covers the fields whose damage would show in a report. */
function nodeCheck(): Check {
  const string = typed("string");
  const number = typed("number");
  const name = optional(string);
  const any = record({});
  const children = list(any);
  const span = record({ start: number, end: number });
  const spanned = record({ span });
  const edit = record({ span, text: string });
  const withText = record({ text: string });
  const withLimit = record({ span, limit: number });

  // A grammar in JavaScript may give a string for a list of notes, or `null` for nothing, and must still parse.
  const orString =
    (check: Check): Check =>
    (value) =>
      typeof value === "string" ? undefined : check(value);
  const orNothing =
    (check: Check): Check =>
    (value) =>
      optional(check)(value ?? undefined);
  const text = orNothing(orString(list(orString(withText))));
  const texts = orNothing(orString(list(text)));
  const places = orNothing(list(spanned));
  const fixes = orNothing(list(record({ edits: list(edit) })));
  const finding = record({
    message: text,
    label: text,
    replacement: name,
    labels: places,
    snippets: places,
    notes: texts,
    help: texts,
    fixes,
  });

  const found = union<Found["kind"]>("kind", { token: record({ text: string, label: name }), end: any });
  const expectation = union<Expectation["kind"]>("kind", {
    text: withText,
    label: record({ label: string }),
    pattern: record({ pattern: string }),
    end: any,
  });
  const step = record({
    strategy: string,
    slip: string,
    span,
    removed: optional(found),
    inserted: optional(expectation),
    partner: optional(edit),
    within: name,
    beside: optional(record({ side: string, text: string })),
    edit: optional(edit),
  });
  const repair = { steps: list(step), applicability: string };

  return union<ErrorNode["kind"]>("kind", {
    context: record({ span, name, opener: name, children }),
    alternatives: record({ children }),
    recovery: record({ ...repair, alternatives: optional(list(record(repair))), children }),
    expected: record({ span, expected: list(expectation), found, previousEnd: number, explanation: optional(finding) }),
    custom: record({ span, finding }),
    violation: union<ViolationNode["rule"]>("rule", {
      "too-deep": withLimit,
      "token-too-long": spanned,
      undecided: record({ span, limit: string }),
      "too-many-mistakes": spanned,
      "chained-operator": record({ span, operator: string, previous: span }),
      "bad-indentation": record({ span, indentation: string, levels: list(record({ span, indentation: string })) }),
      "number-out-of-range": withLimit,
      "invalid-code-point": spanned,
      "merge-conflict": record({ span, sides: list(span) }),
    }),
  });
}

let knownNode: Check | undefined;

/** Throws a `DiagnosticError` that names the field at fault, unless this release can put every node into words. */
export function checkTree(tree: ErrorTree): void {
  knownNode ??= nodeCheck();
  checkBranches(tree, knownNode);
}

/** The same, for a reader that passes over kinds that it does not know: nodes need only be objects in arrays. */
export function checkBranches(tree: ErrorTree, check: Check = record({})): void {
  const nodes = list(check);
  // A queue, since a stored tree can be deeper than the native stack.
  const queue: { siblings: readonly ErrorNode[]; path: string }[] = [{ siblings: tree, path: "$" }];
  for (const { siblings, path } of queue) {
    const fault = nodes(siblings);
    if (fault) {
      const message = `cannot read the error tree: ${path}${fault}`;
      throw new DiagnosticError({ severity: "error", code: "unreadable-tree", message });
    }
    siblings.forEach((node, index) => {
      if ("children" in node) queue.push({ siblings: node.children, path: `${path}[${index}].children` });
    });
  }
}
