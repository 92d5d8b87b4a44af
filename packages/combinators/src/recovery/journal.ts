import type { Applicability, ErrorNode, RecoveryStep } from "@darn/errors";
import type { Vocabulary } from "../diagnosis/lexicon.js";
import { leastSure } from "./sureness.js";
import type { PlanRecord } from "./workshop.js";

interface Entry {
  readonly steps: RecoveryStep[];
  applicability: Applicability;
  readonly children: ErrorNode[];
  readonly separate: boolean;
}

/** The recoveries of one parse, with those that follow hard upon one another taken as one mistake. */
export class Journal {
  readonly #entries: Entry[] = [];
  /** The latest entry that inserted an opener, until a closer is inserted for it. */
  #opened: Entry | undefined;
  readonly #vocabulary: Vocabulary;
  readonly #others: ErrorNode[] = [];
  /** How many records the last entry has taken in. */
  runLength = 0;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  /** `near` says that the failure came just after the last recovery. `describe` is called only if it is needed. */
  add(record: PlanRecord, near: boolean, describe: () => ErrorNode): void {
    const [first] = record.steps;
    const closes = first?.inserted?.kind === "text" && this.#vocabulary.closers.has(first.inserted.text);
    const unwritten = closes && !first.partner ? this.#opened : undefined;
    if (unwritten) {
      // Neither bracket of the pair was written, which is one mistake.
      this.#opened = undefined;
      unwritten.steps.push(...record.steps);
      unwritten.applicability = leastSure([unwritten.applicability, record.applicability, "maybe"]);
      return;
    }
    this.#file(record, near, describe);
    const opens = ({ inserted }: RecoveryStep): boolean =>
      inserted?.kind === "text" && this.#vocabulary.pairs.has(inserted.text);
    if (record.steps.some(opens)) this.#opened = this.#entries.at(-1);
  }

  #file(record: PlanRecord, near: boolean, describe: () => ErrorNode): void {
    const last = this.#entries.at(-1);
    if (!near || !last || last.separate || record.separate) {
      const { steps, applicability, cause, separate = false } = record;
      this.#entries.push({ steps: [...steps], applicability, children: [cause ?? describe()], separate });
      this.runLength = 0;
      return;
    }
    this.runLength++;
    last.applicability = leastSure([last.applicability, record.applicability]);
    for (const step of record.steps) append(last.steps, step);
  }

  /** Notes the failure that ended the parse. Just after a recovery, it is the same mistake. */
  giveUp(failure: ErrorNode, near: boolean): void {
    const last = this.#entries.at(-1);
    if (near && last && !last.separate) last.children.push(failure);
    else this.#others.push(failure);
  }

  note(node: ErrorNode): void {
    this.#others.push(node);
  }

  get lastIsGuess(): boolean {
    const last = this.#entries.at(-1);
    return last?.applicability === "maybe" && !last.separate;
  }

  get lastStep(): RecoveryStep | undefined {
    return this.#entries.at(-1)?.steps.at(-1);
  }

  nodes(tidy: (steps: readonly RecoveryStep[]) => RecoveryStep[]): ErrorNode[] {
    const recoveries = this.#entries.map(
      ({ steps, applicability, children }): ErrorNode => ({
        kind: "recovery",
        steps: tidy(steps),
        applicability,
        children,
      }),
    );
    return [...recoveries, ...this.#others];
  }
}

/** A run of junk is one step, however many times the parser tried to resume in it. */
function append(steps: RecoveryStep[], step: RecoveryStep): void {
  const last = steps.at(-1);
  if (
    last?.slip !== "skipped" ||
    step.slip !== "skipped" ||
    last.strategy !== step.strategy ||
    last.edit ||
    step.span.start > last.span.end + 1
  ) {
    steps.push(step);
    return;
  }
  const span = {
    ...last.span,
    start: Math.min(last.span.start, step.span.start),
    end: Math.max(last.span.end, step.span.end),
  };
  steps[steps.length - 1] = { ...last, span };
}
