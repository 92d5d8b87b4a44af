import type { Node, Registers, WrittenTrivia } from "@darn/combinators/internal";
import { handlers } from "../interpreter/handlers.js";
import { force, Run } from "../interpreter/run.js";

/** Runs what a `.chain` goes on with, for generated code. No build can know that parser, so it is interpreted. */
export const sequelOf =
  (next: (value: unknown) => Node, scope: WrittenTrivia, wanted: boolean) =>
  (registers: Registers, value: unknown, offset: number, depthLeft: number): unknown => {
    if (typeof value === "object") registers.exposures++;
    const run = new Run(registers.input, handlers, depthLeft - 1, true);
    run.goTo([offset, registers.previousEnd, registers.state, undefined]);
    run.fuel = registers.fuel - 1;
    const ok = run.match(next(value), scope, wanted);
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
