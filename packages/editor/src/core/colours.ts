import type { SyntaxBranch, SyntaxLeaf } from "@darn/combinators";
import type { Span } from "@darn/errors";
import type { OnFault } from "./faults.js";
import type { EditorDocument, EditorStyle, Language } from "./language.js";
import { walk } from "./walk.js";

/** A token and its style. */
export interface Colour {
  readonly span: Span;
  readonly style: EditorStyle;
}

const KEY = /\b(?:key|property|attribute|field)(?: name)?$/i;
const TYPE = /\b(?:type|class)(?: name)?$/i;

/** The tokens that have a style, in order. Free text has none. */
export function coloursOf<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  tree: SyntaxBranch,
  onFault: OnFault,
): Colour[] {
  const colours: Colour[] = [];
  const { text } = document.source;
  let hook = language.style?.bind(language);
  const chosen = (token: SyntaxLeaf): EditorStyle | undefined => {
    try {
      return hook?.(token, document);
    } catch (thrown) {
      hook = undefined;
      onFault(thrown);
      return undefined;
    }
  };
  // A token is a key or a type if a rule or a field that holds nothing else is called so.
  walk<{ named: EditorStyle | undefined }>(tree, { named: undefined }, (node, outer) => {
    const named = styleNamed(node.name) ?? styleNamed(node.field) ?? outer.named;
    if ("children" in node) return { named: node.children.length === 1 ? named : undefined };
    const style = node.text === "" || !node.style ? undefined : (chosen(node) ?? refined(node, named, text));
    if (style && style !== "text") colours.push({ span: node.span, style });
    return undefined;
  });
  return colours;
}

function styleNamed(name: string | undefined): EditorStyle | undefined {
  if (name === undefined) return undefined;
  return KEY.test(name) ? "key" : TYPE.test(name) ? "type" : undefined;
}

function refined({ style, span }: SyntaxLeaf, named: EditorStyle | undefined, text: string): EditorStyle | undefined {
  if (named === "key" && (style === "name" || style === "string")) return named;
  if (style !== "name") return style;
  return named ?? (text[span.end] === "(" ? "function" : style);
}
