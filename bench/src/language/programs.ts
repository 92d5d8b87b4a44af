import { Random } from "../harness/random.js";
import { LEVELS } from "./syntax.js";

const NAMES = "i n total count letter iffy width height items offset limit elsewhere scale_2".split(" ");
const OPERATORS = [...LEVELS.flat(), "+", "-", "*"];

function operand(random: Random, depth: number): string {
  const name = random.pick(NAMES);
  switch (random.below(depth > 0 ? 14 : 9)) {
    case 0:
    case 1:
      return String(random.below(1000));
    case 2:
      return String(random.below(1e4) / 100);
    case 3:
      return `"${name} is"`;
    case 9:
    case 10:
      return `(${expression(random, depth - 1)})`;
    case 11:
      return `${name}(${random.list(0, 3, () => expression(random, depth - 1)).join(", ")})`;
    case 12:
      return `${name}[${expression(random, depth - 1)}]`;
    case 13:
      return random.pick(["-", "!"]) + operand(random, depth - 1);
    default:
      return name;
  }
}

function expression(random: Random, depth: number): string {
  const rest = random.list(0, 3, () => ` ${random.pick(OPERATORS)} ${operand(random, depth)}`);
  return operand(random, depth) + rest.join("");
}

function statement(random: Random, indent: string): string {
  const block = (): string => `{\n${random.list(1, 4, () => statement(random, `${indent}  `)).join("")}${indent}}`;
  const value = expression(random, 2);
  switch (random.below(indent.length < 6 ? 10 : 7)) {
    case 0:
      return `${indent}// Keeps the ${random.pick(NAMES)} in step.\n${indent}${value};\n`;
    case 7:
      return `${indent}if ${value} ${block()}\n`;
    case 8:
      return `${indent}if ${value} ${block()} else ${block()}\n`;
    case 9:
      return `${indent}while ${value} ${block()}\n`;
    default:
      return `${indent}let ${random.pick(NAMES)} = ${value};\n`;
  }
}

/** A program of at least `length` code units, and not many more. */
export function program(length: number): string {
  const random = new Random(length);
  let text = "";
  while (text.length < length) text += statement(random, "");
  return text;
}
