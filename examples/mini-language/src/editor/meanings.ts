import type { EditorDocument, Hover } from "@darn/editor";
import type { Source, Span } from "@darn/errors";
import { checkWithNames, type Linked } from "../check/check.js";
import type { Signature, Use } from "../check/context.js";
import { spell } from "../check/types.js";
import type { Tree } from "../syntax/tree.js";

export type Document = EditorDocument<Tree>;

const checks = new WeakMap<Document, Linked>();

/** A state of a document is checked in full once, at the first question about its names. */
export function linked(document: Document): Linked {
  const known = checks.get(document) ?? checkWithNames(document.source, { readFile: (path) => document.read(path) });
  checks.set(document, known);
  return known;
}

/** The name at an offset, where it is used or where it is defined. */
function useAt(document: Document, offset: number): Use | undefined {
  const { uses = [], variables = [], own = [] } = linked(document).names ?? {};
  const touches = ({ start, end }: Span): boolean => start <= offset && offset <= end && start < end;
  const variable = variables.find(({ name }) => touches(name.span));
  if (variable) return { span: variable.name.span, meaning: variable };
  const signature = own.find(({ syntax }) => touches(syntax.name.span));
  return signature ? { span: signature.syntax.name.span, meaning: signature } : uses.find(({ span }) => touches(span));
}

export function hover(document: Document, offset: number): Hover | undefined {
  const use = useAt(document, offset);
  if (!use) return undefined;
  const { span, meaning } = use;
  if ("usage" in meaning) return { span, code: meaning.usage };
  if ("place" in meaning) return { span, code: `${meaning.name.text}: ${spell(meaning.type)}` };
  const source = linked(document).checked.sources.find(({ name }) => name === meaning.head.source);
  return { span, code: headOf(meaning), text: source ? commentAbove(source, meaning.head.start) : "" };
}

export function definition(document: Document, offset: number): Span | undefined {
  const meaning = useAt(document, offset)?.meaning;
  if (meaning) return "usage" in meaning ? undefined : ("place" in meaning ? meaning : meaning.syntax).name.span;
  const item = document.result.value?.items.find(({ span }) => span.start <= offset && offset < span.end);
  const source = item?.kind === "import" && item.path.kind === "string" ? document.read(item.path.value) : undefined;
  return source?.span({ line: 1, column: 1 });
}

export function headOf({ syntax, parameters, result }: Signature): string {
  const given = parameters.map((type, position) => `${syntax.parameters[position]?.name.text}: ${spell(type)}`);
  return `fn ${syntax.name.text}(${given.join(", ")})${syntax.result ? ` -> ${spell(result)}` : ""}`;
}

function commentAbove(source: Source, offset: number): string {
  const lines: string[] = [];
  for (let lineIndex = source.lineIndexAt(offset) - 1; lineIndex >= 0; lineIndex--) {
    const { start, end } = source.lineSpan(lineIndex);
    const comment = /^\s*\/\/ ?(.*)/.exec(source.text.slice(start, end))?.[1];
    if (comment === undefined) break;
    lines.push(comment);
  }
  return lines.reverse().join("\n");
}
