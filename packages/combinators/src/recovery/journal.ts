import type { Applicability, ErrorNode, RecoveryNode, RecoveryStep } from "@darn/errors";
import type { Failure } from "../diagnosis/failure.js";
import type { BrokenParse, PlanRecord } from "./broken-parse.js";
import { LEANING_TOKENS, SAFE_SHARE, SAME_MISTAKE_TOKENS } from "./budget.js";
import { fitEdits } from "./write/joint-edits.js";

type Entry = { -readonly [Field in keyof PlanRecord]: PlanRecord[Field] } & {
  readonly steps: RecoveryStep[];
  readonly children: ErrorNode[];
};

const SURENESS: readonly Applicability[] = ["safe", "maybe", "placeholder"];

const lessSure = (a: Applicability, b: Applicability): Applicability =>
  SURENESS.indexOf(a) > SURENESS.indexOf(b) ? a : b;

/** What the grammar's author declared is no guess, and nor is a repair that would be safe if it were harmless. */
const isGuess = ({ cause, confidence = 0 }: PlanRecord): boolean => !cause && confidence < SAFE_SHARE;

/**
 * The recoveries of one parse. Those that follow hard upon one another are taken as one mistake, and a fix that may
 * lean on a guess is not safe: it has to be right whether or not that guess is applied.
 */
export class Journal {
  readonly #parse: BrokenParse;
  readonly #entries: Entry[] = [];
  readonly #others: ErrorNode[] = [];
  /** How many tokens parsed before the failure at hand, and the entry whose mistake it is a part of. */
  #passed = Infinity;
  #continued: Entry | undefined;
  /** A bracket or a quote was changed by a fix that is not safe, and any later one may pair with it. */
  #hasRegrouped = false;
  /** The last fix leans on a guess, so one that is close to it does too. */
  #hasLeant = false;
  #hasWarned = false;

  constructor(parse: BrokenParse) {
    this.#parse = parse;
  }

  /** Notes a failure, `passed` tokens after the last recovery. */
  failed({ start }: Failure, passed: number): void {
    const parse = this.#parse;
    const last = this.#entries.at(-1);
    const step = passed < SAME_MISTAKE_TOKENS && !last?.separate ? last?.steps.at(-1) : undefined;
    // A token that was mended inside shows its slip by itself.
    const isOnLine =
      step &&
      (step.within === undefined || last?.doubtful || passed === 0) &&
      parse.lines.sameLine(step.span.start, passed > 1 ? start.offset : start.previousEnd);
    this.#passed = passed;
    this.#continued = isOnLine || step?.slip === "skipped" ? last : undefined;
    parse.runLength = this.#continued ? parse.runLength + 1 : 0;
    if (!parse.repairs || parse.pool > 0 || this.#continued || this.#hasWarned) return;
    this.#hasWarned = true;
    this.note({ kind: "violation", rule: "too-many-mistakes", span: parse.machine.span(start.offset, start.offset) });
  }

  /** `describe` gives the failure as a node of the tree. It is called only if that is needed. */
  add(record: PlanRecord, describe: () => ErrorNode): void {
    const last = this.#entries.at(-1);
    const isClose = last !== undefined && this.#passed < LEANING_TOKENS;
    if (isClose && isGuess(record) && !last.cause) last.applicability = lessSure(last.applicability, "maybe");
    const leans =
      !record.cause && ((isClose && (isGuess(last) || this.#hasLeant)) || (record.regroups && this.#hasRegrouped));
    this.#hasLeant = leans === true;
    const applicability = lessSure(record.applicability, leans ? "maybe" : "safe");
    this.#hasRegrouped ||= record.regroups === true && applicability !== "safe";
    // A doubtful repair is reported at its failure, so a later edit at its place would be applied before it.
    const isAtGuess =
      last?.doubtful && last.steps.some(({ edit }) => edit && edit.span.end === record.steps[0]?.edit?.span.start);
    if (!last || !(isAtGuess || (this.#continued && !record.separate))) {
      this.#entries.push({
        ...record,
        applicability,
        steps: [...record.steps],
        children: [record.cause ?? describe()],
      });
      return;
    }
    last.applicability = lessSure(last.applicability, applicability);
    if (last.confidence !== undefined) {
      last.confidence = Math.min(last.confidence, record.confidence ?? 0);
      last.doubtful ||= record.doubtful || record.steps[0]?.slip === "skipped";
      last.guessed ||= record.guessed;
    }
    last.alternatives = undefined;
    for (const step of record.steps) append(last.steps, step);
  }

  /** Notes the failure that ended the parse. Just after a recovery, it is the same mistake. */
  giveUp(failure: ErrorNode): void {
    const last = this.#continued;
    if (last) last.applicability = lessSure(last.applicability, "maybe");
    (last?.children ?? this.#others).push(failure);
  }

  note(node: ErrorNode): void {
    this.#others.push(node);
  }

  nodes(): ErrorNode[] {
    const fit = (steps: readonly RecoveryStep[]): RecoveryStep[] => fitEdits(this.#parse, steps);
    const recoveries = this.#entries.map(
      ({ steps, applicability, confidence, doubtful, guessed, alternatives, children }): RecoveryNode => ({
        kind: "recovery",
        steps: fit(steps),
        applicability,
        ...(confidence !== undefined && { confidence }),
        ...(doubtful ? { doubtful } : guessed && { guessed }),
        ...(alternatives && { alternatives: alternatives.map((other) => ({ ...other, steps: fit(other.steps) })) }),
        children,
      }),
    );
    return [...recoveries, ...this.#others];
  }
}

/** A run of junk is one step, however many times the parser tried to resume in it. */
function append(steps: RecoveryStep[], step: RecoveryStep): void {
  const last = steps.at(-1);
  const isAlike = last?.slip === "skipped" && step.slip === "skipped" && last.strategy === step.strategy && !last.edit;
  if (!isAlike || step.span.start > last.span.end + 1) {
    steps.push(step);
    return;
  }
  const [start, end] = [Math.min(last.span.start, step.span.start), Math.max(last.span.end, step.span.end)];
  steps[steps.length - 1] = { ...last, span: { ...last.span, start, end } };
}
