import type { Span } from "@darn/errors";
import type { TokenStyle } from "../tools/token-style.js";

/** A part of a syntax tree. Tell the two apart by `"children" in node`. */
export type SyntaxNode = SyntaxBranch | SyntaxLeaf;

/** A node with others inside it. Only the root starts or ends with trivia. */
export interface SyntaxBranch {
  /**
   * A `rule` has a name. A `group` runs from an opener to its closer. An `operation` is operators of one level with their
   * operands. A `sequence` is a record, or an item of a list, that has several parts and no name.
   */
  readonly kind: "root" | "rule" | "group" | "operation" | "sequence";
  /** What `.label`, `.context` or the tag of `node` calls it. */
  readonly name?: string;
  /** The part of a `record` or a `node` that it is, or is in. */
  readonly field?: string;
  readonly span: Span;
  readonly children: readonly SyntaxNode[];
}

/** A token, a comment, or white space. */
export interface SyntaxLeaf {
  /** As for a `Token`, with its trivia told apart. */
  readonly kind: "keyword" | "punctuation" | "pattern" | "invalid" | "comment" | "space";
  /** The label of its terminal. */
  readonly name?: string;
  readonly field?: string;
  /** White space has none. */
  readonly style?: TokenStyle;
  /** What recovery did: it made the token up, so that `text` is empty; it left it out; or it read it as another. */
  readonly recovery?: "inserted" | "skipped" | "replaced";
  /** The text that recovery read in its place, where it chose one. */
  readonly assumed?: string;
  readonly span: Span;
  readonly text: string;
}

/** A node that is not yet in a finished tree. */
export type Draft<Node extends SyntaxNode = SyntaxNode> = { -readonly [Key in keyof Node]: Node[Key] };

/** There must be at least one child. */
export function branchOf(kind: SyntaxBranch["kind"], name: string | undefined, children: Draft[]): Draft<SyntaxBranch> {
  const span = { ...(children[0] as Draft).span, end: (children.at(-1) as Draft).span.end };
  return name === undefined ? { kind, span, children } : { kind, name, span, children };
}
