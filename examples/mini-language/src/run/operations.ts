import { catalogue } from "../catalogue/catalogue.js";
import { grouped } from "../catalogue/entry.js";
import type { Operation } from "../check/program.js";
import { MAX_INT, MAX_LENGTH } from "../limits.js";
import type { Characters } from "./characters.js";
import { Fault } from "./fault.js";
import type { Memory } from "./memory.js";
import { equal, LongString, literalOf, madeText, plain, preview, type Text, type Value } from "./values.js";

/** What operations on arrays and strings need. */
export interface Heap {
  readonly memory: Memory;
  readonly characters: Characters;
}

/** The checker has seen to the operands' types, so each operation declares the ones that it gets. */
export type Implementation = (heap: Heap, first: never, second: never, third: never) => Value;

const INT_TEXT = /^[+-]?\d+$/;
const FLOAT_TEXT = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** What each operation does. One that cannot give a value throws a `Fault`. */
export const OPERATIONS: Readonly<Record<Operation, Implementation>> = {
  intAdd: (_, a: number, b: number) => int(a + b) ?? overflow("int", a, "+", b),
  intSubtract: (_, a: number, b: number) => int(a - b) ?? overflow("int", a, "-", b),
  intMultiply: (_, a: number, b: number) => int(a * b) ?? overflow("int", a, "*", b),
  intDivide: (_, a: number, b: number) => (a - (a % divisor(b))) / b,
  intRemainder: (_, a: number, b: number) => a % divisor(b),
  floatAdd: (_, a: number, b: number) => float(a + b) ?? overflow("float", a, "+", b),
  floatSubtract: (_, a: number, b: number) => float(a - b) ?? overflow("float", a, "-", b),
  floatMultiply: (_, a: number, b: number) => float(a * b) ?? overflow("float", a, "*", b),
  floatDivide: (_, a: number, b: number) => float(a / divisor(b)) ?? overflow("float", a, "/", b),
  floatRemainder: (_, a: number, b: number) => a % divisor(b),
  negate: (_, a: number) => 0 - a,
  not: (_, a: boolean) => !a,
  equal: (_, a: Value, b: Value) => equal(a, b),
  unequal: (_, a: Value, b: Value) => !equal(a, b),
  less: (_, a: number | Text, b: number | Text) => plain(a) < plain(b),
  atMost: (_, a: number | Text, b: number | Text) => plain(a) <= plain(b),
  greater: (_, a: number | Text, b: number | Text) => plain(a) > plain(b),
  atLeast: (_, a: number | Text, b: number | Text) => plain(a) >= plain(b),

  arrayItem: (_, items: Value[], index: number) => itemAt(items, index),
  arrayLength: (_, items: Value[]) => items.length,
  store(_, items: Value[], index: number, value: Value) {
    itemAt(items, index);
    items[index] = value;
    return 0;
  },
  push({ memory }, items: Value[], value: Value) {
    memory.grow("array", items.length + 1, 1);
    return items.push(value);
  },
  pop: (_, items: Value[]) => items.pop() ?? reject("cannot pop from an empty array", items),

  character: ({ characters }, text: Text, index: number) => itemAt(characters.of(plain(text)), index),
  stringLength: ({ characters }, text: Text) => characters.of(plain(text)).length,
  join({ memory }, a: Text, b: Text) {
    memory.allocate("string", plain(a).length + plain(b).length);
    return a === "" ? b : b === "" ? a : madeText(plain(a) + plain(b));
  },

  same: (_, value: Value) => value,
  truncate: (_, a: number) => int(Math.trunc(a)) ?? overflow("int", a),
  parseInt: (_, text: Text) =>
    INT_TEXT.test(plain(text).trim())
      ? (int(Number(plain(text))) ?? overflow("int", text))
      : reject("this string holds no `int`", text),
  parseFloat: (_, text: Text) =>
    FLOAT_TEXT.test(plain(text).trim())
      ? (float(Number(plain(text))) ?? overflow("float", text))
      : reject("this string holds no `float`", text),
  sqrt: (_, a: number) => (a >= 0 ? Math.sqrt(a) : reject("a negative number has no square root", a)),
  show: ({ memory }, value: Value) => show(memory, value, false),
  showFloats: ({ memory }, value: Value) => show(memory, value, true),
};

const int = (result: number): number | undefined => (Math.abs(result) <= MAX_INT ? result : undefined);

const float = (result: number): number | undefined => (Number.isFinite(result) ? result : undefined);

function overflow(type: "int" | "float", first: Value, operator?: string, second = 0): never {
  const shown = (value: Value): string => preview(value, type === "float");
  const label = operator ? `this is ${shown(first)} ${operator} ${shown(second)}` : `the argument is ${shown(first)}`;
  const note = type === "int" ? `an \`int\` lies within ±${grouped(MAX_INT)}` : "a `float` lies within about ±1.8e308";
  throw new Fault(catalogue.create("E0404", { type }, { notes: [note] }), label);
}

function divisor(value: number): number {
  if (value !== 0) return value;
  throw new Fault(catalogue.create("E0401"), "the right side is zero");
}

function itemAt<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item !== undefined) return item;
  const { length } = items;
  const label = length === 0 ? "it is empty" : index < 0 ? "the first index is 0" : `the last index is ${length - 1}`;
  throw new Fault(catalogue.create("E0402", { index, length }), label);
}

function reject(problem: string, argument: Value): never {
  throw new Fault(catalogue.create("E0407", { problem }), `the argument is ${preview(argument, true)}`);
}

function show(memory: Memory, value: Value, hasFloats: boolean): Text {
  if (typeof value === "string" || value instanceof LongString) return value;
  const text = literalOf(value, hasFloats, MAX_LENGTH);
  memory.allocate("string", text.length);
  return madeText(text);
}
