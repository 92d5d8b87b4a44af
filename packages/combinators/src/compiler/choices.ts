import { ANY } from "../analysis/char-set.js";
import { viableAt } from "../analysis/first.js";
import { child, isTransparent, type Op } from "../analysis/op.js";
import type { Coder } from "./coder.js";
import { type Code, FAIL, type Unit } from "./unit.js";
import { wayBack } from "./ways-back.js";

/** Alternatives in a row, and the op that all of them begin with, if there are several. */
interface Run {
  readonly items: Op[];
  prefix: Op | undefined;
}

/** `code`, if `op` can start here. */
export function where(unit: Unit, op: Op, code: Code): Code {
  return viableAt(op) === ANY ? `{${code}}` : `if${unit.test(op.first)}{${code}}`;
}

/**
 * An alternative needs a way back only if a later one can start with the same character. Without a `codeOf` of the
 * caller's, what alternatives in a row begin with is matched once.
 */
export function choiceCode(coder: Coder, { children }: Op, codeOf?: (item: Op) => Code): Code {
  const done = coder.unit.name();
  const real = children.filter(({ kind }) => kind !== "mistake");
  let code = "";
  let later = 0n;
  for (const { items, prefix } of (codeOf
    ? real.map((item) => ({ items: [item], prefix: undefined }))
    : runsOf(real)
  ).reverse()) {
    const head = prefix ?? (items[0] as Op);
    const taken = prefix
      ? afterPrefix(coder, prefix, items, done)
      : `${codeOf ? codeOf(head) : coder.code(head)}break ${done}`;
    const undone = viableAt(head) & later ? bySecondCharacter(head, coder.attempt(head, taken)) : taken;
    code = where(coder.unit, head, undone) + code;
    later |= viableAt(head);
  }
  return `${done}:{${code}${FAIL}}`;
}

function runsOf(alternatives: readonly Op[]): Run[] {
  const runs: Run[] = [];
  for (const item of alternatives) {
    const run = runs.at(-1);
    const own = beginningsOf(item);
    const prefix = (run?.prefix ? [run.prefix] : run ? beginningsOf(run.items[0] as Op) : []).find((op) =>
      own.includes(op),
    );
    if (run && prefix && prefix.kind !== "text") {
      run.items.push(item);
      run.prefix = prefix;
    } else runs.push({ items: [item], prefix: undefined });
  }
  return runs;
}

const PASSIVE: ReadonlySet<Op["kind"]> = new Set(["rule", "label", "context", "explain", "recover", "placeholder"]);

/** `op` and what it begins with, as far in as no callback sees the value unless all of `op` has matched. */
function beginningsOf(op: Op, isInSequence = false): Op[] {
  const builds = op.kind === "validate" || (op.kind === "map" && (op.node.purpose?.kind ?? "node") === "node");
  const opens = op.kind === "seq" ? op.children.length > 0 : PASSIVE.has(op.kind) || (builds && !isInSequence);
  if (!opens || op.recursive || op.node.kind === "memo") return [op];
  return [op, ...beginningsOf(child(op), isInSequence || op.kind === "seq")];
}

/** Matches `prefix`, then tries each alternative from before it, with that match in its place. */
function afterPrefix(coder: Coder, prefix: Op, items: readonly Op[], done: string): Code {
  const { unit, traits } = coder;
  const value = unit.name();
  const [before, after] = [wayBack(unit.name(), prefix, traits), wayBack(unit.name(), prefix, traits)];
  const held = coder.inline({ ...prefix, kind: "rule" }, `${after.rewind}v=${value};`);
  const holding = (op: Op): Op =>
    op === prefix ? held : coder.inline({ ...op, id: -1, children: op.children.with(0, holding(child(op))) });
  const tries = items.map((item) => coder.attempt(item, `${before.rewind}${coder.code(holding(item))}break ${done}`));
  return `let ${before.save}${coder.code(prefix)}let ${value}=v,${after.save}${tries.join("")}${FAIL};`;
}

/** The literal that every match of `op` starts with, before any callback or `commit`. */
function leadingLiteral(op: Op): string {
  if (op.kind === "text") return op.node.caseless ? "" : op.node.text;
  const leads =
    op.kind === "seq" ? op.children.length > 0 : op.kind === "token" || (isTransparent(op) && op.kind !== "commit");
  return leads && !op.recursive ? leadingLiteral(child(op)) : "";
}

/** Keywords and operators that start alike mostly differ in their second character, and then need not be tried. */
function bySecondCharacter(op: Op, code: Code): Code {
  const literal = leadingLiteral(op);
  return literal.length > 1 ? `if(p+1<n&&s.charCodeAt(p+1)===${literal.charCodeAt(1)})${code}` : code;
}
