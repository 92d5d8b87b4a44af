import type { Span } from "@darn/errors";
import type { Operation } from "../../check/program.js";
import { shapeOf, type Type } from "../../check/types.js";
import { MAX_INT } from "../../limits.js";
import type { RuntimeName } from "./runtime.js";
import { irFloat, irType, isCounted, storedType } from "./spelling.js";
import type { Operand, Writer } from "./writer.js";

/** An operation at one place in the program. */
interface Use {
  readonly writer: Writer;
  /** Of the result. */
  readonly type: Type;
  readonly span: Span;
}

/** Writes an operation on operands that have been computed. It disposes of them. */
type Lowering = (use: Use, ...operands: Operand[]) => Operand;

/** For an operation that only reads its operands, and whose result is new. */
function reading(compute: (use: Use, ...operands: Operand[]) => string): Lowering {
  return (use, ...operands) => {
    const result = compute(use, ...operands);
    use.writer.drop(operands);
    return use.writer.operand(use.type, result);
  };
}

function inLibrary(wanted: string, name: RuntimeName): Lowering {
  return reading(({ writer, span }, ...operands) => {
    const given = operands.map(({ ir }) => ir);
    return writer.compute(wanted, name, given, span);
  });
}

// Numbers

const ARITHMETIC = {
  "+": { wanted: "sum", int: "add", float: "fadd" },
  "-": { wanted: "difference", int: "sub", float: "fsub" },
  "*": { wanted: "product", int: "mul", float: "fmul" },
  "/": { wanted: "quotient", int: "sdiv", float: "fdiv" },
  "%": { wanted: "remainder", int: "srem", float: "frem" },
} as const;

type Operator = keyof typeof ARITHMETIC;

function checkDivisor({ writer, span }: Use, operator: Operator, { type, ir }: Operand): void {
  const isOtherConstant = !ir.startsWith("%") && Number(ir) !== 0;
  if ((operator !== "/" && operator !== "%") || isOtherConstant) return;
  const test = type.base === "int" ? `icmp eq i64 ${ir}, 0` : `fcmp oeq double ${ir}, 0.0`;
  writer.failIf(writer.blocks.value("is.zero", test), "mini_fail_division", [], span);
}

/** An `int` has 54 bits, so in an `i64` only a product can wrap round, and a quotient always fits. */
function intArithmetic(operator: Operator): Lowering {
  const { wanted, int } = ARITHMETIC[operator];
  return reading((use, left, right) => {
    const { writer, span } = use;
    const { blocks } = writer;
    checkDivisor(use, operator, right);
    const pair = operator === "*" && writer.compute("pair", "llvm.smul.with.overflow.i64", [left.ir, right.ir]);
    const result = blocks.value(
      wanted,
      pair ? `extractvalue { i64, i1 } ${pair}, 0` : `${int} i64 ${left.ir}, ${right.ir}`,
    );
    if (operator === "/" || operator === "%") return result;
    // Shifted up by the limit, what is too small is negative, and so as unsigned it is too large.
    const shifted = blocks.value("shifted", `add i64 ${result}, ${MAX_INT}`);
    let overflows = blocks.value("overflows", `icmp ugt i64 ${shifted}, ${2n * BigInt(MAX_INT)}`);
    if (pair) {
      const wraps = blocks.value("wraps", `extractvalue { i64, i1 } ${pair}, 1`);
      overflows = blocks.value("overflows", `or i1 ${wraps}, ${overflows}`);
    }
    writer.failIf(overflows, "mini_fail_int", [left.ir, String(operator.charCodeAt(0)), right.ir], span);
    return result;
  });
}

function exceeds(writer: Writer, value: string, limit: number): string {
  const size = writer.compute("size", "llvm.fabs.f64", [value]);
  return writer.blocks.value("overflows", `fcmp ogt double ${size}, ${irFloat(limit)}`);
}

/** The operands are finite and no divisor is zero, so a result may be infinite, but is always a number. */
function floatArithmetic(operator: Operator): Lowering {
  const { wanted, float } = ARITHMETIC[operator];
  return reading((use, left, right) => {
    const { writer, span } = use;
    checkDivisor(use, operator, right);
    const result = writer.blocks.value(wanted, `${float} double ${left.ir}, ${right.ir}`);
    if (operator === "%") return result;
    const given = [left.ir, String(operator.charCodeAt(0)), right.ir];
    writer.failIf(exceeds(writer, result, Number.MAX_VALUE), "mini_fail_float", given, span);
    return result;
  });
}

const negate = reading(({ writer }, { type, ir }) =>
  writer.blocks.value("negated", type.base === "int" ? `sub i64 0, ${ir}` : `fneg double ${ir}`),
);

/** Every float beyond the largest `int` is whole, so it makes no difference that the test comes first. */
const truncate = reading(({ writer, span }, { ir }) => {
  writer.failIf(exceeds(writer, ir, MAX_INT), "mini_fail_truncate", [ir], span);
  return writer.blocks.value("whole", `fptosi double ${ir} to i64`);
});

const sqrt = reading(({ writer, span }, { ir }) => {
  writer.failIf(writer.blocks.value("is.negative", `fcmp olt double ${ir}, 0.0`), "mini_fail_root", [ir], span);
  return writer.compute("root", "llvm.sqrt.f64", [ir]);
});

