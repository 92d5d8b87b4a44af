import type { Applicability, ErrorNode, RecoveryNode, RecoveryStep } from "@darn/errors";
import type { BrokenParse, PlanRecord } from "./broken-parse.js";
import { LEANING_TOKENS, SAFE_SHARE } from "./budget.js";
import { EditFitter } from "./write/joint-edits.js";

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
  /** The depth of the shallowest line at which a bracket or a quote was changed, by a fix that is not safe. */
  #regrouped: { readonly lineIndex: number; readonly depth: number } | undefined;
  #hasRegrouped = false;
  /** How many records the last entry has taken in. */
  runLength = 0;

  constructor(parse: BrokenParse) {
    this.#parse = parse;
  }

  /**
   * `passed` tokens have parsed since the last recovery, and `near` says that this is the same mistake. `describe` is
   * called only if it is needed.
   */
  add(given: PlanRecord, passed: number, near: boolean, describe: () => ErrorNode): void {
    const last = this.#entries.at(-1);
    const isClose = last !== undefined && passed < LEANING_TOKENS;
    if (isClose && isGuess(given) && !last.cause) last.applicability = lessSure(last.applicability, "maybe");
    const leans = !given.cause && ((isClose && isGuess(last)) || this.#isRegrouped(given));
    const record = leans ? { ...given, applicability: lessSure(given.applicability, "maybe") } : given;
    if (record.regroups && record.applicability !== "safe") this.#noteRegrouping(record);
    // A doubtful repair is reported at its failure, so a later edit at its place would be applied before it.
    const isAtGuess =
      last?.doubtful && last.steps.some(({ edit }) => edit && edit.span.end === record.steps[0]?.edit?.span.start);
    if (!last || !(isAtGuess || (near && !last.separate && !record.separate))) {
      this.#entries.push({ ...record, steps: [...record.steps], children: [record.cause ?? describe()] });
      this.runLength = 0;
      return;
    }
    this.runLength++;
    last.applicability = lessSure(last.applicability, record.applicability);
    if (record.doubtful || record.steps[0]?.slip === "skipped")
      last.doubtful = last.confidence !== undefined || undefined;
    if (last.confidence !== undefined) last.confidence = Math.min(last.confidence, record.confidence ?? 0);
    last.alternatives = undefined;
    for (const step of record.steps) append(last.steps, step);
  }

  /** Notes the failure that ended the parse. Just after a recovery, it is the same mistake. */
  giveUp(failure: ErrorNode, near: boolean): void {
    const last = this.#entries.at(-1);
    if (near && last && !last.separate) {
      last.children.push(failure);
      last.applicability = lessSure(last.applicability, "maybe");
    } else this.#others.push(failure);
  }

  note(node: ErrorNode): void {
    this.#others.push(node);
  }

  get last(): PlanRecord | undefined {
    return this.#entries.at(-1);
  }

  nodes(): ErrorNode[] {
    const fitter = this.#entries.length > 0 ? new EditFitter(this.#parse.machine, this.#parse.start) : undefined;
    const fit = (steps: readonly RecoveryStep[]): RecoveryStep[] => fitter?.fit(steps) ?? [];
    const recoveries = this.#entries.map(
      ({ steps, applicability, confidence, doubtful, alternatives, children }): RecoveryNode => ({
        kind: "recovery",
        steps: fit(steps),
        applicability,
        ...(confidence !== undefined && { confidence }),
        ...(doubtful && { doubtful }),
        ...(alternatives && { alternatives: alternatives.map((other) => ({ ...other, steps: fit(other.steps) })) }),
        children,
      }),
    );
    return [...recoveries, ...this.#others];
  }

  #noteRegrouping({ steps: [step] }: PlanRecord): void {
    const { lines } = this.#parse;
    const lineIndex = lines.indexAt(step?.span.start ?? 0);
    this.#hasRegrouped = true;
    if (lines.depth(lineIndex) <= (this.#regrouped?.depth ?? Infinity))
      this.#regrouped = { lineIndex, depth: lines.depth(lineIndex) };
  }

  /** Any later bracket may pair with one that was guessed. Other text is in doubt until the indentation moves left. */
  #isRegrouped({ regroups, steps: [step] }: PlanRecord): boolean {
    const { lines } = this.#parse;
    if (regroups && this.#hasRegrouped && step?.within === undefined) return true;
    if (!this.#regrouped) return false;
    const { depth } = this.#regrouped;
    let { lineIndex } = this.#regrouped;
    const own = lines.indexAt(step?.span.start ?? 0);
    while (lineIndex < own && (lines.isBlank(lineIndex + 1) || lines.depth(lineIndex + 1) > depth)) lineIndex++;
    this.#regrouped = lineIndex < own ? undefined : { lineIndex, depth };
    return this.#regrouped !== undefined;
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
