import { type Contender, moduleUrl } from "./harness/measure.js";

const contender = (name: string, module: string): Contender => ({ name, module: moduleUrl(module) });

export const json = {
  native: contender("JSON.parse", "json/native"),
  darn: contender("Darn", "json/darn"),
  pieces: contender("Darn, strings in pieces", "json/darn-pieces"),
  example: contender("Darn, the JSON example", "json/darn-example"),
  machine: contender("Darn, the machine alone", "json/darn-machine"),
  parseThat: contender("parse-that", "json/parse-that"),
  jsonc: contender("jsonc-parser", "json/jsonc-parser"),
  chevrotain: contender("Chevrotain", "json/chevrotain"),
  peggy: contender("Peggy", "json/peggy"),
  parjs: contender("parjs", "json/parjs"),
  parsimmon: contender("Parsimmon", "json/parsimmon"),
};

export const language = {
  darn: contender("Darn", "language/darn"),
  machine: contender("Darn, the machine alone", "language/darn-machine"),
  chevrotain: contender("Chevrotain", "language/chevrotain"),
  peggy: contender("Peggy", "language/peggy"),
  parjs: contender("parjs", "language/parjs"),
};

export const graphql = {
  darn: contender("Darn", "graphql/darn"),
  byHand: contender("graphql-js", "graphql/graphql-js"),
};

export const toml = {
  darn: contender("Darn", "toml/darn"),
  byHand: contender("smol-toml", "toml/smol-toml"),
};
