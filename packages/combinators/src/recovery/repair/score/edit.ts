import { fenceAt } from "../../../diagnosis/fences.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import { Break, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { type Change, type ChangeOf, isBracket } from "../change.js";
import type { Gap, Written } from "../gaps.js";
import { likenessOf } from "../likeness.js";
import type { Option } from "../options.js";
import { type Bill, fewness } from "./bill.js";
import { billIndenting } from "./indent.js";
import { billMending, fittedAs } from "./mend.js";

/** The part of the slip term that one change has by itself. */
export function billChange(bill: Bill, parse: BrokenParse, change: Change): void {
  const { model } = parse.habits;
  const { added } = change;
  if (added && added.role !== "value" && change.kind !== "mend" && model.timesOfKind(added.kind.id) === 0)
    bill.add("never seen", added.role, model.fullness);
  // A whole file, with one slip, has other slips than a few lines that someone asks about.
  bill.add(
    `${change.kind} in a full text`,
    change.kind === "mend" ? fittedAs(change.how) : ((added ?? change.removed)?.role ?? "lines"),
    model.fullness,
  );
  if (added?.role !== "closer" && isWordy(added?.text) && change.kind !== "mend") {
    const { lines, vocabulary } = parse;
    const { lineIndex } = change.gap;
    const headsBlock = lines.depth(lines.neighbour(lineIndex, 1) ?? lineIndex) > lines.depth(lineIndex);
    const opens = added?.role === "opener" || vocabulary.groups.some(({ opener }) => opener === added?.text);
    const isInHead = !change.gap.startsLine || (change.patches[0]?.start ?? 0) >= change.gap.offset;
    if (opens && isInHead)
      bill.add(headsBlock ? "keyword that heads a block" : "keyword that heads no block", change.kind);
  }
  if (isAtUnfinishedEnd(change)) bill.add("unfinished line", change.removed ? "cut back" : "finished");
  if (change.kind === "insert") billInsertion(bill, parse, change);
  else if (change.kind === "delete") billDeletion(bill, parse, change);
  else if (change.kind === "replace") billReplacement(bill, parse, change);
  else if (change.kind === "mend") billMending(bill, parse, change);
  else if (change.kind === "split")
    bill.add("edit", "split").add("edit", "split a known name", isKnown(parse, change.removed));
  else billIndenting(bill, parse, change);
}

/** Whether a change is at the `(` of `f(` or the `.` of `a.` that ends a line, above one that is no deeper. */
export function isAtUnfinishedEnd({ gap, removed, added }: Change): boolean {
  if (!removed && added?.role !== "closer" && added?.role !== "value") return false;
  const isToken = removed !== undefined && removed.role !== "line break";
  const [last, next] = isToken ? [gap.ahead(0), gap.ahead(1)] : [gap.before, gap.ahead(0)];
  const { previous, kind } = last;
  const isOpen = (kind.role === "opener" || kind.text === ".") && kind.text !== "{" && previous?.name !== undefined;
  return isOpen && previous.end === last.start && (next.break === Break.Level || next.break === Break.Shallower);
}

