import { cached } from "../../../graph/cached.js";
import type { Snapshot } from "../../../machine/state.js";
import { Break } from "../../../statistics/reader.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_TOKENS } from "../../budget.js";
import type { Misfit } from "../../layout/layout.js";
import { allOf, type Candidate, type Change, nestingOf } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Scene } from "../propose/proposer.js";
import type { Trial } from "../trial.js";
import { bandOf, FACT, type Score, sortOf } from "./score.js";
import { removedSort } from "./slip.js";
import { TextTerm } from "./text.js";

export type Terms = Readonly<Record<"slip" | "text" | "layout" | "rest", Score>>;

/** The one score that ranks the repairs of a failure. It is the sum of four terms. */
export class Scorer {
  readonly #parse: BrokenParse;
  readonly #scene: Scene;
  readonly #fresh: () => Score;
  readonly #text: TextTerm;
  readonly #texts = new Map<Change, Score>();
  /** The groups that are still open at the failure although their lines have ended. */
  readonly #open: readonly Misfit[];

  constructor(parse: BrokenParse, scene: Scene, fresh: () => Score) {
    this.#parse = parse;
    this.#scene = scene;
    this.#fresh = fresh;
    this.#text = new TextTerm(parse, fresh);
    this.#open = parse.layout.overruns(scene.failure.latest.frame, scene.at.offset - 1);
  }

  /** The slip term needs no trial, so the search has it already. */
  terms(candidate: Candidate, slip: Score, trial: Trial): Terms {
    const text = this.#text.holdingsWith(allOf(candidate));
    for (const change of candidate)
      if (!change.along || change.along.why === "again")
        text.include(cached(this.#texts, change, () => this.#text.of(change)));
    return { slip, text, layout: this.#layout(candidate, trial), rest: this.#rest(candidate, trial) };
  }

  /** How surprising it is that no candidate is right, because the slip is of a kind that nothing proposes. */
  none(best: Trial | undefined): Score {
    const { at, failure } = this.#scene;
    const { habits, lines } = this.#parse;
    const score = this.#fresh().add(FACT.noneAt[at.token ? removedSort(this.#parse, at.token) : "edge"]);
    let odd = 0;
    for (let index = 1; index < LINE_TOKENS && at.ahead(index).break === Break.None; index++)
      odd += Number(at.ahead(index).run === 0);
    const facts = FACT.none;
    score.add(facts.impossiblePairs, Math.log2(1 + odd));
    score.add(facts.possiblePair, at.ahead(0).prior > 0);
    score.add(facts.startsLine, at.startsLine);
    score.add(facts.followsFirstToken, at.before.break !== Break.None);
    score.add(
      facts.textWasComplete,
      failure.misses.every(({ op }) => op.kind === "end"),
    );
    score.add(facts.smallGrammar, habits.smallness);
    score.add(facts.tagIsDue, at.isTagDue);
    score.add(facts.atWrongIndentation, isMisindented(at));
    score.add(facts.atTag, at.token !== undefined && this.#parse.lexicon.phraseAt(at.offset) !== undefined);
    score.add(facts.inBracketsFromAbove, at.openAbove !== undefined);
    // What goes wrong after the failure, even for the likeliest repair, may do so whatever was meant here.
    const again = best?.failure;
    if (again)
      score.add(
        (lines.sameLine(at.offset, again.offset) ? FACT.noneFailsOnLine : FACT.noneFailsLater)[bandOf(best.passed)],
      );
    return this.#addMisfits(
      score,
      best?.misfits.filter(({ opener, bodyEnd = 0 }) => opener < at.offset && bodyEnd > at.offset) ?? [],
      1,
    );
  }

  /** How surprising it is that groups disagree so with the indentation, less the same for the text as it stands. */
  #layout(candidate: Candidate, { misfits, attempt, latest }: Trial): Score {
    const { closed } = this.#scene;
    const first = closed.findLastIndex(({ closer }) => closer < attempt.from.place.offset) + 1;
    const score = this.#addMisfits(this.#fresh(), misfits, 1);
    this.#addMisfits(score, [...closed.slice(first), ...this.#open], -1);
    return score.add(FACT.layout.takesCodeForText, Math.min(2, this.#swallowed(candidate[0], latest)));
  }

  #addMisfits(score: Score, misfits: readonly Misfit[], times: number): Score {
    for (const { kind, shape, group } of misfits) {
      if (group.phrase) score.add(FACT.layout.misfitOfTag, times);
      else
        score
          .add(FACT.misfit[kind][shape], times)
          .add(FACT.misfitInTidyText[kind], times * this.#parse.habits.tidiness);
    }
    return score;
  }

  /** How often a trial took code, such as a closer, for the free text of a template. */
  #swallowed({ gap, removed }: Change, latest: Snapshot): number {
    const { vocabulary, input } = this.#parse;
    const { freeText, closingMarks } = vocabulary;
    // What followed the token that is taken out had parsed as code.
    const code = removed && removed.role !== "unknown" && gap.back > 1 ? removed.end : -1;
    let count = 0;
    for (let at = freeText.size > 0 ? latest : undefined; at && at.place.previousEnd > gap.offset; at = at.previous) {
      const text = at.terminal && freeText.has(at.terminal.node) ? input.slice(at.start, at.place.previousEnd) : "";
      count += Number(text !== "" && (at.start === code || closingMarks.some((mark) => text.includes(mark))));
    }
    return count;
  }

  /** The price of one more mistake, if the parse fails again. */
  #rest(candidate: Candidate, { failure, passed }: Trial): Score {
    const { lines, layout } = this.#parse;
    const { at } = this.#scene;
    const score = this.#fresh();
    score.add(
      candidate[0].move === "indent" ? FACT.again.indentsAtWrongIndentation : FACT.again.editsAtWrongIndentation,
      isMisindented(at),
    );
    if (!failure) return score;
    const facts = FACT.again;
    // Tokens that parse only because one after another is exchanged say nothing for the first exchange.
    const isRepeated = candidate[0].along?.why === "again" && candidate[0].removed !== undefined;
    const isOnLine = lines.sameLine(at.offset, failure.previousEnd);
    const nesting = allOf(candidate).reduce((sum, change) => sum + nestingOf(change), 0);
    const isAtBracket = !failure.token || failure.token.role === "closer";
    score.add((isOnLine ? FACT.failsOnLine : FACT.failsLater)[bandOf(isRepeated ? 0 : passed)]);
    score.add(FACT.failsAt[sortOf(failure.ahead(0).kind)]);
    score.add(facts.inBracketsFromAbove, layout.inlineGroupAbove(failure.after.frame, at.offset) !== undefined);
    score.add(facts.onBracketsThatItMoved, isAtBracket && nesting !== 0);
    return score.add(facts.withItsOpenerOpen, nesting > 0);
  }
}

/** Whether a parse failed because a line is indented as the grammar does not allow. */
const isMisindented = ({ startsLine, misses }: Gap): boolean =>
  startsLine &&
  misses.some(
    ({ op, failure }) => op.kind === "custom" && op.node.zeroWidth && (failure?.violation || failure?.expected.length),
  );