/** The interpreter has one kind of number, so `float(1)` is no operation there. */
const same: Lowering = ({ writer, type }, operand) =>
  operand.type.base === type.base
    ? operand
    : writer.operand(type, writer.blocks.value("float", `sitofp i64 ${operand.ir} to double`));

// Comparisons

function comparison(wanted: string, predicate: "eq" | "ne" | "lt" | "le" | "gt" | "ge"): Lowering {
  const isEquality = predicate === "eq" || predicate === "ne";
  const icmp = `icmp ${isEquality ? "" : "s"}${predicate}`;
  return reading(({ writer }, { type, ir: left }, { ir: right }) => {
    const { blocks } = writer;
    const shape = shapeOf(type);
    if (shape === "float") return blocks.value(wanted, `fcmp o${predicate} double ${left}, ${right}`);
    if (!isCounted(type)) return blocks.value(wanted, `${icmp} ${irType(type)} ${left}, ${right}`);
    if (!isEquality) {
      const order = writer.compute("order", "mini_compare_strings", [left, right]);
      return blocks.value(wanted, `${icmp} i32 ${order}, 0`);
    }
    const equal = writer.compute("equal", shape === "array" ? "mini_arrays_equal" : "mini_strings_equal", [
      left,
      right,
    ]);
    return predicate === "eq" ? equal : blocks.value(wanted, `xor i1 ${equal}, true`);
  });
}

// Arrays

/** The address of an item, whose index is known to be in range. */
export function itemAddress(writer: Writer, items: string, itemType: Type, index: string): string {
  return writer.blocks.value("item.at", `getelementptr ${storedType(itemType)}, ptr ${items}, i64 ${index}`);
}

function checkedItemAddress({ writer, span }: Use, array: Operand, index: Operand, itemType: Type): string {
  const length = writer.field(array.ir, "length");
  const isOutside = writer.blocks.value("is.outside", `icmp uge i64 ${index.ir}, ${length}`);
  writer.failIf(isOutside, "mini_fail_index", [index.ir, length], span);
  return itemAddress(writer, writer.field(array.ir, "items"), itemType, index.ir);
}

const arrayItem: Lowering = (use, array, index) => {
  const { writer, type } = use;
  const item = writer.operand(type, writer.load("item", type, checkedItemAddress(use, array, index, type)), "fragile");
  // An array that nothing else holds takes its items with it.
  const result = array.hold === "owned" ? writer.operand(type, writer.take(item)) : item;
  writer.drop([array]);
  return result;
};

const store: Lowering = (use, array, index, value) => {
  use.writer.replace(checkedItemAddress(use, array, index, value.type), value);
  use.writer.drop([array]);
  return use.writer.operand(use.type, "");
};

const push: Lowering = ({ writer, type, span }, array, value) => {
  const address = writer.compute("item.at", "mini_push", [array.ir], span);
  writer.store(value.type, writer.take(value), address);
  writer.drop([array]);
  return writer.operand(type, "");
};

const pop = reading(({ writer, type, span }, array) => {
  if (isCounted(type)) writer.secure();
  return writer.load("item", type, writer.compute("item.at", "mini_pop", [array.ir], span));
});

// Text

const show: Lowering = (use, operand) => {
  const shape = shapeOf(operand.type);
  const isText = shape === "string" || shape === "nothing" || shape === "unknown";
  return isText ? operand : inLibrary("text", `mini_show_${shape}`)(use, operand);
};

/** The twin of src/run/operations.ts. */
export const LOWERINGS: Readonly<Record<Operation, Lowering>> = {
  intAdd: intArithmetic("+"),
  intSubtract: intArithmetic("-"),
  intMultiply: intArithmetic("*"),
  intDivide: intArithmetic("/"),
  intRemainder: intArithmetic("%"),
  floatAdd: floatArithmetic("+"),
  floatSubtract: floatArithmetic("-"),
  floatMultiply: floatArithmetic("*"),
  floatDivide: floatArithmetic("/"),
  floatRemainder: floatArithmetic("%"),
  negate,
  not: reading(({ writer }, { ir }) => writer.blocks.value("not", `xor i1 ${ir}, true`)),
  equal: comparison("equal", "eq"),
  unequal: comparison("unequal", "ne"),
  less: comparison("less", "lt"),
  atMost: comparison("at.most", "le"),
  greater: comparison("greater", "gt"),
  atLeast: comparison("at.least", "ge"),

  arrayItem,
  arrayLength: reading(({ writer }, { ir }) => writer.field(ir, "length")),
  store,
  push,
  pop,

  character: inLibrary("character", "mini_character"),
  stringLength: reading(({ writer }, { ir }) =>
    writer.blocks.value("length", `zext i32 ${writer.field(ir, "characters")} to i64`),
  ),
  join: inLibrary("joined", "mini_join"),

  same,
  truncate,
  parseInt: inLibrary("parsed", "mini_parse_int"),
  parseFloat: inLibrary("parsed", "mini_parse_float"),
  sqrt,
  show,
  showFloats: show,
};
