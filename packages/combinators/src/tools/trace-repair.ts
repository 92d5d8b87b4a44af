import { type RecoveryStep, Source } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { BrokenParse } from "../recovery/broken-parse.js";
import { runWithRecovery } from "../recovery/recover.js";
import { allOf } from "../recovery/repair/change.js";
import type { Decision } from "../recovery/repair/decide.js";
import { repairWith, TUNING } from "../recovery/repair/repair.js";
import { FACT, FITTED, type Score } from "../recovery/repair/score/score.js";
import { stepsOf } from "../recovery/write/steps.js";

const DEFAULT_LIMIT = 5;
const MAX_EXCERPT_LENGTH = 30;
const MAX_STEPS_SHOWN = 3;
const HEADINGS = ["share", "bits", "slip", "text", "layout", "rest"];

export interface TraceRepairOptions extends ParseOptions {
  /** The most candidates to show for each failure. Default 5. */
  readonly limit?: number;
  /** Also list the facts that each score is the sum of. */
  readonly facts?: boolean;
}

/**
 * Why each repair won: for every failure, the likeliest candidates with the terms of their scores, in bits. Less is
 * likelier. It is for people who debug a grammar, and its layout is not a stable format.
 *
 * @example console.log(traceRepair(list, "[1 2]"))
 */
export function traceRepair(parser: ParserLike, input: string | Source, options: TraceRepairOptions = {}): string {
  const job = jobOf(input, options);
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, job.text, job);
  const tables: string[] = [];
  const repair = repairWith({ ...TUNING, keepsFacts: options.facts === true }, (parse, { scene: { at } }, decision) => {
    const heading = `${placeOf(parse, at.offset)}: failed at ${at.token ? excerpt(at.token.text) : "the end"}`;
    tables.push([heading, row(HEADINGS, "repair"), ...rowsOf(parse, decision, options.limit)].join("\n"));
  });
  try {
    runWithRecovery(machine, machine.startAt(program.root, job.start, job.state), job, { strategies: { repair } });
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
  }
  return tables.join("\n\n") || "no repair was sought";
}

/** The name of each fact, by its index: the path to its weight. */
export const factNames = (tree: object = FACT, path: readonly string[] = []): string[] =>
  Object.entries(tree).flatMap(([name, value]) =>
    typeof value === "number" ? [...path, name].join(".") : factNames(value, [...path, name]),
  );

function rowsOf(
  parse: BrokenParse,
  { outcomes, offered, isSafe, none, noneShare }: Decision,
  limit = DEFAULT_LIMIT,
): string[] {
  const names = factNames();
  const scored = (share: number, terms: readonly Score[], what: string): string[] => {
    const bits = terms.map((term) => term.bits);
    const figures = [bits.reduce((sum, term) => sum + term), ...(terms.length > 1 ? bits : [])];
    const facts = terms.flatMap((term) => [...(term.facts ?? [])]).filter(([, amount]) => Math.abs(amount) > 1e-9);
    return [
      row([`${(100 * share).toFixed(0)}%`, ...figures.map((term) => term.toFixed(1))], what),
      ...facts.map(([fact, amount]) => row(["", (amount * (FITTED[fact] ?? 0)).toFixed(1)], `  ${names[fact]}`)),
    ];
  };
  const repairs = outcomes.slice(0, limit).flatMap((outcome) => {
    const steps = stepsOf(parse, allOf(outcome.repair.candidate));
    const shown = steps.slice(0, MAX_STEPS_SHOWN).map((step) => stepText(parse, step));
    const what = [...shown, ...(steps.length > shown.length ? ["…"] : [])].join(", ");
    const verdict = !offered.includes(outcome) ? " (not offered)" : isSafe ? " (safe)" : "";
    return scored(outcome.share, Object.values(outcome.repair.terms), what + verdict);
  });
  return [...repairs, ...scored(noneShare, [none], "none of these")];
}

const row = (figures: readonly string[], text: string): string =>
  `${HEADINGS.map((_, index) => (figures[index] ?? "").padStart(7)).join("")}  ${text}`;

function stepText(parse: BrokenParse, { span, edit, slip }: RecoveryStep): string {
  const [old, text] = [parse.input.slice(span.start, span.end), edit?.text ?? ""].map((piece) => piece.trim() || piece);
  const action = !edit
    ? slip
    : old && text
      ? `${excerpt(old)} → ${excerpt(text)}`
      : text
        ? `+ ${excerpt(text)}`
        : `- ${excerpt(old ?? "")}`;
  return `${action} at ${placeOf(parse, span.start)}`;
}

const excerpt = (text: string): string =>
  JSON.stringify(text.slice(0, MAX_EXCERPT_LENGTH)) + (text.length > MAX_EXCERPT_LENGTH ? "…" : "");

function placeOf({ input }: BrokenParse, offset: number): string {
  const { line, column } = new Source(input.slice(0, offset)).position(offset);
  return `${line}:${column}`;
}
