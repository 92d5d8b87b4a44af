import type { Span } from "@darn/errors";
import type { Failure } from "../../../diagnosis/failure.js";
import type { Misfit } from "../../brackets/layout.js";
import type { BrokenParse } from "../../broken-parse.js";
import {
  HORIZON_TOKENS,
  LEAST_EDIT_BITS,
  MOST_LAYOUT_BITS,
  MOST_TEXT_BITS,
  SAME_MISTAKE_TOKENS,
} from "../../budget.js";
import type { Candidate, Trial } from "../candidate.js";
import { type Change, isOfPhrase, movesBracket } from "../change.js";
import type { Gap } from "../gaps.js";
import { Bill } from "./bill.js";
import { Echoes } from "./echo.js";
import { billBlocks, billJoined, billMisfits, isWholeIn, splitOperatorIn } from "./layout.js";
import { billNone, type None } from "./none.js";
import { billRest } from "./rest.js";
import { billSlips } from "./slip.js";
import { TextTerm } from "./text.js";
import { billWait, billWaitAt } from "./wait.js";

export type Terms = Readonly<Record<"slip" | "text" | "layout" | "rest", Bill>>;

/** The one score that ranks the repairs of a failure: how surprising each is, in bits. Less is likelier. */
export class Scorer {
  readonly #parse: BrokenParse;
  readonly #failure: Failure;
  readonly #gap: Gap;
  readonly #text: TextTerm;
  readonly #echoes: Echoes;
  readonly #slipBits = new Map<readonly Change[], number>();
  readonly #textBits = new Map<Change, number>();
  /** The misfits that the text has as it stands: in groups that are closed, and in those still open. */
  readonly #closed: readonly Misfit[];
  readonly #open: readonly Misfit[];
  readonly #split: Span | undefined;
  readonly #isMisindented: boolean;

  /** `gaps` run back from the failure. */
  constructor(parse: BrokenParse, failure: Failure, gaps: readonly Gap[], closed: readonly Misfit[]) {
    const gap = gaps[0] as Gap;
    this.#split = splitOperatorIn(parse, gaps);
    this.#isMisindented =
      gap.startsLine &&
      failure.misses.some(
        ({ op, failure }) =>
          op.kind === "custom" && op.node.zeroWidth && (failure?.violation || failure?.expected.length),
      );
    this.#parse = parse;
    this.#failure = failure;
    this.#gap = gap;
    this.#text = new TextTerm(parse);
    this.#echoes = new Echoes(parse, gap.offset);
    this.#closed = closed;
    this.#open = parse.layout.overruns(failure.latest.frame, gap.offset - 1);
  }

  /** The whole score is the sum of these. */
  terms(candidate: Candidate, trial: Trial, itemised = false): Terms {
    const parse = this.#parse;
    const bill = (): Bill => new Bill(itemised);
    return {
      slip: this.#billSlips(bill(), candidate),
      text: this.#billText(bill(), candidate),
      layout: billMisfits(
        this.#credit(
          billBlocks(
            billJoined(
              bill().add("layout", "takes a closer for text", Math.min(2, trial.swallowed)),
              isWholeIn(trial, this.#split),
            ),
            parse,
            candidate,
          ),
          trial.attempt.from.place.offset,
        ),
        parse,
        trial.misfits,
      ),
      rest: billRest(bill(), parse, this.#gap, candidate, trial),
    };
  }

  /** `furthest` and `likeliest` are the trials of two repairs. */
  none(which: None, furthest: Trial | undefined, likeliest: Trial | undefined, itemised = false): Bill {
    // What goes wrong only well after the failure does so whatever was meant here.
    const { offset } = this.#gap;
    const { misfits = [], failure, passed = 0 } = likeliest ?? {};
    const later = misfits.filter(({ opener, bodyEnd = 0 }) => opener < offset && bodyEnd > offset);
    const failsLater = failure !== undefined && passed >= SAME_MISTAKE_TOKENS && passed < HORIZON_TOKENS;
    const bill = billMisfits(new Bill(itemised), this.#parse, later).add(
      "caution",
      "a second diagnostic",
      failsLater && which === "another slip",
    );
    return billNone(bill, this.#parse, which, this.#failure, this.#gap, furthest);
  }

  // The search tries the likeliest first. These say what a score is hoped to be, from what is known so far.

  /** For any change at a gap that has not been looked at. */
  hopeAt(gap: Gap): number {
    return LEAST_EDIT_BITS + billWaitAt(new Bill(), this.#gap, gap).bits + this.#hopedCredit(gap.offset);
  }

  hopeFarBack(offset: number): number {
    return LEAST_EDIT_BITS + this.#hopedCredit(offset);
  }

  /** The slip and the text, if the changes mend some misfits and bring no other failure. The last may be unread. */
  hopeFor(candidate: Candidate, isRead: boolean): number {
    const { changes } = candidate;
    const [first] = changes as [Change];
    const bill = isRead
      ? this.beforeTrial(candidate)
      : billWait(this.#billSlips(new Bill(), candidate), this.#gap, candidate);
    if (!isRead && changes.length > 1) this.#billText(bill, { changes: changes.slice(0, -1) });
    return bill.bits - (isRead ? 0 : MOST_TEXT_BITS) + (movesBracket(first) ? this.#hopedCredit(first.gap.offset) : 0);
  }

  hopeIfItHelps(candidate: Candidate): number {
    const bill = this.#billText(this.#billSlips(new Bill(), candidate), candidate);
    return bill.bits + this.#hopedCredit((candidate.changes[0] as Change).gap.offset);
  }

  beforeTrial(candidate: Candidate, itemised = false): Bill {
    const bill = this.#billSlips(new Bill(itemised), candidate);
    return billWait(this.#billText(bill, candidate), this.#gap, candidate);
  }

  #hopedCredit(offset: number): number {
    const joined = billJoined(new Bill(), offset < (this.#split?.start ?? 0));
    return joined.bits + Math.max(-MOST_LAYOUT_BITS, this.#credit(new Bill(), offset).bits);
  }

  #billSlips(bill: Bill, candidate: Candidate): Bill {
    return bill.remember(this.#slipBits, candidate.changes, () => {
      const [first] = candidate.changes;
      billSlips(bill, this.#parse, candidate).add("at a wrong indentation", first?.kind ?? "", this.#isMisindented);
    });
  }

  #billText(bill: Bill, { changes, whole }: Candidate): Bill {
    for (const change of whole ? [] : changes)
      bill.remember(this.#textBits, change, () => {
        if (isOfPhrase(this.#parse, change)) return;
        this.#text.bill(bill, change);
        this.#echoes.bill(bill, change);
      });
    return bill;
  }

  /** Takes back the misfits from `offset` on. A trial from there finds again those that its change does not mend. */
  #credit(bill: Bill, offset: number): Bill {
    const closed = this.#closed;
    let first = closed.length;
    while (first > 0 && (closed[first - 1] as Misfit).closer >= offset) first--;
    if (first < closed.length) billMisfits(bill, this.#parse, closed.slice(first), -1);
    return billMisfits(bill, this.#parse, this.#open, -1);
  }
}
