import { type RecoveryStep, Source } from "@darn/errors";
import { engineFor } from "../engine/engine.js";
import { jobOf, type ParseOptions } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { PatternOverflow } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import type { BrokenParse } from "../recovery/broken-parse.js";
import { runWithRecovery } from "../recovery/recover.js";
import type { Decision } from "../recovery/repair/decide.js";
import type { Inspector } from "../recovery/repair/repair.js";
import type { Bill } from "../recovery/repair/score/bill.js";
import type { Search } from "../recovery/repair/search.js";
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
  const inspector: Inspector = {
    decided(parse, { start }, search, decision) {
      const found = parse.lexicon.at(start.offset);
      const heading = `${placeOf(parse, start.offset)}: failed at ${found ? excerpt(found.text) : "the end"}`;
      tables.push([heading, row(HEADINGS, "repair"), ...rowsOf(parse, search, decision, options)].join("\n"));
    },
  };
  try {
    runWithRecovery(machine, machine.startAt(program.root, job.start, job.state), job, { inspector });
  } catch (thrown) {
    if (!(thrown instanceof PatternOverflow)) throw thrown;
  }
  return tables.join("\n\n") || "no repair was sought";
}

function rowsOf(
  parse: BrokenParse,
  { scorer, repairs: [likeliest] }: Search,
  decision: Decision,
  options: TraceRepairOptions,
): string[] {
  const { limit = DEFAULT_LIMIT, facts = false } = options;
  const scored = (share: number, bills: readonly Bill[], what: string): string[] => {
    const bits = bills.map((bill) => bill.bits);
    const figures = [bits.reduce((sum, term) => sum + term), ...(bills.length > 1 ? bits : [])].map((term) =>
      term.toFixed(1),
    );
    const items = bills.flatMap((bill) => bill.items);
    return [
      row([`${(100 * share).toFixed(0)}%`, ...figures], what),
      ...items.map((item) => row(["", item.bits.toFixed(1)], `  ${item.row}: ${item.column}`)),
    ];
  };
  const repairs = decision.outcomes.slice(0, limit).flatMap(({ repair, share, applicability }) => {
    const steps = stepsOf(parse, repair.changes);
    const shown = steps.slice(0, MAX_STEPS_SHOWN).map((step) => stepText(parse, step));
    const what = [...shown, ...(steps.length > shown.length ? ["…"] : [])].join(", ");
    return scored(
      share,
      Object.values(scorer.terms(repair, repair.trial, facts)),
      applicability === "safe" ? `${what} (safe)` : what,
    );
  });
  return [
    ...repairs,
    ...scored(
      decision.anotherSlip,
      [scorer.none("another slip", decision.furthest, likeliest?.trial, facts)],
      "none of these: another slip",
    ),
    ...scored(
      decision.noSlip,
      [scorer.none("no slip", decision.furthest, likeliest?.trial, facts)],
      "none of these: no slip, so the text is skipped",
    ),
  ];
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
