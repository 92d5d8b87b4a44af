import type { Expectation, RecoveryStep, Slip } from "@darn/errors";
import { openerText } from "../../../analysis/op.js";
import { isWord, type Lexeme } from "../../../diagnosis/lexicon.js";
import { openerOf } from "../../../diagnosis/misses.js";
import type { Frame } from "../../../machine/state.js";
import { endsLine, headLine } from "../../layout.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import { STRATEGY } from "./move.js";

/** The text that a fix shows for an option: itself, or the name of a value that a person must supply. */
export function shownText({ op, text, name, role }: Option): string | undefined {
  if (op.kind === "custom" && op.node.zeroWidth) return undefined;
  if (role === "value" && name?.kind === "label") return `<${name.label.replace(/^an? /, "")}>`;
  return text ?? "<…>";
}

/** The line that the closer of a group lines up with, if the group is laid out as a block. */
export function blockHead(shop: Workshop, group: Frame | undefined): number | undefined {
  const { span, text } = partner(shop, group).partner ?? {};
  if (!group || !span || !(isWord(text ?? "") || endsLine(shop, group.op.scope, span.end))) return undefined;
  return headLine(shop, group.op.scope, span.start, span.end);
}

export function partner(
  { machine, lexicon, input }: Workshop,
  group: Frame | undefined,
): Pick<RecoveryStep, "partner"> {
  const place = group && openerOf(group);
  if (!place) return {};
  const start = machine.startOf(group.op, place.offset);
  const text = openerText(group.op) ?? lexicon.at(start)?.text ?? "";
  const written = input.slice(start, start + text.length).toLowerCase() === text.toLowerCase();
  return written ? { partner: { span: machine.span(start, start + text.length), text } } : {};
}

export function inserted({ text, name, role }: Option): { inserted?: Expectation } {
  if (text !== undefined && role !== "value") return { inserted: { kind: "text", text } };
  return name ? { inserted: name } : {};
}

export function removal({ machine, lexicon }: Workshop, token: Lexeme, slip: Slip): RecoveryStep {
  return { strategy: STRATEGY, slip, span: machine.span(token.start, token.end), removed: lexicon.found(token) };
}
