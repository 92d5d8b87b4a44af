import type { Diagnostic } from "@darn/errors";
import { patternOf } from "../analysis/op.js";
import { type Pattern, parsePattern } from "../analysis/pattern.js";
import type { Program } from "../analysis/program.js";

/** Warns of each pattern that is hazardous and has a back-reference, since no matcher makes such a one linear. */
export function slowPatternsIn({ ops }: Program): Diagnostic[] {
  const sources = ops.flatMap(({ node, matcher }) => {
    const regexp = patternOf(node);
    return regexp && regexp !== matcher && refersBack(parsePattern(regexp)) ? regexp.source : [];
  });
  return Array.from(new Set(sources), (source) => ({
    severity: "warning",
    code: "grammar/slow-pattern",
    message: `/${source}/ may read one text in many ways, and has a back-reference, so a long token can be refused`,
    help: ["let only one of its parts match each character, or use .chain() in place of the back-reference"],
  }));
}

function refersBack(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case "char":
      return false;
    case "unknown":
      return pattern.groups !== undefined;
    case "assertion":
      return pattern.body !== undefined && refersBack(pattern.body);
    case "repeat":
      return refersBack(pattern.item);
    case "sequence":
    case "alternatives":
      return pattern.items.some(refersBack);
  }
}
