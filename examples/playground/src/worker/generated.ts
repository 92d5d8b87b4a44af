import type { Parser } from "@darn/combinators";
import { toEbnf, toRailroad } from "@darn/combinators/generate";
import type { Source } from "@darn/errors";
import { emitIr } from "@darn/mini-language";
import { MAX_DIAGRAM_LENGTH, MAX_DIAGRAMS } from "../limits.js";
import type { Drawing, ShownValue } from "../protocol.js";
import { Allowance, clipLine } from "./clip.js";
import { checkMini } from "./languages.js";

export function draw(grammar: Parser<unknown>): Drawing {
  const all = toRailroad(grammar);
  const diagrams = all.filter(({ svg }) => svg.length <= MAX_DIAGRAM_LENGTH).slice(0, MAX_DIAGRAMS);
  return { diagrams, ruleCount: all.length, ebnf: shown(toEbnf(grammar), () => undefined) };
}

export function emit(source: Source): ShownValue | undefined {
  const checked = checkMini(source);
  return (
    checked.program &&
    shown(emitIr(checked), (line) =>
      /^\s*;/.test(line) ? "comment" : /^(?:define|}|\S+:$)/.test(line) ? "key" : undefined,
    )
  );
}

function shown(text: string, styleOf: (line: string) => string | undefined): ShownValue {
  const allowance = new Allowance();
  const lines = allowance.take(text.split("\n").map(clipLine).join("\n")).split("\n");
  const pieces = lines.map((line) => {
    const style = styleOf(line);
    return { text: `${line}\n`, ...(style && { style }) };
  });
  return { pieces, isCut: allowance.isSpent };
}
