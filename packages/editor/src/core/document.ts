import { type ParseOptions, type ParseResult, type SyntaxBranch, type SyntaxLeaf, syntaxTree } from "@darn/combinators";
import type { Source } from "@darn/errors";
import type { EditorDocument, Language } from "./language.js";
import { pathAt } from "./walk.js";

/** A few clients leave the byte-order mark in the text, where it is no part of the language. */
export function optionsFor({ options }: Pick<Language, "options">, { text }: Source): ParseOptions | undefined {
  return text.startsWith("\ufeff") ? { ...options, range: { start: 1, end: text.length } } : options;
}

/** Nothing is parsed before it is asked for, and nothing twice. */
export function documentOf<Value>(
  language: Language<Value>,
  source: Source,
  read: (path: string) => Source | undefined,
): EditorDocument<Value> {
  const { parser } = language;
  const options = optionsFor(language, source);
  let result: ParseResult<Value> | undefined;
  let tree: SyntaxBranch | undefined;
  const document: EditorDocument<Value> = {
    source,
    read,
    get result() {
      result ??= parser.parse(source, options);
      return result;
    },
    get tree() {
      tree ??= syntaxTree(parser, source, options);
      return tree;
    },
    tokenAt(offset: number): SyntaxLeaf | undefined {
      const leaf = pathAt(document.tree, offset).at(-1);
      return leaf && !("children" in leaf) && leaf.kind !== "space" ? leaf : undefined;
    },
  };
  return document;
}
