import type { Diagnostic, Fix, Label } from "../diagnostic/diagnostic.js";
import type { Span } from "../source/span.js";
import type { ContextNode, ExpectedNode, Finding, ViolationNode } from "../tree/tree.js";
import { confusable } from "./characters.js";
import type { Names } from "./names.js";

/** How many enclosing blocks are labelled, from the innermost. */
const MAX_LEVELS = 4;

export const error = (code: string, message: string, labels: readonly Label[]): Diagnostic => ({
  severity: "error",
  code: `syntax/${code}`,
  message,
  labels,
});

export const primary = (span: Span, message?: string): Label => ({ span, primary: true, ...(message && { message }) });

/** The label on the innermost context, if there is one. */
export function contextLabels({ say }: Names, contexts: readonly ContextNode[]): Label[] {
  const [outer, inner = outer] = contexts.slice(-2);
  // The braces of a section say less than its name.
  const isBody =
    inner?.name === undefined && inner?.opener === "{" && outer?.name !== undefined && outer.opener === undefined;
  const { span, name, opener } = (isBody ? outer : inner) ?? {};
  if (!span) return [];
  const message = name === undefined ? say.insideLabel(say.code(opener ?? "")) : say.contextLabel(name);
  return [{ span, message, optional: true }];
}

/** "expected …, found …", at the token that was found. */
export function describeExpected(names: Names, leaf: ExpectedNode, contexts: readonly ContextNode[]): Diagnostic {
  const { say } = names;
  const expected = names.expected(leaf.expected);
  const found = names.found(leaf.found);
  if (leaf.refused && !leaf.explanation) {
    const labels = [primary(leaf.span, say.unexpectedLabel()), ...contextLabels(names, contexts)];
    return error("unexpected-token", say.notAllowed(found), labels);
  }
  const message = expected ? say.expectedFound(expected.phrase, found) : say.unexpected(found);
  const here =
    expected &&
    (leaf.found.kind === "end" && leaf.span.start > 0 ? say.expectedAfterLabel : say.expectedLabel)(expected.phrase);
  const labels = [primary(leaf.span, here ?? say.unexpectedLabel()), ...contextLabels(names, contexts)];
  const diagnostic = error(leaf.found.kind === "end" ? "unexpected-end" : "unexpected-token", message, labels);
  return { ...diagnostic, ...(expected?.notes.length && { notes: expected.notes }), ...lookAlikeAdvice(names, leaf) };
}

export function lookAlikeAdvice(names: Names, { found, span }: ExpectedNode): Pick<Diagnostic, "help" | "fixes"> {
  const text = found.kind === "token" ? found.text : "";
  const looksLike = confusable(text)?.looksLike;
  if (looksLike === undefined) return {};
  const { say } = names;
  const edits = [{ span: { ...span, end: span.start + 1 }, text: looksLike }];
  return {
    help: [say.lookAlikeHelp(names.text(text), names.text(looksLike))],
    fixes: [{ message: say.replaceFix(names.text(looksLike)), edits, applicability: "maybe" }],
  };
}

/** Lays what a grammar's author said about `span` over a diagnostic. */
export function withFinding(names: Names, base: Diagnostic, finding: Finding, span: Span): Diagnostic {
  const { label, replacement, applicability = "maybe", labels, snippets, notes, help, fixes, ...rest } = finding;
  const inSource = (own: Span): Span =>
    own.source === undefined && span.source !== undefined ? { ...own, source: span.source } : own;
  const [main, ...others] = base.labels ?? [];
  const given = labels?.map((own) => ({ ...own, span: inSource(own.span) })) ?? [];
  // Labels of one's own stand alone, as in any diagnostic, unless `label` asks for the parser's span too.
  const own = given.length > 0 && label === undefined;
  const marked = main && label !== undefined ? [{ ...main, message: label }] : main ? [main] : [];
  const ownFixes =
    fixes?.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => ({ ...edit, span: inSource(edit.span) })) })) ?? [];
  const replacing: Fix[] =
    replacement === undefined
      ? []
      : [
          {
            message: replacementMessage(names, replacement, span),
            edits: [{ span, text: replacement }],
            applicability,
          },
        ];
  const lists = {
    labels: own ? given : [...marked, ...given, ...others],
    snippets: snippets?.map((snippet) => ({ ...snippet, span: inSource(snippet.span) })),
    notes: [...(base.notes ?? []), ...(notes ?? [])],
    help: [...(base.help ?? []), ...(help ?? [])],
    fixes: ownFixes.length + replacing.length > 0 ? [...ownFixes, ...replacing] : (base.fixes ?? []),
  };
  const defined = Object.entries({ ...rest, ...lists }).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return { ...base, ...Object.fromEntries(defined) };
}

function replacementMessage(names: Names, replacement: string, span: Span): string {
  const { say } = names;
  if (replacement.trim() === "" && span.end > span.start) return say.removeFix(say.it());
  return (span.end > span.start ? say.replaceFix : say.insertFix)(names.text(replacement));
}

export function describeViolation(names: Names, node: ViolationNode): Diagnostic {
  const { say } = names;
  const { rule, span } = node;
  switch (node.rule) {
    case "too-deep":
      return error(rule, say.tooDeep(node.limit), [primary(span, say.tooDeepLabel())]);
    case "token-too-long":
      return error(rule, say.tokenTooLong(), [primary(span)]);
    case "undecided":
      return error(rule, say.undecided(node.limit), [primary(span)]);
    case "too-many-mistakes":
      return { ...error(rule, say.tooManyMistakes(), [primary(span)]), severity: "note" };
    case "chained-operator": {
      const labels = [primary(span, say.unexpectedLabel()), { span: node.previous, message: say.firstOperatorLabel() }];
      return {
        ...error(rule, say.chainedOperator(say.code(node.operator)), labels),
        help: [say.chainedOperatorHelp()],
      };
    }
    case "bad-indentation":
      return describeIndentation(names, node);
    case "number-out-of-range":
      return error(rule, say.numberOutOfRange(node.limit), [primary(span)]);
    case "invalid-code-point":
      return error(rule, say.invalidCodePoint(), [primary(span)]);
    case "merge-conflict": {
      const sides = node.sides.map((side, index) => ({ span: side, message: say.sideLabel(index === 0) }));
      const isWhole = sides.length > 0;
      return {
        ...error(rule, say.mergeConflict(isWhole), [primary(span), ...sides]),
        ...(isWhole && { help: [say.mergeConflictHelp()] }),
      };
    }
  }
}

function describeIndentation({ say }: Names, node: Extract<ViolationNode, { rule: "bad-indentation" }>): Diagnostic {
  const { span, levels, deeper, indentation } = node;
  const shown = levels.slice(deeper ? -1 : -MAX_LEVELS);
  const labels = shown.map((level) => ({ span: level.span, message: say.levelLabel(level.indentation.length) }));
  const all = shown.map((level) => level.indentation);
  const mixed = /\t/.test(indentation + all.join("")) && / /.test(indentation + all.join(""));
  return {
    ...error(node.rule, say.badIndentation(deeper), [
      primary(span, say.indentationLabel(indentation.length)),
      ...labels,
    ]),
    ...(mixed && { notes: [say.mixedIndentationNote()] }),
  };
}
