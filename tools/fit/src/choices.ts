import type { BrokenParse } from "../../../packages/combinators/src/recovery/broken-parse.js";
import { allOf } from "../../../packages/combinators/src/recovery/repair/change.js";
import { applicabilityOf, ownPart } from "../../../packages/combinators/src/recovery/repair/decide.js";
import { repairWith } from "../../../packages/combinators/src/recovery/repair/repair.js";
import type { Score } from "../../../packages/combinators/src/recovery/repair/score/score.js";
import type { Repair, Task, Tuning } from "../../../packages/combinators/src/recovery/repair/search.js";
import { fitEdits } from "../../../packages/combinators/src/recovery/write/joint-edits.js";
import { stepsOf } from "../../../packages/combinators/src/recovery/write/steps.js";
import { Judge } from "../../../packages/combinators/src/testing/judge.js";
import type { Corpus, Example } from "./corpora.js";
import { errorsOf } from "./repairing.js";

/** The search goes further than in use, so that the fit finds the right repairs that it misses, and the wrong ones. */
const MORE_MARGIN_BITS = 6;
const EFFORT = 3;
/** Nearly all tasks lead nowhere, so only one in so many of those is kept, and counts for the others. */
const WRONG_TASKS_EVERY = 11;

/**
 * Some options, of which one or more are right. Their facts and amounts stand in a row: those of option `n` end at
 * `ends[n]`. Numbers in typed arrays pass between threads quickly.
 */
export interface Options {
  readonly ends: Int32Array;
  readonly facts: Int16Array;
  readonly amounts: Float32Array;
  /** For repairs, 1 if it is right. For tasks, the weight of a right one, or minus that of a wrong one. */
  readonly labels: Int8Array;
}

/** What repair could choose among at one failure, with "none of these" last, and the tasks on the way. */
export interface Choice {
  readonly repairs: Options;
  readonly tasks: Options;
}

function packed(options: readonly (readonly [scores: readonly Score[], label: number])[]): Options {
  const [ends, facts, amounts]: [number[], number[], number[]] = [[], [], []];
  for (const [scores] of options) {
    for (const [fact, amount] of scores.flatMap((score) => [...(score.facts ?? [])])) {
      if (Math.abs(amount) < 1e-6) continue;
      facts.push(fact);
      amounts.push(amount);
    }
    ends.push(facts.length);
  }
  const labels = Int8Array.from(options, ([, label]) => label);
  return { ends: Int32Array.from(ends), facts: Int16Array.from(facts), amounts: Float32Array.from(amounts), labels };
}

/** The choices in one broken text, up to the first that is made wrongly: after that, the text is another. */
export function choicesIn(corpus: Corpus, example: Example, tuning: Tuning): Choice[] {
  const { text, fixed, isExact = false } = example;
  const judge = fixed === undefined ? undefined : new Judge(corpus.parser, text, fixed, isExact || !!example.alone);
  const choices: Choice[] = [];
  let isAstray = false;
  const wider = { ...tuning, marginBits: tuning.marginBits + MORE_MARGIN_BITS, keepsFacts: true };
  const repair = repairWith(wider, (parse, { repairs, tasks }, { outcomes, offered, none }) => {
    const right = new Set(
      judge ? mending(parse, judge, example, repairs) : repairs.filter((one) => isMeant(example, one)),
    );
    // One right repair is enough to find: the likeliest of those with the fewest changes.
    const [wanted] = [...right].sort((a, b) => a.candidate.length - b.candidate.length);
    const leading = new Set<Task | undefined>([wanted?.task]);
    for (const task of leading) leading.add(task?.parent);
    const kept = tasks.filter((task, index) => leading.has(task) || (index + text.length) % WRONG_TASKS_EVERY === 0);
    choices.push({
      repairs: packed([
        ...repairs.map((one) => [Object.values(one.terms), Number(right.has(one))] as const),
        [[none], Number(right.size === 0)],
      ]),
      tasks: packed(kept.map((task) => [[task.odds], leading.has(task) ? 1 : -WRONG_TASKS_EVERY])),
    });
    isAstray = !judge || !right.has((offered[0] ?? outcomes[0])?.repair as Repair);
  });
  errorsOf(corpus, text, { strategies: { repair }, stopsAt: () => isAstray }, EFFORT);
  return choices;
}

/** For a text that has no one fixed text: whether a repair sets aside what was put in, or finishes what was cut off. */
function isMeant({ aside, text, shortAt }: Example, { candidate, trial }: Repair): boolean {
  const [{ move, removed, asides }] = candidate;
  if (trial.failure) return false;
  if (aside) return aside.moves.includes(move) && [removed, asides?.[0]].some((span) => span?.start === aside.start);
  return allOf(candidate).every(
    ({ gap, removed: own }) =>
      !gap.token ||
      (!own && gap.previousEnd === shortAt && move === "insert") ||
      (own?.role === "separator" && own.end === text.length),
  );
}

const squeezed = (text: string): string => text.replace(/\s+/g, "");
const lettersOf = (text: string): string => [...squeezed(text)].sort().join("");
const linesOf = (text: string): string => text.replace(/[ \t]/g, "").replace(/\s+/g, "\n").trim();

/** The repairs that come nearest to the fixed text: its very indentation, its lines, its words, its kinds of token, or the way to it. */
function mending(
  parse: BrokenParse,
  judge: Judge,
  { fixed = "", alone }: Example,
  repairs: readonly Repair[],
): Repair[] {
  const all = repairs.flatMap((repair) => {
    const steps = fitEdits(parse, stepsOf(parse, allOf(ownPart(parse, repair.candidate)), true));
    // Junk has no fix, but to call it so is right if the person took it out.
    const edits = steps.flatMap(({ edit, slip, span }) => edit ?? (slip === "skipped" ? { span, text: "" } : []));
    const text = judge.apply([{ message: "", edits, applicability: applicabilityOf(repair.candidate, false) }]);

    return edits.length === steps.length && text !== parse.input ? [{ repair, text }] : [];
  });
  const mended = all.filter(({ text }) =>
    alone ? [fixed, ...alone].some((one) => squeezed(one) === squeezed(text)) : judge.isOnTheWay(text),
  );
  const whole = alone ? mended : mended.filter(({ text }) => judge.isRight(text));
  const tiers = [
    whole.filter(({ repair, text }) => repair.candidate[0].move === "indent" && text === fixed),
    whole.filter(({ text }) => linesOf(text) === linesOf(fixed)),
    whole.filter(({ text }) => squeezed(text) === squeezed(fixed)),
    whole,
    // Nothing shows just where in free text a tag stood, so the right tag is right wherever the text then parses.
    all.filter(
      ({ repair: { candidate, trial }, text }) =>
        candidate[0].added?.phrase && !trial.failure && lettersOf(text) === lettersOf(fixed),
    ),
    mended.filter(
      ({ repair, text }) =>
        judge.edits > 0 && repair.candidate[0].move !== "indent" && squeezed(text) !== squeezed(parse.input),
    ),
  ];
  return (tiers.find(({ length }) => length > 0) ?? []).map(({ repair }) => repair);
}
