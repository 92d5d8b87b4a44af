import { engineFor, isStackOverflow, type Node } from "@darn/combinators/internal";
import { survey } from "../graph/survey.js";
import { codeOf, repairCodeOf } from "../write/code.js";
import { handlersFor } from "../write/handlers.js";
import { standInsOf } from "../write/patterns.js";
import type { Sequels } from "../write/targets.js";
import { distinct, parsersIn, valueAt } from "./exports.js";
import { type Tracer, traceOrigins } from "./origins.js";
import type { Clues, Examined, Need, Plan } from "./plan.js";
import { seen } from "./runner.js";
import { hiddenParsers, isNode, sequelsOf } from "./unexported.js";

/** A call of a combinator that can bring in a pattern or recursion. A bundler may have put a number after its name. */
const MAKES_PARSER =
  /(?<![\w$.])(?:lazy|regex|seq|choice|record|node|repeat|separated|delimited|operators|identifier|quoted)\d*\(/;

/** Loads a grammar's module, checks its parsers, and writes their code. */
export async function examine(load: () => Promise<object>, clues: Clues): Promise<Examined> {
  const tracer = traceOrigins();
  try {
    return { plan: planOf(await load(), clues, tracer) };
  } catch (thrown) {
    return { thrown: tracer.describe(thrown) };
  }
}

function planOf(module: object, clues: Clues, tracer: Tracer): Plan {
  const { [clues.locals]: locals, ...exported } = module as Record<string, object>;
  const found = distinct(parsersIn(exported));
  for (const { node } of found) engineFor(node, true);
  const unknown = clues.receivers.find((path) => path.length === 0 || valueAt(locals as object, path) === undefined);
  const parsers = distinct([...found, ...hiddenParsers(locals as object, clues, unknown !== undefined)]);
  const roots = parsers.map(({ node }) => node);
  const { parts } = survey(roots);

  const chain = parts.find((part) => isNode(part) && part.kind === "chain" && !part.isPlain) as Node | undefined;
  const factory = Object.keys(exported).find(
    (name) => typeof exported[name] === "function" && MAKES_PARSER.test(String(exported[name])),
  );
  const needs: Need[] = [];
  if (chain) needs.push({ kind: "chain", origin: tracer.originOf(chain) });
  if (unknown) needs.push({ kind: "unknown-parser", name: unknown.join(".") || undefined });
  if (factory !== undefined) needs.push({ kind: "factory", name: factory });
  if (seen.parses && !seen.failures) needs.push({ kind: "parse-at-load" });
  const hasAnalysis = needs.length > 0;

  const patterns = parts.filter((part): part is RegExp => part instanceof RegExp && part.sticky);
  const standIns = hasAnalysis ? [] : standInsOf([...patterns, ...seen.patterns]);
  for (const { pattern, isCounted } of standIns)
    if (isCounted) needs.push({ kind: "hazard", pattern: `/${pattern.source}/` });

  const sequels = sequelsOf(roots, locals as object, clues);
  const written = writtenFor(
    roots,
    new Map([...sequels].map(([node, all]) => [node, all.map((item) => item.node)])),
    hasAnalysis,
  );
  if (seen.failures) needs.push({ kind: "mistake-at-load" });
  if (!written) needs.push({ kind: "too-nested" });
  return {
    exports: Object.keys(exported),
    paths: [...parsers, ...new Map([...sequels.values()].flat().map((item) => [item.node, item])).values()].map(
      ({ path }) => path,
    ),
    needs,
    hasAnalysis,
    hasBrackets: parts.some((part) => isNode(part) && part.kind === "skipping" && part.brackets),
    needsRepair: seen.failures || !written,
    code: written?.code,
    repairCode: written?.repairCode ?? [],
    handlers: written?.handlers,
    standIns: standIns.map(({ entry }) => entry),
  };
}

/** Nothing, for a grammar that is nested too deeply to generate code for. */
function writtenFor(
  roots: readonly Node[],
  sequels: Sequels,
  hasAnalysis: boolean,
): Pick<Plan, "code" | "repairCode" | "handlers"> | undefined {
  try {
    const { code, ops } = codeOf(roots, sequels, hasAnalysis);
    const handlers = hasAnalysis || ops.some(({ kind }) => kind === "chain") ? undefined : handlersFor(ops);
    return { handlers, code, repairCode: repairCodeOf(roots) };
  } catch (thrown) {
    if (isStackOverflow(thrown)) return undefined;
    throw thrown;
  }
}
