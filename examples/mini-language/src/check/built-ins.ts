import type { Operation } from "./program.js";
import { FLOAT, INT, itemOf, NOTHING, type Shape, STRING, type Type } from "./types.js";

/** A built-in function. The type of its first argument decides all the rest. */
export interface BuiltIn {
  /** How it is called, for messages. */
  readonly usage: string;
  /** What the first argument may be, in words. */
  readonly takes: string;
  readonly operations: Partial<Record<Shape, Operation>>;
  /** The type of the second argument, if there is one. */
  readonly second?: (first: Type) => Type;
  readonly result: (first: Type) => Type;
}

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    len: {
      usage: "len(array or string) -> int",
      takes: "an array or a string",
      operations: { array: "arrayLength", string: "stringLength" },
      result: () => INT,
    },
    push: {
      usage: "push(array, item)",
      takes: "an array",
      operations: { array: "push" },
      second: itemOf,
      result: () => NOTHING,
    },
    pop: { usage: "pop(array) -> item", takes: "an array", operations: { array: "pop" }, result: itemOf },
    sqrt: { usage: "sqrt(float) -> float", takes: "`float`", operations: { float: "sqrt" }, result: () => FLOAT },
    int: {
      usage: "int(number or string) -> int",
      takes: "a number or a string",
      operations: { int: "same", float: "truncate", string: "parseInt" },
      result: () => INT,
    },
    float: {
      usage: "float(number or string) -> float",
      takes: "a number or a string",
      operations: { int: "same", float: "same", string: "parseFloat" },
      result: () => FLOAT,
    },
    string: {
      usage: "string(value) -> string",
      takes: "a value",
      operations: { int: "show", float: "show", bool: "show", string: "show", array: "show" },
      result: () => STRING,
    },
  }),
);
