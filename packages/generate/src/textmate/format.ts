import type { TokenStyle } from "@darn/combinators";

/** A grammar in TextMate's format, which `JSON.stringify` makes a `.tmLanguage.json` file of. */
export interface TextMateGrammar {
  readonly name: string;
  readonly scopeName: string;
  readonly patterns: TextMateRule[];
  readonly repository: Record<string, TextMateRule>;
}

/** One rule of a TextMate grammar. */
export interface TextMateRule {
  include?: string;
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  beginCaptures?: Record<string, { name: string }>;
  endCaptures?: Record<string, { name: string }>;
  applyEndPatternLast?: boolean;
  patterns?: TextMateRule[];
}

/** The scopes that themes know. Free text has none. */
export const SCOPES: Readonly<Partial<Record<TokenStyle, string>>> = {
  keyword: "keyword.other",
  constant: "constant.language",
  operator: "keyword.operator",
  punctuation: "punctuation.separator",
  string: "string.quoted",
  number: "constant.numeric",
  name: "variable.other",
  comment: "comment",
};
