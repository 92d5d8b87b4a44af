import { EDGE, LINE_BREAK } from "../../../diagnosis/vocabulary.js";
import { cached } from "../../../graph/cached.js";
import { holdingsOf, type Mark, markOf } from "../../../statistics/calls.js";
import { HISTORY } from "../../../statistics/counts.js";
import { Break, type Row, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_TOKENS } from "../../budget.js";
import type { Change } from "../change.js";
import { bandOf, FACT, type Score, sortOf } from "./score.js";

const BREAK_NAMES = ["level", "level", "deeper", "shallower"] as const;

function closesOneValue({ added, gap: { before, back } }: Change): boolean {
  const opener = before.previous;
  const isCall = opener?.previous?.name !== undefined || opener?.previous?.kind.role === "closer";
  return back > 0 && added?.text === ")" && before.kind.role === "value" && opener?.kind.text === "(" && !isCall;
}

/** The text term: how surprising it is that the mended tokens stand where they would, less the same for those written. */
export class TextTerm {
  readonly #parse: BrokenParse;
  readonly #fresh: () => Score;
  readonly #written = { removed: new Map<Token, Score>(), kept: new Map<Token, Score>() };
  #holdings: Score | undefined;

  constructor(parse: BrokenParse, fresh: () => Score) {
    this.#parse = parse;
    this.#fresh = fresh;
  }

  /** Both texts are read from the gap on, until they are in step again. */
  of(change: Change): Score {
    const { gap, patches, removed, added } = change;
    const score = this.#fresh();
    const [patch] = patches;
    const isTag = added?.phrase || (removed && this.#parse.lexicon.phraseAt(removed.start));
    if (!patch || patch.indentation !== undefined || isTag || (change.splices && patch.start > gap.offset))
      return score;
    let token = this.#mended(change);
    if (token.previous === gap.before) this.#add(score, "added", token, gap.ahead(0));
    let index = 0;
    for (; gap.ahead(index).start < patch.end && index < LINE_TOKENS; index++)
      this.#takeBack(score, "removed", gap.ahead(index));
    if (index === LINE_TOKENS) return score;
    let offset = Math.max(patch.end, removed?.end ?? 0, change.move === "uncomment" ? 0 : gap.offset);
    if (change.move === "part") offset = patch.end;
    for (
      let read = 0, inStep = 0;
      inStep < HISTORY && read < LINE_TOKENS && (read === 0 || token.kind.id !== EDGE);
      read++
    ) {
      token = this.#parse.habits.reader.next(token, offset);
      offset = token.end;
      let twin = gap.ahead(index);
      for (; twin.start < token.start && index < 2 * LINE_TOKENS; twin = gap.ahead(++index))
        this.#takeBack(score, "kept", twin);
      this.#add(score, "kept", token, twin);
      if (twin.start !== token.start) continue;
      this.#takeBack(score, "kept", twin);
      index++;
      if (twin.end === token.end) inStep++;
    }
    return score;
  }

  /** What the brackets round some changes would hold, less what they hold as written. */
  holdingsWith(changes: readonly Change[]): Score {
    const { marks } = this.#parse.habits;
    const isRemoved = ({ start }: Mark): boolean =>
      changes.some(({ removed }) => removed && start >= removed.start && start < removed.end);
    const added = changes.flatMap(({ gap, added }) => (added && markOf(added.kind, gap.offset, gap.before)) || []);
    const kept = marks.filter((mark) => !isRemoved(mark));
    if (added.length === 0 && kept.length === marks.length) return this.#fresh();
    this.#holdings ??= this.#scoreOfHoldings(marks);
    const score = this.#scoreOfHoldings([...added, ...kept].sort((a, b) => a.start - b.start));
    // Round brackets that close early, round a single value, are as idle as empty ones.
    return score.add(FACT.holds.round[0], changes.some(closesOneValue)).include(this.#holdings, -1);
  }

  #scoreOfHoldings(marks: readonly Mark[]): Score {
    const { model } = this.#parse.habits;
    const holdings = holdingsOf(marks);
    const score = this.#fresh().add(
      model.hasSamples ? FACT.change.callsAgreeWithSamples : FACT.change.callsAgree,
      model.agreementOf(holdings),
    );
    for (const { callee, isRound, size, wraps } of holdings) {
      const row = callee ? "call" : isRound ? "round" : "other";
      score.add(
        wraps
          ? FACT.wraps[row][wraps.size > 1 ? "several" : wraps.isRound ? "round" : "other"]
          : FACT.holds[row][bandOf(size)],
      );
    }
    return score;
  }

  #takeBack(score: Score, row: "removed" | "kept", token: Token): void {
    score.include(
      cached(this.#written[row], token, () => this.#add(this.#fresh(), row, token, token)),
      -1,
    );
  }

  /** `twin` is the token that the text has in its place. A short text has little to count, so roles count too. */
  #add(score: Score, row: "added" | "removed" | "kept", token: Token, twin: Token): Score {
    const { habits } = this.#parse;
    const surprise = habits.model.surpriseOf(token, habits.isCounted(twin) ? twin : undefined);
    const facts = FACT.surprise[row];
    score.add(facts.pair, surprise.pair);
    score.add(facts.run, surprise.run);
    score.add(facts.break, surprise.break);
    score.add(facts.name, surprise.name);
    if (habits.model.hasSamples)
      score
        .add(facts.runWithSamples, surprise.run)
        .add(facts.pairWithSamples, surprise.pair)
        .add(facts.nameWithSamples, surprise.name)
        .add(facts.breakWithSamples, surprise.break);
    const { previous } = token;
    if (!previous || token.prior === 0) return score.add(facts.impossible);
    const [before, own] = [sortOf(previous.kind), sortOf(token.kind)];
    if (token.break === Break.None) return score.add(FACT.after[before][own]);
    const step = BREAK_NAMES[token.break] ?? "level";
    score.add(FACT.endsLine[step][before]);
    return score.add(FACT.startsLine[step][own]);
  }

  /** The token that a change puts in, or if it puts in none, the one before. */
  #mended(change: Change): Token {
    const { gap, added, removed, patches } = change;
    const { before } = gap;
    if (added?.kind.id === LINE_BREAK) return { ...before, row: { ...before.row, lineIndex: -1 } };
    if (removed?.role === "line break" && !added) return { ...before, row: gap.ahead(0).row };
    const { start = 0, end = 0, text, node } = patches[0] ?? {};
    if (
      !added ||
      (text ?? node) === undefined ||
      added.text === " " ||
      (added.op.kind === "custom" && added.op.node.zeroWidth)
    )
      return before;
    const trails = start < gap.offset || (start === end && (!gap.token || gap.token.role === "line break"));
    const row = (!removed && this.#ownRow(change)) || (trails ? before.row : gap.ahead(0).row);
    return this.#parse.habits.reader.token(before, added.kind, start, start, row);
  }

  /** The line of its own that a closer gets, if its group is laid out as a block. */
  #ownRow({ gap, added }: Change): Row | undefined {
    const { lines, layout } = this.#parse;
    const next = gap.ahead(0);
    const closes = next.break === Break.None ? undefined : added?.closes;
    const body = closes && layout.bodyOf(closes.group, closes.place.offset);
    if (!body?.isBlock || gap.before.row.lineIndex <= body.headIndex) return undefined;
    const depth = lines.depth(body.headIndex);
    // What follows a closer may be left behind on its line.
    const isLeftOver = next.row.depth === depth && (next.kind.role === "separator" || next.kind.role === "terminator");
    return isLeftOver ? next.row : { lineIndex: -2, depth };
  }
}
