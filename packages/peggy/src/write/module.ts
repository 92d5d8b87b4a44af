import type { ReadFile } from "../read/files.js";
import { writeFiles } from "./file.js";
import { quote } from "./text.js";

/**
 * An ES module that exports the grammar as `parser`, and what a parser that Peggy generated exports. `specifierOf` says
 * how that module reaches one that a file imports. Throws a `DiagnosticError` for a mistake in the grammar's code.
 */
export function moduleOf(
  files: readonly ReadFile[],
  specifierOf: (specifier: string, file: ReadFile) => string,
): string {
  const names = files[0]?.data.rules.map(({ name }) => name) ?? [];
  for (const block of files.flatMap(({ blocks }) => blocks)) block.script();
  const imports: string[] = [];
  const codes = writeFiles(files, [...names.keys()], false).map(({ imports: own, body }, index) => {
    const modules = own.map(({ specifier }) => {
      const name = `peg$m${imports.length}`;
      imports.push(`import * as ${name} from ${quote(specifierOf(specifier, files[index] as ReadFile))};`);
      return name;
    });
    return `(function(peg$modules){${body}})([${modules}])`;
  });
  return `import * as peg$runtime from "@darn/peggy/runtime";
${imports.join("\n")}
const peg$compiled={codes:[${codes}],files:peg$runtime.filesIn(${quote(JSON.stringify(files.map(({ data }) => data)))})};
const peg$names=[${names.map(quote)}];
const peg$parser=peg$runtime.parserFor(peg$compiled,0);
const peg$parse=peg$runtime.parseFor(peg$compiled,peg$names);
const peg$Error=peg$runtime.PeggyError;
export{peg$parser as parser,peg$parse as parse,peg$Error as SyntaxError,peg$names as StartRules};
`;
}
