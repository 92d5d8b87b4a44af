import { undecided } from "./brief.js";
import type { Phrases } from "./wording.js";

/** One word that ends as `arguments` does, and not as `class`, `status`, `axis` or `alias` does. */
const PLURAL = /^\p{L}+[^sui\Wa]s$/u;
const article = (noun: string): string => (/^(?:[aeio]|u(?!ni|[rs][a-z]))/i.test(noun) ? "an" : "a");
const bare = (label: string): string => label.replace(/^(?:an?|the) /, "");
const count = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");

export const ENGLISH: Phrases = {
  code: (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``),
  kind: (label) =>
    bare(label) === label && /^\p{L}/u.test(label) && !PLURAL.test(label) ? `${article(label)} ${label}` : label,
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
  missingPair: (opener, closer) => `missing ${opener} and ${closer}`,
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
  undecided,
  tooManyMistakes: () => "too many mistakes: from here on, broken text is skipped and not repaired",
  chainedOperator: (operator) => `${operator} cannot be chained`,
  badIndentation: (deeper) =>
    deeper ? "unexpected indentation" : "this line's indentation matches no enclosing block",
  oddIndentation: () => "this line is not indented like those around it",
  numberOutOfRange: (limit) =>
    `this number is too large: the limit is ${Number.isSafeInteger(limit) ? count(limit) : `about ${limit.toPrecision(2)}`}`,
  invalidCodePoint: () => "not a Unicode character: the highest is 10FFFF",
  notAllowed: (found) => `${found.replace(/^an? /, "this ")} is not allowed here`,
  mismatchedName: (expected, found) => `mismatched closer: expected ${expected}, found ${found}`,
  mergeConflict: (isWhole) => (isWhole ? "unresolved merge conflict" : "this marker is left from a merge conflict"),
  foreignComment: (marker) => `${marker} does not start a comment in this language`,
  codeFence: () => "this is the fence of a Markdown code block",
  ellipsis: (dots) => `an ellipsis, ${dots}, cannot stand for what is left out`,
  prose: () => "this is prose, and no part of the document",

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
  skippedLabel: () => "the text up to here was not checked",
  trailingLabel: () => "no item follows this",
  tooDeepLabel: () => "one level too many",
  firstOperatorLabel: () => "it follows this operator",
  indentationLabel: (width) => `indented by ${width}`,
  levelLabel: (width) => `this block is indented by ${width}`,
  sideLabel: (isFirst) => (isFirst ? "one side, which was not checked" : "the other side"),

  alsoExpectedNote: (expected) => `the others are ${expected.replace(/ or (?!.* or )/, " and ")}`,
  moreMistakesNote: (more) => `the same trouble goes on in ${count(more)} more ${more === 1 ? "place" : "places"}`,
  byIndentationNote: () => "the indentation shows that this is the place",
  hiddenCharacterNote: (character) => `this has ${character} in it, which most editors do not show`,
  mixedIndentationNote: () => "tabs and spaces are mixed here",
  lookAlikeHelp: (character, lookAlike) => `${character} looks like ${lookAlike}, but is a different character`,
  chainedOperatorHelp: () => "group the operands with parentheses, or split the chain in two",
  mergeConflictHelp: () => "keep what you need of each side, and remove the marker lines",

  insertFix: (text) => `insert ${text}`,
  removeFix: (text) => `remove ${text.replace(/^an? /, "the ")}`,
  replaceFix: (text) => `replace it with ${text}`,
  exchangeFix: (old, text) => `replace ${old.replace(/^an? /, "the ")} with ${text}`,
  newLineFix: () => "start a new line",
  indentFix: () => "indent it like the nearest block",
  reindentFix: (width, lineCount) =>
    `${width === 0 ? "unindent" : "indent"} ${lineCount === 1 ? "the line" : `${lineCount} lines`}${width === 0 ? "" : ` by ${width}`}`,
  severalFix: () => "make these changes",
  commentFix: () => "make it a comment",
  afterFix: (fix, text) => `${fix} after ${text}`,
  beforeFix: (fix, text) => `${fix} before ${text}`,
  repeatedFix: (fix, times) => `${fix} in ${count(times)} places`,
  moreFix: (fix, more) => `${fix}, and make ${count(more)} more changes`,
  bothFix: (first, second) =>
    `${first} and ${second.replace(/^(insert|remove) /, (verb) => (first.startsWith(verb) ? "" : verb))}`,
  guessFix: (fix) => `perhaps ${fix}`,
  otherFix: (fix) => `or perhaps ${fix}`,
};
