import type { Recovery } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { type ErrorNode, isError, report, type Source, type Span } from "@darn/errors";
import { MAX_ACTIONS, MAX_COMPARED_LINES } from "../limits.js";
import type { Action, Attempt, Comparison } from "../protocol.js";
import { clamp } from "./clip.js";
import { tellingParts } from "./differences.js";
import type { Language } from "./languages.js";
import { describeStep, spansOf } from "./tree.js";
import { showValue, textOf } from "./value.js";

interface Strategy {
  readonly name: string;
  readonly recovery: Recovery;
  readonly purpose: string;
}

const STRATEGIES: readonly Strategy[] = [
  { name: "none", recovery: "none", purpose: "stops at the first error" },
  { name: "skip", recovery: "skip", purpose: "drops the broken part" },
  { name: "declared", recovery: "declared", purpose: "uses the grammar's rules" },
  { name: "repair", recovery: "repair", purpose: "finds the least edit" },
  { name: "all three", recovery: ["declared", "repair", "skip"], purpose: "Darn's default" },
];

interface Placed extends Action {
  readonly span: Span;
  readonly line: number;
}

interface Trial extends Omit<Attempt, "actions" | "isBest" | "sameAs"> {
  readonly placed: readonly Placed[];
}

/** Parses the text with each recovery strategy, and lines up what they did. */
export function compare(language: Language, source: Source): Comparison {
  const trials = STRATEGIES.map((strategy) => trialOf(strategy, language, source));
  const all = [...new Set(trials.flatMap(({ placed }) => placed.map(({ line }) => line)))].sort((a, b) => a - b);
  const lines = all.slice(0, MAX_COMPARED_LINES);
  const valued = trials.filter(({ value }) => value !== undefined);
  const values = valued.map(({ value = "" }) => value);
  const attempts = trials.map((trial, index) => {
    const { placed, value, ...rest } = trial;
    return {
      ...rest,
      isBest: value !== undefined && !valued.some((other) => beats(other, trial)),
      actions: lines.map((line) => actionsOn(line, placed)),
      value: value && tellingParts(value, values),
      sameAs: value && trials.slice(0, index).find((other) => other.value === value)?.name,
    };
  });
  return { lines, attempts, isCut: all.length > lines.length };
}

const beats = (a: Trial, b: Trial): boolean => a.kept > b.kept || (a.kept === b.kept && a.errorCount < b.errorCount);

function trialOf(
  { name, recovery, purpose }: Strategy,
  { editing: { parser: grammar }, hiddenKey }: Language,
  source: Source,
): Trial {
  const { text } = source;
  const { status, value, errors } = grammar.parse(source, { recovery });
  const [score] = compareRecovery(grammar, { inputs: [text], strategies: [recovery], print: false }).scores;
  const last = status === "failed" ? errors.findLast((node) => node.kind !== "recovery") : undefined;
  const placed = errors.flatMap((node) => actionsOf(node, node === last, text));
  const shown = status === "failed" ? undefined : showValue(value, hiddenKey);
  return {
    name,
    purpose,
    status,
    errorCount: report(errors).filter(isError).length,
    kept: shown ? 1 - (score?.skipped ?? 0) : 0,
    steps: score?.steps ?? 0,
    value: shown && textOf(shown).replace(/,\n */g, ", ").replace(/\n */g, ""),
    isValueCut: shown?.isCut ?? false,
    placed: placed.map((action) => ({ ...action, line: source.position(action.span.start).line })),
  };
}

function actionsOf(node: ErrorNode, isFatal: boolean, text: string): Omit<Placed, "line">[] {
  if (isFatal) return [{ kind: "stopped", summary: "stopped", span: clamp(failureSpan(node), text) }];
  if (node.kind !== "recovery") return [];
  return node.steps.map((step) => ({
    kind: step.slip === "skipped" ? "skipped" : "mended",
    summary: describeStep(step, text),
    span: clamp(step.span, text),
  }));
}

function failureSpan(node: ErrorNode): Span {
  const inner = "children" in node ? node.children[0] : undefined;
  return inner ? failureSpan(inner) : (spansOf(node)[0] ?? { start: 0, end: 0 });
}

function actionsOn(line: number, placed: readonly Placed[]): Action[] {
  const here = placed.filter((action) => action.line === line);
  if (here.length > MAX_ACTIONS) {
    return [...here.slice(0, MAX_ACTIONS), { kind: "unreached", summary: `and ${here.length - MAX_ACTIONS} more` }];
  }
  const hasStopped = placed.some((action) => action.kind === "stopped" && action.line < line);
  return here.length === 0 && hasStopped ? [{ kind: "unreached", summary: "not reached" }] : here;
}
