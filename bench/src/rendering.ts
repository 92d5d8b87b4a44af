import { codeFrameColumns } from "@babel/code-frame";
import { type Diagnostic, Source } from "@darn/errors";
import { render } from "@darn/render";
import { table } from "./harness/table.js";

const DIAGNOSTICS = 10_000;
const CODE_UNITS = 1_000_000;
/** The linearity run has this many times the text and the diagnostics. */
const SCALE = 4;
/** @babel/code-frame reads the whole text for each frame, so it is timed on an evenly spaced sample. */
const BABEL_SAMPLE = 20;
const RUNS = 3;

const MESSAGE = "expected a value";

/** Each file repeats its unit, in which the `?` is the mistake. */
const FILES = [
  { name: "many lines, ASCII", unit: "const total = price * count + ? - rebate;\n" },
  { name: "one line, ASCII", unit: '{"name":"crew","size":?,"ready":true},' },
  { name: "one line, not ASCII", unit: '{"名前":"👩‍🚀 e\u0301quipage","größe":?,"準備":true},' },
];

interface Workload {
  readonly text: string;
  readonly offsets: readonly number[];
}

function workloadOf(unit: string, scale: number): Workload {
  const units = Math.ceil((CODE_UNITS * scale) / unit.length);
  const count = DIAGNOSTICS * scale;
  const offsetOf = (index: number): number => Math.floor((index * units) / count) * unit.length + unit.indexOf("?");
  return { text: unit.repeat(units), offsets: Array.from({ length: count }, (_, index) => offsetOf(index)) };
}

/** The median of several runs after one to warm up, in microseconds a diagnostic. `run` counts what it drew. */
function microsecondsEach(count: number, run: () => number): number {
  const times = Array.from({ length: RUNS + 1 }, () => {
    const start = performance.now();
    const drawn = run();
    if (drawn !== count) throw new Error(`${drawn} of ${count} diagnostics were drawn`);
    return performance.now() - start;
  });
  const sorted = times.slice(1).sort((a, b) => a - b);
  return ((sorted[RUNS >> 1] ?? Number.NaN) * 1000) / count;
}

function messagesIn(output: string): number {
  return output.split(MESSAGE).length - 1;
}

/** Each run has a new Source, so indexing and measuring the text are part of the time. */
function timeDarn({ text, offsets }: Workload, calls: "one" | "many"): number {
  const diagnostics = offsets.map(
    (start): Diagnostic => ({
      severity: "error",
      message: "unexpected `?`",
      labels: [{ span: { start, end: start + 1 }, message: MESSAGE }],
    }),
  );
  return microsecondsEach(diagnostics.length, () => {
    const source = new Source(text);
    if (calls === "one") return messagesIn(render(diagnostics, source));
    return diagnostics.reduce((count, diagnostic) => count + messagesIn(render(diagnostic, source)), 0);
  });
}

/** It is given lines and columns for free, and shows no context lines, as Darn shows none by default. */
function timeBabel({ text, offsets }: Workload): number {
  const source = new Source(text);
  const starts = offsets
    .filter((_, index) => index % (offsets.length / BABEL_SAMPLE) === 0)
    .map((offset) => {
      const lineIndex = source.lineIndexAt(offset);
      return { line: lineIndex + 1, column: offset - source.lineSpan(lineIndex).start + 1 };
    });
  const options = { message: MESSAGE, highlightCode: false, linesAbove: 0, linesBelow: 0 };
  return microsecondsEach(
    starts.length,
    () => starts.filter((start) => codeFrameColumns(text, { start }, options).includes(MESSAGE)).length,
  );
}

/** A Markdown table of the time that one diagnostic takes to render, among 10,000 in a million characters. */
export async function renderingBenchmark(): Promise<string> {
  const rows = FILES.map(({ name, unit }) => {
    const workload = workloadOf(unit, 1);
    const darn = timeDarn(workload, "one");
    const babel = timeBabel(workload);
    const times = [darn, timeDarn(workload, "many"), timeDarn(workloadOf(unit, SCALE), "one"), babel];
    return [name, ...times.map((time) => `${time.toFixed(0)} µs`), `${(babel / darn).toFixed(0)}×`];
  });
  const head = [
    "10,000 diagnostics in 1,000,000 code units; time for each",
    "Darn",
    "Darn, a call for each",
    `Darn, ${SCALE}× the text and diagnostics`,
    `@babel/code-frame (sample of ${BABEL_SAMPLE})`,
    "Babel ÷ Darn",
  ];
  return table(head, rows);
}
