/**
 * Every phrase that `report` uses. Arguments are phrases already: a token comes as "`x`" or "a string", a set as
 * "`,` or `]`". Later releases may add phrases, so give `report` only those that you change.
 */
export interface Wording {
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
  tooManyMistakes(): string;
  chainedOperator(operator: string): string;
  badIndentation(deeper: boolean): string;
  numberOutOfRange(limit: number): string;
  invalidCodePoint(): string;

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
  tooDeepLabel(): string;
  firstOperatorLabel(): string;
  indentationLabel(width: number): string;
  levelLabel(width: number): string;

  alsoExpectedNote(expected: string): string;
  moreMistakesNote(count: number): string;
  byIndentationNote(): string;
  mixedIndentationNote(): string;
  lookAlikeHelp(character: string, lookAlike: string): string;
  chainedOperatorHelp(): string;

  insertFix(text: string): string;
  removeFix(text: string): string;
  replaceFix(text: string): string;
  newLineFix(): string;
  indentFix(): string;
  severalFix(): string;
}

const article = (noun: string): string => (/^(?:[aeio]|u(?!ni|[rs][a-z]))/i.test(noun) ? "an" : "a");
const bare = (label: string): string => label.replace(/^(?:an?|the) /, "");
const count = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");

export const ENGLISH: Wording = {
  code: (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``),
  kind: (label) => (bare(label) === label && /^\p{L}/u.test(label) ? `${article(label)} ${label}` : label),
  keyword: (code) => `keyword ${code}`,
  pattern: (pattern) => `text matching ${pattern}`,
  character: (name, codePoint) =>
    name ? `${article(name)} ${name} (${codePoint})` : `the invisible character ${codePoint}`,
  it: () => "it",
  endOfInput: () => "end of input",
  endOfLine: () => "end of line",
  anyOf(names, omitted) {
    const all = omitted > 0 ? [...names, `${omitted} more`] : names;
    return all.length < 2 ? all.join("") : `${all.slice(0, -1).join(", ")} or ${all.at(-1)}`;
  },

  expectedFound: (expected, found) => `expected ${expected}, found ${found}`,
  invalid: () => "this is not valid",
  unexpected: (found) => `unexpected ${bare(found)}`,
  unexpectedIn: (found, label) => `unexpected ${bare(found)} in this ${bare(label)}`,
  missing: (token) => `missing ${bare(token)}`,
  missingSeparator: (separator) => `missing ${separator} between items`,
  unclosed: (opener) => `unclosed ${opener}`,
  unclosedToken: (label, opener) => `unclosed ${label ? bare(label) : opener}`,
  mismatched: (expected, found) => `mismatched bracket: expected ${expected}, found ${found}`,
  unmatched: (closer) => `unmatched ${closer}`,
  doubled: (token) => `doubled ${token}`,
  trailing: (separator) => `trailing ${separator} after the last item`,
  misspelt: (word, keyword) => `${word} is not a keyword; did you mean ${keyword}?`,
  wrongQuotes: (label, quote) => `this ${bare(label ?? "text")} must start and end with ${quote}`,
  malformed: (label, text) => `${text} is not a valid ${bare(label ?? "token")}`,
  tooDeep: (limit) => `nested more than ${count(limit)} levels deep`,
  tokenTooLong: () => "this token is too long for the grammar's regular expression to match",
  tooManyMistakes: () => "too many mistakes: from here on, broken text is skipped and not repaired",
  chainedOperator: (operator) => `${operator} cannot be chained`,
  badIndentation: (deeper) =>
    deeper ? "unexpected indentation" : "this line's indentation matches no enclosing block",
  numberOutOfRange: (limit) =>
    `this number is too large: the limit is ${Number.isSafeInteger(limit) ? count(limit) : `about ${limit.toPrecision(2)}`}`,
  invalidCodePoint: () => "not a Unicode character: the highest is 10FFFF",

  expectedLabel: (expected) => `expected ${expected}`,
  expectedAfterLabel: (expected) => `expected ${expected} after this`,
  expectedBeforeLabel: (expected) => `expected ${expected} before this`,
  noticedLabel: (found) => `so ${found} does not fit here`,
  foundLabel: (found) => `found ${found}`,
  unexpectedLabel: () => "not expected here",
  contextLabel: (name) => `in this ${bare(name)}`,
  insideLabel: (opener) => `inside this ${opener}`,
  openerLabel: (name) => (name ? `this ${bare(name)} is opened here` : "opened here"),
  tokenStartLabel: (label) => (label ? `the ${bare(label)} starts here` : "starts here"),
  unmatchedLabel: () => "this has no opener to match",
  trailingLabel: () => "no item follows this",
  tooDeepLabel: () => "one level too many",
  firstOperatorLabel: () => "it follows this operator",
  indentationLabel: (width) => `indented by ${width}`,
  levelLabel: (width) => `this block is indented by ${width}`,

  alsoExpectedNote: (expected) => `the others are ${expected.replace(/ or (?!.* or )/, " and ")}`,
  moreMistakesNote: (more) => `the same trouble goes on in ${count(more)} more ${more === 1 ? "place" : "places"}`,
  byIndentationNote: () => "the indentation shows that this is the place",
  mixedIndentationNote: () => "tabs and spaces are mixed here",
  lookAlikeHelp: (character, lookAlike) => `${character} looks like ${lookAlike}, but is a different character`,
  chainedOperatorHelp: () => "group the operands with parentheses, or split the chain in two",

  insertFix: (text) => `insert ${text}`,
  removeFix: (text) => `remove ${text.replace(/^an? /, "the ")}`,
  replaceFix: (text) => `replace it with ${text}`,
  newLineFix: () => "start a new line",
  indentFix: () => "indent it like the nearest block",
  severalFix: () => "make these changes",
};
