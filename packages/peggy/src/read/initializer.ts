import type { Source, Span } from "@darn/errors";
import { fault } from "./faults.js";
import { type Script, walk } from "./script.js";

/** A module of JavaScript that the top-level initializer imports. */
export interface ModuleImport {
  readonly specifier: string;
  readonly span: Span;
  /** Each variable, and the export that it is. Without one, it is the whole module. */
  readonly bindings: readonly (readonly [local: string, imported: string | undefined])[];
}

/** The variables of Peggy's generated code that Darn's has too. */
const INTERNALS: ReadonlySet<string> = new Set(["peg$currPos", "peg$savedPos", "peg$computeLocation"]);

/** Throws for what a block can do in Peggy's generated module, and not here. */
export function checkSupported(source: Source, { program, span }: Script, isTopLevel: boolean): void {
  walk(program, (node, around) => {
    const refuse = (what: string): never => {
      const place = { start: span.start + node.start, end: span.start + node.end };
      throw fault(source, place, "unsupported", `Darn does not support ${what} in a grammar's code`);
    };
    if (node.type === "Identifier" && node.name.startsWith("peg$") && !INTERNALS.has(node.name))
      refuse(`Peggy's internal \`${node.name}\``);
    if (node.type.startsWith("Export")) refuse("`export`");
    if (node.type === "MetaProperty" && node.meta.name === "import") refuse("`import.meta`");
    if (node.type === "ImportDeclaration" && !isTopLevel) refuse("`import` outside the top-level initializer");
    if (node.type === "AwaitExpression" && !around.some(({ type }) => /Function/.test(type)))
      refuse("a top-level `await`");
  });
}

/** The imports of a top-level initializer, and its text without them. */
export function splitImports({ text, span, program }: Script): {
  readonly imports: ModuleImport[];
  readonly rest: string;
} {
  const statements = program.body.filter((node) => node.type === "ImportDeclaration");
  const imports = statements.map(
    ({ source, specifiers }): ModuleImport => ({
      specifier: String(source.value),
      span: { start: span.start + source.start, end: span.start + source.end },
      bindings: specifiers.map((node) => {
        if (node.type !== "ImportSpecifier")
          return [node.local.name, node.type === "ImportDefaultSpecifier" ? "default" : undefined];
        return [
          node.local.name,
          node.imported.type === "Identifier" ? node.imported.name : String(node.imported.value),
        ];
      }),
    }),
  );
  const rest = statements.reduceRight((code, { start, end }) => `${code.slice(0, start)};${code.slice(end)}`, text);
  return { imports, rest };
}
