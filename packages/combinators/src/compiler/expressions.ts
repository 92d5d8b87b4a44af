import { viableAt } from "../analysis/first.js";
import { child, Empty, type Op, type OpOf } from "../analysis/op.js";
import type { Purpose } from "../graph/node.js";
import { choiceCode } from "./choices.js";
import type { Coder } from "./coder.js";
import { type Code, FAIL, SPEND } from "./unit.js";

const pieceOf = (op: Op): Extract<Purpose, { kind: "piece" }> | undefined =>
  op.kind === "map" && op.node.purpose?.kind === "piece" ? op.node.purpose : undefined;

/** Whether nothing between an op and its pieces counts towards `maxDepth`. */
const isFlat = (op: Op): boolean => !op.recursive && (pieceOf(op) !== undefined || op.children.every(isFlat));

/**
 * The pieces of an operator table go into one array as they are matched, and a lone operand, as most are, into none.
 * The code leaves the value of that in `v`, or else the pieces in the variable `pieces`.
 */
export function piecesCode(coder: Coder, sequence: OpOf<"seq">, pieces: string): Code | undefined {
  if (!isFlat(sequence)) return undefined;
  const { unit } = coder;
  const spannedChild = (op: Op, use: (start: string) => Code): Code => coder.spanned(op, coder.code(child(op)), use);
  const push = (op: Op, start: string): Code => {
    const operator = unit.constant(pieceOf(op)?.operator);
    const cells = `${operator},v,${start},r.previousEnd>${start}?r.previousEnd:${start}`;
    return `if(${pieces})${pieces}.push(${cells});else ${pieces}=[${cells}];`;
  };
  /** Takes back the pieces of a part that fails half way. */
  const whole = (op: Op): Code => {
    if (op.kind !== "seq") return codeOf(op);
    const id = unit.name();
    const body = codeOf(op).replaceAll(FAIL, `break ${id}f`);
    return `${id}:{let ${id}n=${pieces}.length;${id}f:{${body}break ${id}}${pieces}.length=${id}n;${FAIL}}`;
  };
  const codeOf = (op: Op): Code => {
    if (pieceOf(op)) return spannedChild(op, (start) => push(op, start));
    if (op.kind === "choice") return choiceCode(coder, op, whole);
    if (op.kind !== "repeat") return op.children.map(codeOf).join("");
    const [item, id] = [child(op), unit.name()];
    const stalls = item.empty === Empty.Never ? "" : `if(p===${id}o)r.giveUp();`;
    const round = coder.attempt(item, `${SPEND}${whole(item)}${stalls}continue ${id}`);
    return `${id}:while(${item.empty === Empty.Never ? unit.test(item.first) : true}){let ${id}o=p;${round}break}`;
  };
  const index = sequence.children.findIndex((op) => pieceOf(op.kind === "rule" ? child(op) : op));
  const shared = child(sequence, index);
  const operand = shared.kind === "rule" ? child(shared) : shared;
  const after = sequence.children.slice(index + 1);
  const rounds = after.map((op) => child(op.kind === "rule" ? child(op) : op));
  const follows = rounds.some((op) => op.empty !== Empty.Never)
    ? "true"
    : unit.test(rounds.reduce((set, op) => set | viableAt(op), 0n));
  const done = unit.name();
  const first = spannedChild(operand, (start) => `if(!${pieces}&&!${follows})break ${done};${push(operand, start)}`);
  return `${done}:{${sequence.children.slice(0, index).map(codeOf).join("")}${first}${after.map(codeOf).join("")}}`;
}
