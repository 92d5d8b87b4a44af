import { type Matcher, type Node, type Registers, runMatcher, type WrittenTrivia } from "@darn/combinators/internal";
import { handlers } from "../interpreter/handlers.js";
import { force, Run } from "../interpreter/run.js";

/**
 * Runs what a `.chain` goes on with, for generated code. A parser that the build `foresaw` has its function at that index in
 * `matchers`. Any other is interpreted.
 */
export function sequelOf(
  next: (value: unknown) => Node,
  scope: WrittenTrivia,
  wanted: boolean,
  foresaw: readonly [Node, number][],
  matchers: readonly Matcher[],
) {
  const indexes = new Map(foresaw);
  return (registers: Registers, value: unknown, offset: number, depthLeft: number): unknown => {
    if (depthLeft < 1 || --registers.fuel < 0) registers.giveUp();
    if (typeof value === "object") registers.exposures++;
    const node = next(value);
    const index = indexes.get(node);
    if (index !== undefined) return runMatcher(registers, matchers[index] as Matcher, offset, depthLeft - 1);
    const run = new Run(registers.input, handlers, depthLeft - 1, true);
    run.goTo([offset, registers.previousEnd, registers.state, undefined]);
    run.fuel = registers.fuel;
    const ok = run.match(node, scope, wanted);
    const result = force(run, undefined, offset);
    // What is left on the trail is findings, and only a run over the whole text gives those their contexts.
    if (run.isCut || run.trail) run.giveUp();
    Object.assign(registers, {
      offset: ok ? run.offset : -1,
      previousEnd: run.previousEnd,
      state: run.state,
      fuel: run.fuel,
    });
    return result;
  };
}
