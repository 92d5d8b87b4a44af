import { isIncomplete } from "@darn/errors";
import { parse } from "../syntax/parse.js";

/**
 * Whether the lines so far make an entry. `"open"` needs more. `"extensible"` could end here, but a line that
 * `carriesOn` would belong to it.
 */
export type Progress = "open" | "extensible" | "ended";

/** Comments, closed strings, words and marks. A parse cannot tell what is open, since recovery would close it. */
const PIECE = /\/\/.*|^[ \t]*#.*|\/\*[\s\S]*?\*\/|\/\*|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\w+|\+\+|--|\S/gm;

const COMMENT = /^(?:\/\/|[ \t]*#|\/\*[\s\S])/;
const WANTS_MORE = /^(?:[-+*/%<>=!&|,:]|else)$/;

export function progressOf(lines: readonly string[]): Progress {
  const text = `${lines.join("\n")}\n`;
  const pieces = (text.match(PIECE) ?? []).filter((piece) => !COMMENT.test(piece));
  if (pieces.includes("/*") || hasOpenBracket(pieces)) return "open";
  const { tree, errors } = parse(withSemicolon(text), { recovery: "none" });
  if (tree) {
    const last = tree.items.at(-1);
    return last?.kind === "if" && !last.otherwise ? "extensible" : "ended";
  }
  const last = pieces.at(-1) ?? "";
  if (isIncomplete(errors) || WANTS_MORE.test(last)) return "open";
  // The mistake may be a lost `{`, and then only the layout shows where the block ends.
  return last === ";" && !isIndented(lines.findLast(isWritten) ?? "", lines) ? "ended" : "extensible";
}

/** Whether a line belongs to the extensible entry before it. */
export function carriesOn(lines: readonly string[], line: string): boolean {
  if (!isWritten(line) || /^\s*(?:else|elif)\b/.test(line)) return true;
  const isBroken = !parse(lines.join("\n"), { recovery: "none" }).tree;
  return isBroken && (/^\s*[{})\]]/.test(line) || isIndented(line, lines));
}

/** The last expression of an entry needs no `;`. */
export function withSemicolon(text: string): string {
  const ended = `${text}\n;`;
  return parse(ended, { recovery: "none" }).tree?.items.at(-1)?.kind === "expression" ? ended : text;
}

/** No `(` or `[` can hold a `;` or a `}`, so these close any that were left open. */
function hasOpenBracket(pieces: readonly string[]): boolean {
  const open: string[] = [];
  for (const piece of pieces) {
    if (piece === "(" || piece === "[" || piece === "{") open.push(piece);
    else if (piece === ";") open.length = open.lastIndexOf("{") + 1;
    else if (piece === "}") open.length = Math.max(0, open.lastIndexOf("{"));
    else if ((piece === ")" || piece === "]") && open.at(-1) !== "{") open.pop();
  }
  return open.length > 0;
}

function isWritten(line: string): boolean {
  return !/^\s*(?:$|\/\/)/.test(line);
}

/** Whether a line stands further in than the first of the entry. */
function isIndented(line: string, lines: readonly string[]): boolean {
  return line.search(/\S/) > (lines.find(isWritten) ?? "").search(/\S/);
}
