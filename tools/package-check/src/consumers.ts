/** What each entry point is imported as. */
export type Names = Readonly<Record<"combinators" | "errors" | "render" | "parjs" | "testing", string>>;

/** One program that uses every entry point, as an ES module and as CommonJS. It prints one diagnostic. */
export function consumers(names: Names): Record<string, string> {
  const program = `
import { delimited, integer, separated } from "${names.combinators}";
import { DiagnosticError, report } from "${names.errors}";
import { fromParjs, toParjs } from "${names.parjs}";
import { render } from "${names.render}";
import { assertErrors } from "${names.testing}";

const list = delimited("[", separated(integer(), ","), "]").skipping(" ");
const numbers: number[] = fromParjs(toParjs(list)).parseOrThrow("[1]");
// @ts-expect-error The types are real ones.
const strings: string[] = numbers;
try {
  list.parseOrThrow("[");
} catch (error) {
  if (!(error instanceof DiagnosticError)) throw new Error("There are two copies of the errors package.");
}
console.log(render(report(assertErrors(list, "[1«» 2]").errors), "[1 2]", { format: "short" }));
`;
  return { "imports.mts": program, "requires.cts": program };
}
