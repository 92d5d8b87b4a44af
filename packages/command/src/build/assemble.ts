import { createHash } from "node:crypto";
import { HELPERS, type Plan, stringLiteral } from "@darn/built";
import * as combinators from "@darn/combinators";
import type { Plugin } from "esbuild";
import type { Bundle, Bundler } from "../load/bundler.js";
import { DARN, darnModules, nodeModules, type Replace } from "../load/modules.js";
import { type Gathered, gatheredModule } from "./gather.js";
import { replacing } from "./seams.js";

/** It starts each file, and is how a later build knows the files that it may remove. */
export const BANNER = "// Written by darn build.";

const AUTHORS_DARN = "authors-darn";

export interface AssemblyOptions {
  readonly withRepair: boolean;
  /** A bundler takes the result further: it is not minified, and what the gathered text imports stays imported. */
  readonly isForBundler: boolean;
  /** What the entry imports to get the repair with this hash. */
  specifierOf(hash: string): string;
}

export interface Assembled {
  readonly entry: Bundle;
  /** Nothing, where repair is in the entry. */
  readonly repair: { readonly hash: string; readonly text: string } | undefined;
}

/** Bundles the author's code with the light combinators and its generated code, and apart from that, repair. */
export async function assemble(
  bundler: Bundler,
  gathered: Gathered,
  plan: Plan,
  options: AssemblyOptions,
): Promise<Assembled> {
  const { withRepair, isForBundler } = options;
  const seams = replacing("built/run/runner");
  const replace: Replace = (name, importer) =>
    name === "combinators/index" && importer.endsWith(".gathered.mjs") ? AUTHORS_DARN : seams(name, importer);
  const bundle = (contents: string, texts: Record<string, string>, ...plugins: Plugin[]): Promise<Bundle> =>
    bundler.bundle(gathered.file, {
      stdin: { contents },
      minify: !isForBundler,
      // The probe has run the combinators' checks of their arguments, on all the parsers that there will be.
      dropLabels: plan.hasAnalysis ? [] : ["DARN_CHECK"],
      sourcemap: isForBundler && "external",
      // A bundler may take the text for TypeScript, by the name of the grammar's file.
      banner: { js: isForBundler ? "// @ts-nocheck" : BANNER },
      plugins: [...plugins, darnModules(replace, texts), nodeModules],
    });

  const apart = withRepair || plan.needsRepair ? undefined : (await bundle(repairText(plan), {})).text;
  const repair =
    apart === undefined
      ? undefined
      : { hash: createHash("sha256").update(apart).digest("hex").slice(0, 8), text: apart };
  const specifier = repair && options.specifierOf(repair.hash);
  const variables = plan.paths.flatMap(([first, name]) => (first === gathered.clues.locals ? (name as string) : []));
  const module = gatheredModule(gathered, [...new Set(variables)]);
  const texts = {
    "built/linking/settings": settingsText(plan, specifier),
    ...(plan.handlers && {
      "built/interpreter/handlers": `import * as kinds from "darn:built/interpreter/kinds"; export const handlers = {${plan.handlers}};`,
    }),
    [AUTHORS_DARN]: entryPointText(gathered, plan),
    repair: repairText(plan),
  };
  return { entry: await bundle(entryText(plan), texts, module, leaving(specifier, isForBundler)), repair };
}

function entryText({ exports, paths, code }: Plan): string {
  const parsers = paths.map(
    (path) => `grammar${path.map((key, index) => `${index > 0 ? "?." : ""}[${stringLiteral(key)}]`).join("")}`,
  );
  return `
    import * as grammar from "darn-grammar";
    import * as ${HELPERS} from "darn:built/run/helpers";
    ${code === undefined ? "" : `${HELPERS}.install([${parsers}],${code});`}
    export {${exports.map(stringLiteral)}} from "darn-grammar";`;
}

/**
 * `darn`, with only the names that the author's code mentions. Code that passes all of it on as one object, as in
 * `grammarOf(darn)`, would otherwise bring in every tool, and repair with them.
 */
function entryPointText({ words }: Gathered, { exports }: Plan): string {
  const names = Object.keys(combinators).filter((name) => words.has(name) || exports.includes(name));
  return `export {${names}} from "darn:combinators/index";`;
}

/** What stands in for linking/settings.ts. With no `specifier` to load, repair is in from the start. */
function settingsText({ hasAnalysis, hasBrackets, standIns }: Plan, specifier: string | undefined): string {
  const matchers = standIns.length > 0 ? `matchersIn([${standIns}])` : "pattern=>pattern";
  return `
    import { countedMatcher, matcherOf as analysed } from "darn:combinators/internal";
    import { analyser } from "darn:built/graph/facts";
    import { lacks } from "darn:built/linking/fault";
    import { matchersIn } from "darn:built/linking/matchers";
    ${specifier === undefined ? 'import * as repair from "darn:repair";' : ""}
    export const analyse = ${hasAnalysis ? "analyser()" : "undefined"};
    export const matcherOf = ${hasAnalysis ? "analysed" : matchers};
    ${hasAnalysis || hasBrackets ? 'export { triviaInside } from "darn:combinators/internal";' : `export const triviaInside = ()=>lacks("lineBreaksIn");`}
    export const readyRepair = ${specifier === undefined ? "repair" : "undefined"};
    export const loadRepair = ${specifier === undefined ? "undefined" : `()=>import(${stringLiteral(specifier)})`};`;
}

function repairText({ repairCode }: Plan): string {
  return `
    import { precompiled } from "darn:built/linking/host";
    ${repairCode.map((entry) => `precompiled.set(${entry});`).join("\n")}
    export { errorOf, parse } from "darn:combinators/engine/runner";`;
}

/** Leaves repair as an import, and for a bundler, also all but Darn that the gathered text imports. */
const leaving = (specifier: string | undefined, isForBundler: boolean): Plugin => ({
  name: "leaving",
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ path, importer }) =>
      path === specifier || (isForBundler && importer.endsWith(".gathered.mjs") && !DARN.test(path))
        ? { path, external: true }
        : undefined,
    ),
});
