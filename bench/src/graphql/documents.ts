import { Random } from "../harness/random.js";
import { filled, word } from "../harness/words.js";

const typeName = (random: Random): string => word(random).replace(/^./, (letter) => letter.toUpperCase());

function type(random: Random): string {
  const named = random.pick(["String", "Int", "ID", "Boolean", typeName(random)]);
  return random.pick([named, `${named}!`, `[${named}!]!`]);
}

function value(random: Random, depth = 0): string {
  const kind = random.below(depth > 1 ? 6 : 8);
  if (kind === 6) return `[${random.list(0, 3, () => value(random, depth + 1)).join(", ")}]`;
  if (kind === 7) return `{ ${random.list(1, 3, () => `${word(random)}: ${value(random, depth + 1)}`).join(", ")} }`;
  const simple = [
    `$${word(random)}`,
    `${random.below(500)}`,
    `${random.below(90)}.5`,
    `"${word(random)} ${word(random)}"`,
    random.pick(["true", "false", "null"]),
    word(random).toUpperCase(),
  ];
  return simple[kind] as string;
}

const sometimes = (random: Random, oneIn: number, make: () => string): string =>
  random.below(oneIn) === 0 ? make() : "";

function selections(random: Random, indent: string): string {
  const inner = `${indent}  `;
  const selection = (): string => {
    if (random.below(12) === 0) return `...${typeName(random)}Fields`;
    if (random.below(20) === 0) return `... on ${typeName(random)} ${selections(random, inner)}`;
    return [
      sometimes(random, 10, () => `${word(random)}: `),
      word(random),
      sometimes(random, 4, () => `(${random.list(1, 3, () => `${word(random)}: ${value(random)}`).join(", ")})`),
      sometimes(random, 12, () => ` @include(if: $${word(random)})`),
      indent.length < 8 ? sometimes(random, 3, () => ` ${selections(random, inner)}`) : "",
    ].join("");
  };
  return `{\n${random.list(2, 6, () => `${inner}${selection()}\n`).join("")}${indent}}`;
}

function operation(random: Random): string {
  if (random.below(4) === 0)
    return `fragment ${typeName(random)}Fields on ${typeName(random)} ${selections(random, "")}`;
  const variables = random.list(1, 3, () => `$${word(random)}: ${type(random)}${sometimes(random, 4, () => " = 10")}`);
  const head = `${random.pick(["query", "query", "mutation"])} ${typeName(random)}(${variables.join(", ")})`;
  return `# Loads the ${word(random)} of a ${word(random)}\n${head} ${selections(random, "")}`;
}

function definition(random: Random): string {
  const described = (indent: string): string =>
    sometimes(random, 2, () => `${indent}"The ${random.list(3, 9, () => word(random)).join(" ")}."\n`);
  if (random.below(5) === 0)
    return `enum ${typeName(random)} {\n${random.list(2, 7, () => `  ${word(random).toUpperCase()}\n`).join("")}}`;
  const parameters = (): string => `(${random.list(1, 3, () => `${word(random)}: ${type(random)}`).join(", ")})`;
  const field = (): string =>
    `${described("  ")}  ${word(random)}${sometimes(random, 3, parameters)}: ${type(random)}\n`;
  const head = `type ${typeName(random)}${sometimes(random, 3, () => " implements Node & Entity")}`;
  return `${described("")}${head} {\n${random.list(3, 12, field).join("")}}`;
}

export const queries = (length: number): string => filled(length, new Random(1), operation);
export const schema = (length: number): string => filled(length, new Random(2), definition);
