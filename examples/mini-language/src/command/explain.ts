import { type Job, stdout } from "@darn/cli";
import { didYouMean, Source } from "@darn/errors";
import { print } from "@darn/render";
import type { Command } from "commander";
import type { Entry } from "../catalogue/entry.js";
import { check, explanations, highlight, run } from "../index.js";

/** Breaks prose into lines of at most 80 characters. */
const LINE = /\S.{0,79}(?=\s|$)|\S+/g;

/** Prints what a code means, with its example and what the example gives; without a code, lists them all. */
export function explain(job: Job, code: string | undefined, command: Command): void {
  if (code === undefined) {
    stdout.write([...explanations].map(([known, { title }]) => `${known}  ${title}\n`).join(""));
    return;
  }
  const wanted = code.trim().toUpperCase();
  const entry = explanations.get(wanted);
  if (!entry) {
    const nearest = didYouMean(wanted, explanations.keys());
    const guess = nearest ? ` Did you mean ${nearest}?` : "";
    command.error(`error: there is no code ${JSON.stringify(code)}.${guess} \`mini explain\` lists them all.`);
  }
  const prose = entry.explanation.match(LINE)?.join("\n");
  stdout.write(`${wanted}: ${entry.title}\n\n${prose}\n\n${introduction(entry)}\n\n`);
  stdout.write(`${entry.example.replace(/^/gm, "    ")}\n\n`);
  printOutcome(entry, job.color);
}

function introduction({ limit }: Entry): string {
  if (limit?.maxDepth !== undefined) return `For example, with --max-depth ${limit.maxDepth}:`;
  return limit?.maxSteps === undefined ? "For example:" : `For example, with --max-steps ${limit.maxSteps}:`;
}

function printOutcome({ example, limit }: Entry, color: boolean | undefined): void {
  const checked = check(new Source(example, { name: "example.mini" }), {
    maxDepth: limit?.maxDepth,
    readFile: (path) => (path === "example.mini" ? example : undefined),
  });
  const diagnostics = [...checked.diagnostics, ...run(checked, { maxSteps: limit?.maxSteps }).diagnostics];
  print(diagnostics, checked.sources, { stream: stdout, color, highlight });
}
