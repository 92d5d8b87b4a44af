import type { ErrorNode } from "@darn/errors";
import { engineFor } from "../../../packages/combinators/src/engine/engine.js";
import { jobOf } from "../../../packages/combinators/src/engine/options.js";
import { nodeOf } from "../../../packages/combinators/src/grammar/parser.js";
import { Machine } from "../../../packages/combinators/src/machine/machine.js";
import { type Hooks, runWithRecovery } from "../../../packages/combinators/src/recovery/recover.js";
import { MOVES } from "../../../packages/combinators/src/recovery/repair/change.js";
import type { Proposer } from "../../../packages/combinators/src/recovery/repair/propose/proposer.js";
import { TUNING } from "../../../packages/combinators/src/recovery/repair/repair.js";
import type { Tuning } from "../../../packages/combinators/src/recovery/repair/search.js";
import { factNames } from "../../../packages/combinators/src/tools/trace-repair.js";
import type { Corpus } from "./corpora.js";

export const FACT_NAMES: readonly string[] = factNames();

/** Whether a fact is among those that some names switch off. A name stands for every fact under it. */
export const isOff = (fact: string, off: readonly string[]): boolean =>
  off.some((name) => fact === name || fact.startsWith(`${name}.`));

/** What can be switched off, besides the facts. */
export const SWITCHES: readonly string[] = [
  ...Object.keys(TUNING.proposers).map((name) => `proposer:${name}`),
  ...Object.keys(MOVES).map((name) => `move:${name}`),
  ...Object.keys(TUNING.laws).map((name) => `law:${name}`),
];

/** Repair as it is with other weights, and with some proposers, moves and laws switched off. */
export function tuningOf(weights: readonly number[], off: readonly string[]): Tuning {
  const proposers = Object.entries(TUNING.proposers).map(([name, propose]): [string, Proposer] => [
    name,
    (...given) =>
      off.includes(`proposer:${name}`) ? [] : propose(...given).filter(({ move }) => !off.includes(`move:${move}`)),
  ]);
  const laws = Object.entries(TUNING.laws).map(([name, law]) => [
    name,
    off.includes(`law:${name}`) ? () => false : law,
  ]);
  return {
    ...TUNING,
    weights,
    proposers: Object.fromEntries(proposers) as Tuning["proposers"],
    laws: Object.fromEntries(laws),
  };
}

export function errorsOf({ parser, statistics }: Corpus, text: string, hooks: Hooks, effort = 1): ErrorNode[] {
  const job = jobOf(text, { effort, ...(statistics && { statistics }) });
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, text, job);
  return runWithRecovery(machine, machine.startAt(program.root, 0, job.state), job, hooks).errors;
}
