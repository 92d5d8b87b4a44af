import type { Plan } from "@darn/built";
import { Bundler } from "../load/bundler.js";
import { noParser } from "../load/grammar.js";
import type { Remarks } from "../load/refusal.js";
import { type Assembled, type AssemblyOptions, assemble } from "./assemble.js";
import { gather } from "./gather.js";
import { notesOn } from "./notes.js";
import { probe } from "./probe.js";

export interface Built extends Assembled {
  readonly plan: Plan;
  /** The files that it was built from. */
  readonly inputs: readonly string[];
  readonly notes: Remarks;
}

/** Builds a grammar in memory, for an entry that is to lie at `file`. Throws a `Refusal` for any fault of the grammar. */
export async function build(grammar: string, file: string, options: AssemblyOptions): Promise<Built> {
  const bundler = new Bundler(grammar, "building a parser");
  const gathered = await gather(bundler, file, options.isForBundler);
  const { plan, places } = await probe(bundler, gathered);
  if (plan.paths.length === 0) throw noParser(grammar);
  const { entry, repair } = await assemble(bundler, gathered, plan, options);
  const text = options.isForBundler ? "" : gathered.text;
  const notes = places.remarks(notesOn(plan, places, { text, metafile: entry.metafile }, repair === undefined));
  return { entry, repair, plan, inputs: gathered.inputs, notes };
}
