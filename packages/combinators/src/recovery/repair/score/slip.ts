/** The slip term: how surprising it is that a person made the slips which a candidate undoes. */
import { continuesWord } from "../../../graph/match.js";
import { Break, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_CHARS, LINE_TOKENS } from "../../budget.js";
import { Indents } from "../../layout/indents.js";
import { type Change, linkOf, type Move, movesBracket, slipKey } from "../change.js";
import type { Gap } from "../gaps.js";
import { isDoubled, LAWS } from "../laws.js";
import { partnersOf } from "../propose/pair.js";
import { bandOf, FACT, type Score, type Sort, sortOf } from "./score.js";

export const removedSort = ({ vocabulary }: BrokenParse, { op, role }: NonNullable<Change["removed"]>): Sort =>
  sortOf(vocabulary.kindOf(op), role);

/** The facts of one change. `at` is the failure that it is for, and `earlier` the change before it in its candidate. */
export function addSlip(score: Score, parse: BrokenParse, change: Change, at: Gap, earlier?: Change): Score {
  const { move, gap, along, added, removed } = change;
  const { habits, machine } = parse;
  const link = earlier && linkOf(parse, earlier, change);
  if (earlier) {
    const isLater = !parse.lines.sameLine(earlier.gap.previousEnd, gap.previousEnd);
    score.add(FACT.next[link ?? (isLater ? "on a later line" : "unrelated")]);
    score.add(FACT.nextBack[bandOf(gap.back)]);
    if (link === "insert pair") addPair(score, earlier.gap, gap);
    if (link === "again" || link === "replace pair" || link === "delete pair") return score;
  } else {
    const row = movesBracket(change) ? "bracket" : change.splices || change.likeness ? "spelling" : "other";
    score.add(gap.byLayout && gap.back > 0 ? FACT.byLayout[row] : FACT.back[row][bandOf(gap.back)]);
    const { name, start, previous } = gap.before;
    score.add(
      FACT.change.followsGluedNumber,
      name !== undefined &&
        previous?.end === start &&
        previous.kind.value === "constant" &&
        previous.kind.role === "value",
    );
    score.add(FACT.change.madeBefore, habits.slips.size > 0 && habits.slips.has(slipKey(change)));
  }
  if (along) {
    const invents = [change, ...along.changes].some((one) => one.added?.role === "value");
    score.add(FACT.along[along.why]);
    score.add(FACT.alongCount[along.why], Math.log2(Math.min(8, along.changes.length)));
    score.add(FACT.alongInvents[along.why], invents);
    score.add(FACT.change.dropsDangling, along.why === "cut off" && !added);
    score.add(
      FACT.change.finishesHeader,
      along.why === "short line" && !invents && gap.ahead(0).break === Break.Deeper,
    );
    if (along.why !== "again") return score;
  }
  score.add(FACT.change.misreadsCode, LAWS.misreadsCode(parse, [change]));
  score.add(FACT.move[move]);
  score.add(FACT.moveInSmallGrammar[move], habits.smallness);
  if (move === "indent") return addIndent(score, parse, change);
  if (change.asides) return addAside(score, parse, change);
  if (change.splices) return addRereading(score, parse, change);
  if (added ? added.phrase : removed && parse.lexicon.phraseAt(removed.start))
    return score.add(FACT.tag[!removed ? "insert" : !added ? "delete" : change.likeness ? "mend" : "replace"]);
  const partners = partnersOf(machine.program, at.token?.text);
  score.add(FACT.change.addsPartner, added?.text !== undefined && partners.includes(added.text));
  if (removed) {
    const isKnown = removed.role === "value" && habits.model.timesOfName(removed.text) > 1;
    score.add(added ? FACT.change.replacesKnownName : FACT.change.deletesKnownName, isKnown);

    if (/^["'`]$/.test(removed.text)) {
      const [word] = /^\p{L}\w*/u.exec(parse.input.slice(removed.end, removed.end + LINE_CHARS)) ?? [];
      score.add(FACT.change.dropsQuoteBeforeNewWord, word !== undefined && habits.model.timesOfName(word) < 2);
    }
  }
  if (removed && added) addReplacement(score, parse, change);
  const isSpelling = change.likeness && (isWordy(added?.text) || /jumbled|look-alike/.test(change.likeness));
  return isSpelling ? score : addSurroundings(score, parse, change);
}

const isWordy = (text = ""): boolean => continuesWord(text, 0);

const MARKS = [",", ";", ":", ".", "=", "*", "\\", "()", "[]", "{}"] as const;

/** Where the token stands that is put in or taken out. Writing spaces its marks in much the same way in any language. */
function addSurroundings(score: Score, parse: BrokenParse, { gap, added, removed, patches }: Change): Score {
  const { model, smallness } = parse.habits;
  const facts = !removed ? FACT.insert : !added ? FACT.delete : FACT.replace;
  const sort = added ? sortOf(added.kind, added.role) : removedSort(parse, removed as NonNullable<typeof removed>);
  const text = (added ?? removed)?.text;
  const [left, right] = [gap.before, removed ? gap.aheadFrom(removed.end) : gap.ahead(0)];
  const isBroken = right.break !== Break.None || gap.token?.role === "line break";
  const trails =
    isBroken &&
    (removed !== undefined || (patches[0]?.start ?? 0) < gap.offset || !gap.token || gap.token.role === "line break");
  const leads = removed ? gap.ahead(0).break !== Break.None : isBroken && !trails;
  const [before, after] = [left.end < (removed?.start ?? right.start), (removed?.end ?? left.end) < right.start];
  const onLine = before ? (after ? "spaced" : "space before") : after ? "space after" : "tight";
  const spacing = trails ? "ends line" : leads ? "starts line" : onLine;
  score.add(facts.any[sort]);
  score.add(facts.word[sort], isWordy(text));
  score.add(facts.inSmallGrammar[sort], smallness);
  // The opener of an item that is laid out as a block has a line of its own, and does not trail the one above.
  const isAlone =
    added?.role === "opener" && !removed && right.break === Break.Deeper && /opener|separator/.test(left.kind.role);
  score.add(facts.endsLine[sort], trails && !isAlone);
  score.add(facts.aboveDeeperLine[sort], trails && right.break === Break.Deeper);
  score.add(facts.afterName[sort], left.name !== undefined && !leads);
  score.add(facts.afterConstant[sort], left.kind.role === "value" && !left.name && !leads);
  score.add(facts.wide[sort], !removed && !isBroken && right.start - left.end > 1);
  score.add(facts.beforeCloser[sort], right.kind.role === "closer");
  score.add(facts.twin[sort], removed ? isDoubled(parse, gap, removed) : left.kind === right.kind && !isBroken);
  score.add(
    facts.marks[MARKS.find((mark) => mark.includes(text ?? " ")) ?? "other"][spacing],
    !isWordy(text) && text !== undefined,
  );
  const follows = added && left.name !== undefined ? model.timesAfterName(left.name, added.kind.id) : undefined;
  return score.add(follows ? FACT.followsName[sort] : FACT.neverFollowsName[sort], follows !== undefined);
}

function addReplacement(score: Score, parse: BrokenParse, { gap, removed, added, likeness }: Change): void {
  if (!removed || !added) return;
  const [wasWord, isWord] = [isWordy(removed.text), isWordy(added.text)];
  if (likeness) score.add((isWord ? FACT.likeWord : FACT.likeSymbol)[likeness]);
  else
    score.add(
      FACT.unlike[wasWord ? "word" : "symbol"][added.text === undefined ? "value" : isWord ? "word" : "symbol"],
    );
  score.add(FACT.replaced[likeness ? "like" : "unlike"][removedSort(parse, removed)]);
  score.add(FACT.change.replacesShortWord, wasWord && removed.text.length < 3);
  score.add(FACT.change.replacesInKind, added.role === removed.role);
  score.add(FACT.change.doubles, added.text === removed.text.repeat(2));
  score.add(FACT.change.replacesFirstWord, wasWord && gap.startsLine);
  score.add(FACT.change.replacesSeveral, removed.end > (gap.token?.end ?? 0));
}

/** Brackets that are put in round some text. */
function addPair(score: Score, opener: Gap, closer: Gap): void {
  const { before } = opener;
  score.add(FACT.pair.opensAfterFirstWord, before.break !== Break.None && before.kind.role === "value");
  score.add(FACT.pair.opensInSpaceAfterValue, before.kind.role === "value" && before.end < opener.offset);
  score.add(FACT.pair.closesLine, closer.ahead(0).break !== Break.None);
  score.add(FACT.pair.isEmpty, opener.offset === closer.offset);
}

function rowOf(move: Move): keyof typeof FACT.reread {
  if (move === "quote") return "quote";
  if (move === "open quote") return "open";
  if (move === "close quote" || move === "exchange closer") return "close";
  return move.includes("quote") ? "inside" : "other";
}

/** What the text holds that is read anew as one token. */
function addRereading(score: Score, parse: BrokenParse, { move, gap, removed, splices = [], patches }: Change): Score {
  const { vocabulary, machine, lines, habits } = parse;
  const { text: written = "", end = 0 } = removed ?? {};
  const text = (patches[0]?.start === removed?.start && patches[0]?.text) || written;
  const facts = FACT.reread[rowOf(move)];
  const content = text.replace(/^\w*(["'`])\1*|["'`]+$/g, "");
  const count = (pattern: RegExp): number => content.match(pattern)?.length ?? 0;
  const next = gap.aheadFrom(end);
  const edge = vocabulary.roleOf(move === "open quote" ? content[0] : content.trimEnd().at(-1));
  const remarks = [...content.matchAll(/\s(?=[^\w\s]+ )/g)].slice(0, 3);
  score.add(facts.places, Math.log2(splices.length));
  score.add(facts.lines, Math.log2(1 + lines.indexAt(end) - gap.lineIndex));
  score.add(facts.empty, content === "");
  score.add(facts.spaces, Math.log2(1 + count(/ +/g)));
  score.add(facts.code, Math.log2(1 + count(/ [^\w\s]+ |\w[(=]/g)));
  score.add(facts.path, count(/\w[-./:@]+\w/g) > 0);
  score.add(facts.unbalanced, count(/[([{]/g) !== count(/[)\]}]/g));
  score.add(facts.oddQuotes, (count(/"/g) % 2) + (count(/(?<!\w)'|'(?!\w)/g) % 2) > 0);
  score.add(
    facts.comment,
    remarks.some(({ index }) => vocabulary.trivia.some((op) => machine.probe(op, content.slice(index + 1)) > 1)),
  );
  score.add(facts.list, count(/[,;] /g) > 0);
  score.add(facts.escape, /^\\.$/.test(content));
  score.add(facts.endsLine, next.break !== Break.None).add(facts.endsWithCloser, edge === "closer");
  score.add(facts.endsWithSeparator, edge === "separator" || edge === "terminator" || edge === "required");
  score
    .add(facts.number, /^[-+]?\.?\d/.test(written))
    .add(facts.numberWithLetters, /^[-+]?[\d.]+\p{L}/u.test(written))
    .add(facts.keyword, vocabulary.keywords.has(written.toLowerCase()));
  score.add(facts.known, habits.model.timesOfName(move === "part" ? written.slice(text.length) : text) > 0);
  return score.add(facts.knownAsWritten, habits.model.timesOfName(gap.token?.text ?? "") > 1);
}

function addIndent(score: Score, { lines }: BrokenParse, { gap, splices = [] }: Change): Score {
  const indents = new Indents(lines, gap.lineIndex);
  const moved = Math.abs((splices[0]?.text.length ?? 0) - lines.indentation(gap.lineIndex).length);
  const left = indents.oddLines(new Map(splices.map(({ start, text }) => [lines.indexAt(start), text]))).length;
  const more = left - indents.oddLines().length;
  const regularity = Math.log2(Math.max(1, indents.count));
  if (/^\s/.test(gap.token?.text ?? "")) return score.add(FACT.indent.otherSpaces);
  score.add(FACT.indent.lines, Math.log2(splices.length));
  score.add(FACT.indent.several, splices.length > 1);
  score.add(FACT.indent.wholeSteps, moved % indents.unit.length === 0);
  score.add(FACT.indent.distance, Math.log2(1 + moved));
  score.add(FACT.indent.oddLines, Math.max(-2, Math.min(2, more)));
  score.add(FACT.indent.oddInRegularText, regularity * Math.sign(more));
  score.add(FACT.indent.linesInRegularText, regularity * Math.log2(splices.length));
  score.add(FACT.indent.leavesNoOddLine, left === 0 && more < 0);
  return score.add(FACT.indent.inwards, (splices[0]?.text.length ?? 0) > lines.indentation(gap.lineIndex).length);
}

/** How little like code the text is that is set aside. */
function addAside(
  score: Score,
  { vocabulary, input }: BrokenParse,
  { move, gap, removed, asides = [] }: Change,
): Score {
  const facts = FACT.aside[move === "comment" || move === "prose" || move === "junk" ? move : "other"];
  const { start = 0, end = 0 } = asides[0] ?? {};
  const tokens: Token[] = [];
  while (tokens.length < LINE_TOKENS && gap.ahead(tokens.length).start < end) tokens.push(gap.ahead(tokens.length));
  const count = (holds: (token: Token) => boolean): number => Math.log2(1 + tokens.slice(1).filter(holds).length);
  score.add(facts.tokens, Math.log2(1 + tokens.length));
  score.add(
    facts.impossiblePairs,
    count(({ run }) => run === 0),
  );
  score.add(
    facts.wordsInRow,
    Math.log2(1 + (input.slice(start, Math.min(end, start + 200)).match(/\p{L}[,.:]? (?=\p{L})/gu)?.length ?? 0)),
  );
  score.add(
    facts.brackets,
    count(({ kind }) => kind.role === "opener" || kind.role === "closer"),
  );
  score.add(facts.startsLine, gap.startsLine);
  score.add(
    facts.startsWithOwnToken,
    vocabulary.literal(move === "comment" ? (removed?.text ?? "") : (gap.token?.text ?? "")) !== undefined,
  );
  return score.add(facts.setOff, /^\W+ /.test(input.slice(start, start + 6)) && gap.before.end < start);
}
