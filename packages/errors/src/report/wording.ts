/**
 * Every phrase that `report` uses. Arguments are phrases already: a token comes as "`x`" or "a string", a set as
 * "`,` or `]`". Those that you leave out stay English.
 */
export type Wording = Partial<Phrases>;

export interface Phrases {
  /** Text from the input or the grammar. */
  code(text: string): string;
  /** A token, by its label. */
  kind(label: string): string;
  keyword(code: string): string;
  pattern(pattern: string): string;
  /** A character that is invisible or looks like another. `name` is English, or missing if Darn has none. */
  character(name: string | undefined, codePoint: string): string;
  /** The text that a label marks. */
  it(): string;
  endOfInput(): string;
  endOfLine(): string;
  /** Alternatives, of which `omitted` more are not named. */
  anyOf(names: readonly string[], omitted: number): string;

  expectedFound(expected: string, found: string): string;
  /** For a finding that has no message. */
  invalid(): string;
  unexpected(found: string): string;
  unexpectedIn(found: string, label: string): string;
  missing(token: string): string;
  missingPair(opener: string, closer: string): string;
  missingSeparator(separator: string): string;
  unclosed(opener: string): string;
  unclosedToken(label: string | undefined, opener: string): string;
  mismatched(expected: string, found: string): string;
  unmatched(closer: string): string;
  doubled(token: string): string;
  trailing(separator: string): string;
  misspelt(word: string, keyword: string): string;
  wrongQuotes(label: string | undefined, quote: string): string;
  malformed(label: string | undefined, text: string): string;
  tooDeep(limit: number): string;
  tokenTooLong(): string;
  undecided(limit: "nesting" | "backtracking"): string;
  tooManyMistakes(): string;
  chainedOperator(operator: string): string;
  badIndentation(deeper: boolean): string;
  oddIndentation(): string;
  numberOutOfRange(limit: number): string;
  invalidCodePoint(): string;
  /** For text that a `.filter` with no explanation refused. */
  notAllowed(found: string): string;
  mismatchedName(expected: string, found: string): string;
  /** `isWhole` is false for a marker that is left over from one. */
  mergeConflict(isWhole: boolean): string;
  foreignComment(marker: string): string;
  codeFence(): string;
  ellipsis(dots: string): string;
  prose(): string;

  expectedLabel(expected: string): string;
  expectedAfterLabel(expected: string): string;
  expectedBeforeLabel(expected: string): string;
  /** On the token at which a slip further back came to light. */
  noticedLabel(found: string): string;
  foundLabel(found: string): string;
  unexpectedLabel(): string;
  contextLabel(name: string): string;
  insideLabel(opener: string): string;
  openerLabel(name: string | undefined): string;
  tokenStartLabel(label: string | undefined): string;
  unmatchedLabel(): string;
  trailingLabel(): string;
  skippedLabel(): string;
  tooDeepLabel(): string;
  firstOperatorLabel(): string;
  indentationLabel(width: number): string;
  levelLabel(width: number): string;
  sideLabel(isFirst: boolean): string;

  alsoExpectedNote(expected: string): string;
  moreMistakesNote(count: number): string;
  byIndentationNote(): string;
  /** For a token that has an invisible character in it. */
  hiddenCharacterNote(character: string): string;
  mixedIndentationNote(): string;
  lookAlikeHelp(character: string, lookAlike: string): string;
  chainedOperatorHelp(): string;
  mergeConflictHelp(): string;

  insertFix(text: string): string;
  removeFix(text: string): string;
  replaceFix(text: string): string;
  exchangeFix(old: string, text: string): string;
  newLineFix(): string;
  /** @deprecated No fix has these words. */
  indentFix(): string;
  /** `width` is that of the first line's new indentation. */
  reindentFix(width: number, lineCount: number): string;
  /** @deprecated No fix has these words. */
  severalFix(): string;
  commentFix(): string;
  /** A fix with the text that it stands next to. */
  afterFix(fix: string, text: string): string;
  beforeFix(fix: string, text: string): string;
  /** One change that is made `count` times. */
  repeatedFix(fix: string, count: number): string;
  /** The first change of a fix that has `count` more. */
  moreFix(fix: string, count: number): string;
  bothFix(first: string, second: string): string;
  /** A fix that is only a guess, and one that follows another. Each gets the words of a plain fix. */
  guessFix(fix: string): string;
  otherFix(fix: string): string;
}
