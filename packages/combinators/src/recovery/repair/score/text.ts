import { EDGE, LINE_BREAK } from "../../../diagnosis/vocabulary.js";
import { HISTORY } from "../../../statistics/counts.js";
import type { Surprise } from "../../../statistics/model.js";
import { Break, type Row, type Token } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_REREAD_TOKENS } from "../../budget.js";
import type { Change, ChangeOf } from "../change.js";
import type { Bill } from "./bill.js";

const LINE_ENDS = ["", "ends a line", "ends a line above a deeper", "ends a line above a shallower"];
const LINE_STARTS = ["", "starts a line", "starts a deeper line", "starts a shallower line"];

/** How surprising it is that the mended tokens stand where they would, less the same for those that are written. */
export class TextTerm {
  readonly #parse: BrokenParse;
  readonly #written = { removed: new Map<Token, number>(), kept: new Map<Token, number>() };

  constructor(parse: BrokenParse) {
    this.#parse = parse;
  }

  /** Both texts are read from the gap on, until they are in step again. */
  bill(bill: Bill, change: Change): void {
    const { gap, kind, patches } = change;
    const [patch] = patches;
    if (kind === "indent" || !patch) return;
    const { reader } = this.#parse.habits;
    let token = this.#mended(change);
    if (token.previous === gap.before) this.#billToken(bill, "added", token, this.#surpriseOf(token, gap.ahead(0)), 1);
    let index = 0;
    for (; gap.ahead(index).start < patch.end && index < MAX_REREAD_TOKENS; index++)
      this.#billWritten(bill, "removed", gap.ahead(index));
    if (kind === "mend") bill.add("mend", "tokens taken in", index - 1);
    let offset = Math.max(patch.end, gap.offset);
    for (
      let read = 0, inStep = 0;
      inStep < HISTORY && read < MAX_REREAD_TOKENS && (read === 0 || token.kind.id !== EDGE);
      read++
    ) {
      token = reader.next(token, offset);
      offset = token.end;
      let twin = gap.ahead(index);
      for (; twin.start < token.start && index < 2 * MAX_REREAD_TOKENS; twin = gap.ahead(++index))
        this.#billWritten(bill, "kept", twin);
      this.#billToken(bill, "kept", token, this.#surpriseOf(token, twin), 1);
      if (twin.start !== token.start) continue;
      this.#billWritten(bill, "kept", twin);
      index++;
      if (twin.end === token.end) inStep++;
    }
  }

  /** Takes back the surprise of a token as it is written. */
  #billWritten(bill: Bill, row: "removed" | "kept", token: Token): void {
    bill.remember(this.#written[row], token, () =>
      this.#billToken(bill, row, token, this.#surpriseOf(token, token), -1),
    );
  }

  /** A short text has little to count, so the table also knows which roles tend to meet, in any language. */
  #billToken(bill: Bill, row: "added" | "removed" | "kept", token: Token, surprise: Surprise, times: number): Bill {
    bill.add(row, "pair", times * surprise.pair).add(row, "run", times * surprise.run);
    bill.add(row, "break", times * surprise.break).add(row, "name", times * surprise.name);
    const { evidence } = this.#parse.habits.model;
    bill
      .add(row, "run, by evidence", times * evidence * surprise.run)
      .add(row, "break, by evidence", times * evidence * surprise.break);
    const { previous } = token;
    if (!previous || token.prior === 0) return bill.add("kept", "impossible", times);
    if (token.break === Break.None) return bill.add(AFTER[classOf(previous)] as string, classOf(token), times);
    return bill
      .add(LINE_ENDS[token.break] as string, classOf(previous), times)
      .add(LINE_STARTS[token.break] as string, classOf(token), times);
  }

  #surpriseOf(token: Token, twin: Token): Surprise {
    const { habits } = this.#parse;
    return habits.model.surpriseOf(token, habits.isCounted(twin) ? twin : undefined);
  }

  /** The token that a change puts in, or if it puts in none, the one before. */
  #mended(change: Change): Token {
    const { gap, added, removed, patches } = change;
    const { before } = gap;
    if (added?.kind.id === LINE_BREAK) return { ...before, row: { ...before.row, lineIndex: -1 } };
    if (removed?.role === "line break" && !added) return { ...before, row: gap.ahead(0).row };
    if (!added || added.text === " " || (added.op.kind === "custom" && added.op.node.zeroWidth)) return before;
    const { start = 0, end = 0 } = patches[0] ?? {};
    const trails = start === end && (start < gap.offset || !gap.token || gap.token.role === "line break");
    const row = (change.kind === "insert" && this.#ownRow(change)) || (trails ? before.row : gap.ahead(0).row);
    const { habits, vocabulary } = this.#parse;
    const kinds = added.phrase?.flatMap((text) => vocabulary.literal(text) ?? []) ?? [added.kind];
    if (added.trailer && added.trailer.role !== "line break") kinds.push(added.trailer.kind);
    return kinds.reduce((previous, kind) => habits.reader.token(previous, kind, start, start, row), before);
  }

  /** The line of its own that a bracket gets, if its group is laid out as a block. */
  #ownRow({ gap, added }: ChangeOf<"insert">): Row | undefined {
    const { lines, layout } = this.#parse;
    const { before } = gap;
    const next = gap.ahead(0);
    if (next.break === Break.None) return undefined;
    if (added.role === "opener") {
      const blank = next.row.lineIndex - 1;
      const isFree =
        next.break === Break.Deeper && blank > before.row.lineIndex && lines.isBlank(blank) && lines.depth(blank) > 0;
      return isFree ? { lineIndex: blank, depth: lines.depth(blank) } : undefined;
    }
    const { closes } = added;
    const body = closes && layout.bodyOf(closes.group, closes.place.offset);
    if (!body?.isBlock || before.row.lineIndex <= body.headIndex) return undefined;
    const depth = lines.depth(body.headIndex);
    // What follows a closer may be left behind on its line.
    const isLeftOver = next.row.depth === depth && (next.kind.role === "separator" || next.kind.role === "terminator");
    return isLeftOver ? next.row : { lineIndex: -2, depth };
  }
}

const classOf = ({ kind }: Token): string => (kind.id === EDGE ? "edge" : kind.role);

const AFTER: Readonly<Record<string, string>> = Object.fromEntries(
  ["edge", "opener", "closer", "separator", "terminator", "required", "leading", "operator", "value"].map((role) => [
    role,
    `after ${role}`,
  ]),
);
