import { Empty, type Op, type OpOf } from "../analysis/op.js";
import type { Coder } from "./coder.js";
import { STRETCH_CHARS } from "./stretches.js";
import type { Traits } from "./traits.js";
import { type Code, FAIL, onFailure, SPEND, type Unit } from "./unit.js";
import { wayBack } from "./ways-back.js";

/** The loop of a list. The first three items wait in variables, since an array that grows by `push` takes room for 17. */
export function listCode(coder: Coder, op: OpOf<"repeat">): Code {
  const { unit, traits } = coder;
  const { min, max, trailing } = op.node;
  const [item, separator] = op.children as [Op, Op?];
  const id = unit.name();
  const [count, last, items, x, y, z, done] = [..."ilaxyzd"].map((letter) => id + letter);
  const full = max < Infinity ? `if(${count}===${max})break ${done};` : "";
  const trails = trailing && separator;
  const back = wayBack(id, op, traits);
  const notes = traits.notesStretches(op)
    ? stretchCode(unit, op, traits, `${count}`, op.wanted ? `${count}<4?[${x},${y},${z}]:${items}` : "[]")
    : undefined;

  let round = SPEND + (notes?.beforeItem ?? "") + coder.code(item);
  if (op.wanted) {
    round += `if(${count}===0)${x}=v;else if(${count}===1)${y}=v;else if(${count}===2)${z}=v;`;
    round += `else if(${count}===3)${items}=[${x},${y},${z},v];else ${items}.push(v);`;
  }
  round += `${count}++;`;
  if (!full && item.empty !== Empty.Never) round += `if(p===${last})r.giveUp();${last}=p;`;
  round += (notes?.afterItem ?? "") + (trails ? "" : full) + back.save + (separator ? coder.code(separator) : "");
  if (trails) round += `${full}if(p>${id}p)${back.save}`;

  const loop = max === 0 ? "" : `${id}:for(;;){${onFailure(round, `break ${id}`)}}`;
  const enough = min > 0 ? `if(${count}<${min})${FAIL};` : "";
  const value = `v=${count}===0?[]:${count}===1?[${x}]:${count}===2?[${x},${y}]:${count}===3?[${x},${y},${z}]:${items}`;
  const variables = `let ${count}=0,${last}=${separator ? -1 : "p"},${[items, x, y, z]},${back.save}${notes?.variables ?? ""}`;
  return `{${variables}${done}:{${loop}${enough}${back.restore}${notes?.atEnd ?? ""}}${op.wanted ? value : ""}}`;
}

/**
 * Notes a stretch whenever the list has gone far enough. What is left at its end is one too, if the list is long, broke
 * off far ahead, or was started for the machine.
 */
function stretchCode(
  unit: Unit,
  op: Op,
  { changesState }: Traits,
  count: string,
  items: string,
): Record<"variables" | "beforeItem" | "afterItem" | "atEnd", Code> {
  const id = unit.name();
  const [start, first, far, end, previousEnd] = [..."bifpe"].map((letter) => id + letter);
  const [before, after] = changesState ? [`${id}s`, `${id}t`] : ["r.state", "r.state"];
  const keep = (variable: string): Code => (changesState ? `${variable}=r.state;` : "");
  const note = `r.note(${[unit.constant(op), start, before, "d", items, first, count, far, end, previousEnd, after]})`;
  const isLong = (offset: string): string => `${offset}-${start}>${STRETCH_CHARS}`;
  return {
    variables: `let ${start}=-1,${first}=0,${far}=0,${end}=0,${previousEnd}=0${changesState ? `,${before},${after}` : ""};`,
    beforeItem: `if(${start}<0){${start}=p;${first}=${count};${keep(before)}}`,
    afterItem: `${far}=r.far;${end}=p;${previousEnd}=r.previousEnd;${keep(after)}if(${isLong("p")}&&${note})${start}=-1;`,
    atEnd: `if((${first}>0||${isLong("r.far")}||${start}===r.origin)&&${start}>=0&&${count}>${first})${note};`,
  };
}
