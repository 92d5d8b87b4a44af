import { stdout } from "./io/output.js";

/** Deeper levels go on one line. Indenting them too would make the output grow with the square of the depth. */
const MAX_INDENTED_DEPTH = 100;

/** `JSON.stringify` recurses, and runs out of stack some thousands of levels down. */
const MAX_NATIVE_DEPTH = 100;

const CHUNK_LENGTH = 1 << 16;

/** An array or object that is being printed. */
interface Frame {
  readonly values: readonly unknown[];
  readonly keys: readonly string[] | undefined;
  next: number;
}

/**
 * Prints a tree of plain data to standard output as `JSON.stringify(value, null, 2)` would, but at any depth and size,
 * and so that every number reads back the same: `-0` keeps its sign, and an infinity is `1e999`, not `null`.
 */
export function printJson(value: unknown, output: { write(text: string): boolean } = stdout): void {
  let chunk = "";
  for (const piece of piecesOf(value, MAX_INDENTED_DEPTH, ": ")) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!output.write(chunk)) return;
    chunk = "";
  }
  output.write(`${chunk}\n`);
}

/** What `printJson` prints, but with no white space at all. */
export function compactJson(value: unknown): string {
  return suitsStringify(value, MAX_NATIVE_DEPTH) ? JSON.stringify(value) : [...piecesOf(value, 0, ":")].join("");
}

/** Whether the much faster `JSON.stringify` gives the same text. */
function suitsStringify(value: unknown, depthLeft: number): boolean {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== "object" || value === null) return typeof value !== "bigint" && value !== undefined;
  return depthLeft > 0 && Object.values(value).every((item) => suitsStringify(item, depthLeft - 1));
}

function* piecesOf(root: unknown, indentedDepth: number, colon: string): Generator<string> {
  const stack: Frame[] = [];
  yield begin(root, stack);
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const isIndented = stack.length <= indentedDepth;
    const index = frame.next++;
    if (index === frame.values.length) {
      stack.pop();
      yield (isIndented && index > 0 ? newLine(stack.length) : "") + (frame.keys ? "}" : "]");
    } else {
      const lead = (index > 0 ? "," : "") + (isIndented ? newLine(stack.length) : "");
      const key = frame.keys ? JSON.stringify(frame.keys[index]) + colon : "";
      yield lead + key + begin(frame.values[index], stack);
    }
  }
}

/** All of a scalar, or the opener of a container, which goes on the stack. */
function begin(value: unknown, stack: Frame[]): string {
  if (typeof value !== "object" || value === null) return scalar(value);
  if (Array.isArray(value)) {
    stack.push({ values: value, keys: undefined, next: 0 });
    return "[";
  }
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  stack.push({ values: entries.map(([, member]) => member), keys: entries.map(([key]) => key), next: 0 });
  return "{";
}

function scalar(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  if (value === Number.POSITIVE_INFINITY) return "1e999";
  if (value === Number.NEGATIVE_INFINITY) return "-1e999";
  return typeof value === "bigint" ? String(value) : (JSON.stringify(value) ?? "null");
}

function newLine(depth: number): string {
  return `\n${"  ".repeat(depth)}`;
}
