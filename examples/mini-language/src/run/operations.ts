import { catalogue } from "../catalogue/catalogue.js";
import { grouped } from "../catalogue/entry.js";
import type { Operation } from "../check/program.js";
import { MAX_INT, MAX_LENGTH } from "../limits.js";
import { Fault } from "./fault.js";
import type { Memory } from "./memory.js";
import { equal, literalOf, preview, type Value } from "./values.js";

/** The checker has seen to the operands' types, so each operation declares the ones that it gets. */
export type Implementation = (memory: Memory, first: never, second: never, third: never) => Value;

const INT_TEXT = /^[+-]?\d+$/;
const FLOAT_TEXT = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** What each operation does. One that cannot give a value throws a `Fault`. */
export const OPERATIONS: Readonly<Record<Operation, Implementation>> = {
  intAdd: (_, a: number, b: number) => int(a + b, a, b),
  intSubtract: (_, a: number, b: number) => int(a - b, a, b),
  intMultiply: (_, a: number, b: number) => int(a * b, a, b),
  intDivide: (_, a: number, b: number) => (a - (a % divisor(b))) / b,
  intRemainder: (_, a: number, b: number) => a % divisor(b),
  floatAdd: (_, a: number, b: number) => float(a + b, a, b),
  floatSubtract: (_, a: number, b: number) => float(a - b, a, b),
  floatMultiply: (_, a: number, b: number) => float(a * b, a, b),
  floatDivide: (_, a: number, b: number) => float(a / divisor(b), a, b),
  floatRemainder: (_, a: number, b: number) => a % divisor(b),
  negate: (_, a: number) => 0 - a,
  not: (_, a: boolean) => !a,
  equal: (_, a: Value, b: Value) => equal(a, b),
  unequal: (_, a: Value, b: Value) => !equal(a, b),
  less: (_, a: number | string, b: number | string) => a < b,
  atMost: (_, a: number | string, b: number | string) => a <= b,
  greater: (_, a: number | string, b: number | string) => a > b,
  atLeast: (_, a: number | string, b: number | string) => a >= b,

  arrayItem: (_, items: Value[], index: number) => itemAt(items, index),
  arrayLength: (_, items: Value[]) => items.length,
  store(_, items: Value[], index: number, value: Value) {
    itemAt(items, index);
    items[index] = value;
    return 0;
  },
  push(memory, items: Value[], value: Value) {
    memory.grow("array", items.length + 1, 1);
    return items.push(value);
  },
  pop: (_, items: Value[]) => items.pop() ?? reject("cannot pop from an empty array", items),

  character: (memory, text: string, index: number) => itemAt(memory.charactersOf(text), index),
  stringLength: (memory, text: string) => memory.charactersOf(text).length,
  join(memory, a: string, b: string) {
    memory.allocate("string", a.length + b.length);
    return a + b;
  },

  same: (_, value: Value) => value,
  truncate: (_, a: number) => int(Math.trunc(a), a),
  parseInt: (_, text: string) =>
    INT_TEXT.test(text.trim()) ? int(Number(text), text) : reject("this string holds no `int`", text),
  parseFloat: (_, text: string) =>
    FLOAT_TEXT.test(text.trim()) ? float(Number(text), text) : reject("this string holds no `float`", text),
  sqrt: (_, a: number) => (a >= 0 ? Math.sqrt(a) : reject("a negative number has no square root", a)),
  show: (memory, value: Value) => show(memory, value, false),
  showFloats: (memory, value: Value) => show(memory, value, true),
};

const thisIs = (value: Value | undefined, isFloat = false): string | undefined =>
  value === undefined ? undefined : `this is ${preview(value, isFloat)}`;

function int(result: number, first: Value, second?: Value): number {
  if (result <= MAX_INT && result >= -MAX_INT) return result;
  const notes = [`an \`int\` lies between -${grouped(MAX_INT)} and ${grouped(MAX_INT)}`];
  throw new Fault(catalogue.create("E0404", { type: "int" }, { notes }), "this overflows", [
    thisIs(first),
    thisIs(second),
  ]);
}

function float(result: number, first: Value, second?: Value): number {
  if (Number.isFinite(result)) return result;
  throw new Fault(catalogue.create("E0404", { type: "float" }), "this overflows", [
    thisIs(first, true),
    thisIs(second, true),
  ]);
}

function divisor(value: number): number {
  if (value !== 0) return value;
  throw new Fault(catalogue.create("E0401"), "in this division", [undefined, "this is zero"]);
}

function itemAt<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item !== undefined) return item;
  const { length } = items;
  const label = length === 0 ? "it is empty" : `the indices run from 0 to ${length - 1}`;
  throw new Fault(catalogue.create("E0402", { index, length }), label, [undefined, thisIs(index)]);
}

function reject(problem: string, argument: Value): never {
  throw new Fault(catalogue.create("E0407", { problem }), "in this call", [thisIs(argument, true)]);
}

function show(memory: Memory, value: Value, hasFloats: boolean): string {
  if (typeof value === "string") return value;
  const text = literalOf(value, hasFloats, MAX_LENGTH);
  memory.allocate("string", text.length);
  return text;
}
