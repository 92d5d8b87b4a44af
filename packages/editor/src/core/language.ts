import type { ParseOptions, ParseResult, Parser, SyntaxBranch, SyntaxLeaf, TokenStyle } from "@darn/combinators";
import type { Diagnostic, Source, Span } from "@darn/errors";

export type Eventually<T> = T | PromiseLike<T>;

/** A grammar, and what it cannot know of its language. A hook that throws is reported, and the rest goes on. */
export interface Language<Value = unknown> {
  readonly parser: Parser<Value>;
  /** What an editor shows as the origin of each diagnostic. */
  readonly name?: string;
  /** Those of each parse, such as `statistics`. */
  readonly options?: ParseOptions;
  /** More diagnostics than those of the parse. Their spans may name any source that `document.read` gives. */
  check?(document: EditorDocument<Value>): Eventually<readonly Diagnostic[]>;
  /** `check` gives the syntax errors too, as a front end that parses by itself does. */
  readonly checksSyntax?: boolean;
  hover?(document: EditorDocument<Value>, offset: number): Eventually<Hover | undefined>;
  definition?(document: EditorDocument<Value>, offset: number): Eventually<Span | undefined>;
  /** The names that may start at `offset`, where the grammar takes a token with this label. Default: those in the text. */
  names?(document: EditorDocument<Value>, offset: number, label: string): Eventually<readonly Name[]>;
  /** A better style than the grammar gives a token, if there is one. */
  style?(token: SyntaxLeaf, document: EditorDocument<Value>): EditorStyle | undefined;
  /** In place of the outline that is read off the syntax tree. */
  outline?(document: EditorDocument<Value>): readonly OutlineItem[];
}

/** One state of a text. A new one is made whenever it or a file that it has read changes, so it can key a `WeakMap`. */
export interface EditorDocument<Value = unknown> {
  /** In a language server, its name is the file's path, or the URI of what is no file. */
  readonly source: Source;
  /** Like `tree`, it is made when first read. */
  readonly result: ParseResult<Value>;
  readonly tree: SyntaxBranch;
  /** The token that an offset is in, or else at the end of. */
  tokenAt(offset: number): SyntaxLeaf | undefined;
  /** Another file, as it is in the editor or else on the disk. The path may be relative to this file's folder. */
  read(path: string): Source | undefined;
}

/** What to show of the text under the pointer. Both parts are plain text. */
export interface Hover {
  /** Is set as code, such as a signature. */
  readonly code?: string;
  readonly text?: string;
  /** Default: the token. */
  readonly span?: Span;
}

/** What a name stands for. It chooses the icon. */
export type NameKind = "variable" | "function" | "type" | "key" | "module";

/** A name to complete. */
export interface Name {
  readonly text: string;
  readonly kind?: NameKind;
  /** Is shown beside it, such as its type. */
  readonly detail?: string;
}

/** A definition in the outline of a document. */
export interface OutlineItem extends Name {
  /** All of it, and its name. */
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children?: readonly OutlineItem[];
}

/** The style of a token, or what its place makes of a name or a string. */
export type EditorStyle = TokenStyle | "key" | "type" | "function";
