import { child, Empty, type Op } from "../analysis/op.js";
import type { Purpose } from "../graph/node.js";
import type { Coder } from "./coder.js";
import { piecesCode } from "./expressions.js";
import { type Code, SPEND } from "./unit.js";

/** A map of the library's own and its `item` in one. Left recursion may have put another item there. */
export function fusedCode(coder: Coder, op: Op, item: Op, purpose: Purpose): Code | undefined {
  const { unit } = coder;
  if (purpose.kind === "node" && item.kind === "seq" && typeof item.node.shape !== "string") {
    const [code, values] = coder.items(item);
    const tag = Object.entries(purpose.tag).map(([key, value]) => `${unit.key(key)}:${unit.constant(value)}`);
    const fields = item.node.shape.map((key, index) => `${unit.key(key)}:${values[index]}`);
    return coder.spanned(op, code, (from) => `v={${[...tag, ...fields]},span:r.span(${from})};`);
  }
  if (purpose.kind === "join" && item.kind === "repeat" && child(item).empty === Empty.Never) {
    const [text, piece] = [unit.name(), child(item)];
    const round = coder.attempt(piece, `${SPEND}${coder.code(piece)}${text}+=v??"";continue ${text}l`);
    return `{let ${text}="";${text}l:while${unit.test(piece.first)}{${round}break}v=${text}}`;
  }
  if (purpose.kind !== "expression") return undefined;
  const sequence = item.kind === "validate" ? child(item) : item;
  const [pieces, errors] = [unit.name(), unit.name()];
  const code = sequence.kind === "seq" && !item.recursive ? piecesCode(coder, sequence, pieces) : undefined;
  if (code === undefined) return undefined;
  const build = (from: string): Code => {
    const check = `let ${errors}=${unit.constant(purpose.check)}(${pieces},r.source,s);if(${errors})r.raise(${errors},${from});`;
    const reduce = `v=${unit.constant(purpose.reduce)}(${pieces},r.source)`;
    return `if(${pieces}){${coder.traits.remembers ? "r.exposures++;" : ""}${item === sequence ? "" : check}${reduce}}`;
  };
  return `{let ${pieces};${coder.spanned(op, coder.spending(item, code), build)}}`;
}
