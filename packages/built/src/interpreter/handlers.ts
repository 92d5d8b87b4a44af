// `darn build` puts a module in this one's place that has only a part of the table.

import * as kinds from "./kinds.js";
import type { Handlers } from "./run.js";

export const handlers: Handlers = {
  text: kinds.text,
  regex: kinds.regex,
  end: kinds.end,
  custom: kinds.custom,
  mistake: kinds.mistake,
  seq: kinds.seq,
  choice: kinds.choice,
  repeat: kinds.repeat,
  lazy: kinds.lazy,
  optional: kinds.optional,
  lookahead: kinds.lookahead,
  token: kinds.token,
  skipping: kinds.skipping,
  commit: kinds.commit,
  constant: kinds.constant,
  matchedText: kinds.matchedText,
  map: kinds.map,
  validate: kinds.validate,
  context: kinds.context,
  filter: kinds.filter,
  update: kinds.update,
  chain: kinds.chain,
  label: kinds.wording,
  explain: kinds.wording,
  memo: kinds.transparent,
  recover: kinds.transparent,
  placeholder: kinds.transparent,
  remembered: kinds.remembered,
} satisfies Required<Handlers>;
