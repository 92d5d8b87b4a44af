import { Random } from "../harness/random.js";
import { filled, word } from "../harness/words.js";

const version = (random: Random): string => random.list(3, 3, () => random.below(30)).join(".");

function locked(random: Random, index: number): string {
  const checksum = random.list(64, 64, () => random.below(16).toString(16)).join("");
  const dependencies = random.list(0, 8, () => ` "${word(random)}-${random.below(900)}",\n`).join("");
  return [
    "[[package]]",
    `name = "${word(random)}-${index}"`,
    `version = "${version(random)}"`,
    'source = "registry+https://example.com/index"',
    `checksum = "${checksum}"`,
    ...(dependencies ? [`dependencies = [\n${dependencies}]`] : []),
  ].join("\n");
}

function value(random: Random): string {
  const values = [
    () => `"${word(random)} ${word(random)}"`,
    () => `'/${word(random)}/${word(random)}'`,
    () => `${random.below(9000)}`,
    () => `${random.below(100)}.${random.below(100)}`,
    () => random.pick(["true", "false"]),
    () => `[${random.list(1, 5, () => random.below(9000)).join(", ")}]`,
    () => `{ version = "${version(random)}", features = ["${word(random)}"] }`,
  ];
  return random.below(30) === 0 ? `2024-0${1 + random.below(9)}-12T08:30:00Z` : random.pick(values)();
}

function section(random: Random, index: number): string {
  const keys = new Set(random.list(3, 10, () => word(random)));
  const pairs = Array.from(keys, (key) => `${key} = ${value(random)}${random.below(8) === 0 ? ` # the ${key}` : ""}`);
  return [`# Settings of the ${word(random)}`, `[services.${word(random)}-${index}]`, ...pairs].join("\n");
}

export const lockFile = (length: number): string => filled(length, new Random(1), locked);
export const settings = (length: number): string => filled(length, new Random(2), section);