function billInsertion(bill: Bill, parse: BrokenParse, { gap, added, patches }: ChangeOf<"insert">): void {
  const { input } = parse;
  const { role, text } = added;
  const { before, offset } = gap;
  bill.add("edit", "insert the only option", added.miss !== undefined && gap.options.length === 1);
  bill.add("insert in a small grammar", role, fewness(parse));
  bill.add("insert before an opener", role, gap.token?.role === "opener" && !gap.startsLine);
  const follows = before.name === undefined ? undefined : parse.habits.model.timesAfterName(before.name, added.kind.id);
  bill.add(
    follows ? "insert what follows this name elsewhere" : "insert what never follows this name",
    role,
    follows !== undefined,
  );
  bill.add("edit", "insert times, as mathematics does not", text === "*" && isProduct(input, offset));
  const alike = before.name !== undefined ? "names" : before.kind.role === "value" ? "literals" : "twins";
  bill.add(`insert between ${alike}`, role, before.kind === gap.ahead(0).kind && gap.ahead(0).break === Break.None);
  const isBetweenQuotes = (token: Token): boolean =>
    /["']/.test(input[token.end - 1] ?? "") && token.kind.role === "value";
  bill.add("insert before a string", role, isBetweenQuotes(gap.ahead(0)) && gap.ahead(0).break === Break.None);
  const opener = before.previous;
  const isBare = opener?.kind.role === "opener" && !["value", "closer"].includes(opener.previous?.kind.role ?? "");
  bill.add("edit", "insert a closer round one value", role === "closer" && isBare && gap.token?.role === "operator");
  bill.add("insert", role).add("insert word", role, isWordy(text));
  if (gap.ahead(0).break !== Break.None || gap.token?.role === "line break") {
    const trails = (patches[0]?.start ?? 0) < offset || !gap.token || gap.token.role === "line break";
    bill.add(trails ? "insert at line end" : "insert at line start", role);
    bill.add("insert before deeper line", role, trails && gap.ahead(0).break === Break.Deeper);
  } else if (before.end < offset) bill.add("insert in space", role);
}

/** As in `4a`, `2(a + b)` or `(a + b)c`. */
export const isProduct = (input: string, offset: number): boolean =>
  /^[1-9)](?:\(|\p{L}(?![\p{L}\d]))/u.test(input.slice(offset - 1, offset + 2));

function billDeletion(bill: Bill, parse: BrokenParse, { gap, removed }: ChangeOf<"delete">): void {
  const { role, text } = removed;
  const [own, next] = [gap.ahead(0), gap.ahead(1)];
  const [leads, trails] = [own.break !== Break.None, next.break !== Break.None];
  bill.add("delete in a small grammar", role, fewness(parse));
  bill.add("delete spaced", role, !leads && !trails && gap.before.end < removed.start && next.start > removed.end);
  const isQuote = role === "unknown" && /^["'`\p{Pi}]/u.test(text);
  bill.add(
    "delete a quote",
    next.start === removed.end && gap.before.kind.role !== "value" ? "that opens" : "that closes",
    isQuote,
  );
  const touchesWord = continuesWord(parse.input, removed.end);
  const hasPrefix = gap.before.name !== undefined && gap.before.end === removed.start && touchesWord;
  const opensString = ({ op }: Option): boolean => fenceAt(parse.machine, op, removed.start) !== undefined;
  const isOfString = isQuote
    ? hasPrefix || (next.start === removed.end && gap.options.some(opensString))
    : text === "\\" && touchesWord;
  bill.add("caution", "drops the quote or the backslash of a string", isOfString);
  bill.add("caution", "drops an operator", role === "operator" && gap.back === 1 && next.kind.role !== "operator");
  const isEmptyGroup = role === "opener" && gap.back === 0 && next.kind.role === "closer";
  bill.add("caution", "drops a value", isEmptyGroup || (role === "value" && !isDoubled(parse, gap, removed)));
  bill.add(
    "caution",
    "drops a line that is only indented wrongly",
    role === "value" && leads && trails && parse.vocabulary.readsIndentation,
  );
  bill.add("delete", role).add("delete word", role, isWordy(text));
  bill.add("delete at line start", role, leads).add("delete at line end", role, trails);
  bill.add("delete before deeper line", role, next.break === Break.Deeper);
  bill.add("delete doubled", role === "value" && isWord(text) ? "name" : role, isDoubled(parse, gap, removed));
  const endsList =
    role === "separator" && (next.kind.role === "closer" || parse.vocabulary.reserved.has(next.kind.text ?? ""));
  bill.add(
    "delete last",
    role,
    !trails && (endsList || next.kind.role === "closer" || next.kind.role === "terminator"),
  );
  bill.add("edit", "delete last, with few options", endsList && next.kind.role !== "value" ? fewness(parse) : 0);
  const isJumbled = (start: number): boolean =>
    parse.vocabulary.literal(`${parse.input[start + 1]}${parse.input[start]}`) !== undefined;
  bill.add(
    "edit",
    "delete from a jumbled operator",
    role === "operator" && (isJumbled(removed.start - 1) || isJumbled(removed.start)),
  );
  bill.add("delete after a name", role, gap.before.name !== undefined && gap.before.end === removed.start);
  bill.add("delete before an opener", role, next.start === removed.end && next.kind.role === "opener");
  bill.add("joins lines after", gap.before.kind.role, role === "line break" && parse.vocabulary.readsIndentation);
  bill.add(
    "caution",
    "drops a look-alike",
    text > "\x7f" && gap.options.some((option) => option.text === text.normalize("NFKC")),
  );
  bill.add("delete touching", role, gap.before.end === removed.start && next.start === removed.end);
  bill.add("edit", "delete a known name", isKnown(parse, removed));
  bill.add("edit", "delete more characters", role === "value" || role === "unknown" ? Math.log2(text.length) : 0);
}

export function isDoubled({ input }: BrokenParse, gap: Gap, { text }: Written): boolean {
  const [before, next] = [gap.before, gap.ahead(1)];
  return (
    (gap.ahead(0).break === Break.None &&
      before.end - before.start === text.length &&
      input.startsWith(text, before.start)) ||
    (next.break === Break.None && next.end - next.start === text.length && input.startsWith(text, next.start))
  );
}

/** What takes the place of what, where the two have nothing in common. */
function unlikenessOf({ gap, removed, added }: ChangeOf<"replace">): string {
  const wasWord = isWordy(removed.text);
  if (added.text === undefined) {
    if (!wasWord || removed.role === "value" || !removed.op) return "value";
    return gap.ahead(0).break === Break.None ? "name for keyword" : "name for first keyword";
  }
  if (wasWord !== isWordy(added.text)) return "word and symbol";
  if (!wasWord) return "symbol";
  return removed.role === added.role ? "keyword" : "word";
}

function billReplacement(bill: Bill, parse: BrokenParse, change: ChangeOf<"replace">): void {
  const { gap, removed, added, likeness } = change;
  const [wasWord, isNowWord] = [isWordy(removed.text), isWordy(added.text)];
  bill.add("edit", "replace").add("edit", "replace a known name", isKnown(parse, removed));
  bill.add("edit", "replace a long word", likeness === "near spelling" ? Math.log2(removed.text.length / 2) : 0);
  bill.add("edit", "replace a symbol by its word", likeness === "synonym" && !wasWord && isNowWord);
  const isDue = ({ role, text }: Option): boolean =>
    role === "required" && likenessOf(removed.text, text ?? "") === "synonym";
  const isOfLiteral = gap.before.name === undefined && gap.before.kind.text === undefined;
  bill.add(
    "caution",
    "makes an operator of what is like the punctuation that is due",
    added.role === "operator" && isOfLiteral && gap.options.some(isDue),
  );
  bill.add("edit", "replace by its double", added.text === removed.text.repeat(2));
  if (likeness)
    bill
      .add(isNowWord ? "like word" : "like symbol", likeness)
      .add("edit", "replace a short word", wasWord && removed.text.length < 3);
  else bill.add("unlike", unlikenessOf(change));
  if (likeness && (isNowWord || likeness === "jumbled" || likeness === "look-alike" || likeness === "near spelling"))
    return;
  bill.add("caution", "makes a value punctuation", removed.role === "value" && added.role === "separator");
  bill.add("replace from", removed.role).add("replace by", added.role);
  bill.add("replace in kind", added.role, added.role === removed.role);
  bill.add("edit", "replace bracket and other", isBracket(added.role) !== isBracket(removed.role));
  bill.add("replace at line end", added.role, gap.ahead(1).break !== Break.None);
  bill.add("replace at line start", added.role, gap.ahead(0).break !== Break.None);
}

export const isWordy = (text: string | undefined): boolean => text !== undefined && continuesWord(text, 0);

/** Whether a name stands elsewhere too, so that it is no slip of the finger. */
function isKnown({ habits }: BrokenParse, { text, role }: Written): boolean {
  return role === "value" && habits.model.timesOfName(text) > 1;
}
