import { type Shape, shapeOf, type Type } from "../../check/types.js";

// What compiled code knows of the run-time library. runtime/layout.h has the same types in C, and explains them.

export const RUNTIME_TYPES: readonly string[] = [
  "%Object = type { ptr, ptr, i32, i8, i8 }",
  "%String = type { %Object, i32 } ; its length in code points",
  "%Array = type { %Object, i64, ptr } ; its length, its items",
  "%Bytes = type { ptr, i64 }",
  "%Literal = type { ptr, %Bytes } ; the string, made from the bytes when the program starts",
  "%File = type { %Bytes, %Bytes, i64 } ; its name, its text, its first line",
  "%Site = type { i32, i32, i32, ptr } ; a file, a start, an end, and for a call its note in a traceback",
  "%Program = type { ptr, ptr, ptr, i64, i64, i64, i64, i64, i64, i64 }",
];

/** The fields that compiled code reads, each with its type. */
export const FIELDS = {
  characters: { of: "%String", index: 1, type: "i32" },
  length: { of: "%Array", index: 1, type: "i64" },
  items: { of: "%Array", index: 2, type: "ptr" },
} as const;

const KINDS: readonly Shape[] = ["int", "float", "bool", "string", "array"];

/** The number that the library knows a type by. */
export const kindOf = (type: Type): number => KINDS.indexOf(shapeOf(type));

export interface RuntimeFunction {
  readonly result: string;
  readonly parameters: readonly string[];
  /** One that can fail takes the frame and the site before its parameters. */
  readonly fails: "never" | "maybe" | "always";
}

const safe = (result: string, ...parameters: string[]): RuntimeFunction => ({ result, parameters, fails: "never" });
const checked = (result: string, ...parameters: string[]): RuntimeFunction => ({ result, parameters, fails: "maybe" });
const fault = (...parameters: string[]): RuntimeFunction => ({ result: "void", parameters, fails: "always" });

export type RuntimeName =
  | `mini_${"retain" | "release" | "print" | "step"}`
  | `mini_${"join" | "character" | "strings_equal" | "compare_strings" | "parse_int" | "parse_float"}`
  | `mini_${"array" | "push" | "pop" | "arrays_equal"}`
  | `mini_show_${"int" | "float" | "bool" | "array"}`
  | `mini_fail_${"division" | "index" | "depth" | "int" | "float" | "truncate" | "root" | "undefined"}`
  | "llvm.smul.with.overflow.i64"
  | `llvm.${"fabs" | "sqrt"}.f64`;

/** They borrow their arguments. The caller owns a reference to a string or an array that they return. */
export const RUNTIME_FUNCTIONS: Readonly<Record<RuntimeName, RuntimeFunction>> = {
  mini_retain: safe("void", "ptr"),
  mini_release: safe("void", "ptr"),
  mini_print: safe("void", "ptr"),
  mini_step: checked("void"),

  mini_join: checked("ptr", "ptr", "ptr"),
  mini_character: checked("ptr", "ptr", "i64"),
  mini_strings_equal: safe("i1", "ptr", "ptr"),
  mini_compare_strings: safe("i32", "ptr", "ptr"),
  mini_parse_int: checked("i64", "ptr"),
  mini_parse_float: checked("double", "ptr"),

  mini_array: checked("ptr", "i32", "i64", "ptr"),
  mini_push: checked("ptr", "ptr"),
  mini_pop: checked("ptr", "ptr"),
  mini_arrays_equal: safe("i1", "ptr", "ptr"),

  mini_show_int: checked("ptr", "i64"),
  mini_show_float: checked("ptr", "double"),
  mini_show_bool: checked("ptr", "i1 zeroext"),
  mini_show_array: checked("ptr", "ptr"),

  mini_fail_division: fault(),
  mini_fail_index: fault("i64", "i64"),
  mini_fail_depth: fault(),
  mini_fail_int: fault("i64", "i32", "i64"),
  mini_fail_float: fault("double", "i32", "double"),
  mini_fail_truncate: fault("double"),
  mini_fail_root: fault("double"),
  mini_fail_undefined: fault("ptr"),

  "llvm.smul.with.overflow.i64": safe("{ i64, i1 }", "i64", "i64"),
  "llvm.fabs.f64": safe("double", "double"),
  "llvm.sqrt.f64": safe("double", "double"),
};

export function declarationOf(name: RuntimeName): string {
  const { result, parameters, fails } = RUNTIME_FUNCTIONS[name];
  const all = fails === "never" ? parameters : ["ptr", "ptr", ...parameters];
  return `declare ${result} @${name}(${all.join(", ")})${fails === "always" ? " cold noreturn" : ""} nounwind`;
}
