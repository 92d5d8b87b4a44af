import { aside } from "./aside.js";
import { fence } from "./fence.js";
import { finish } from "./finish.js";
import { indent } from "./indent.js";
import { pair } from "./pair.js";
import { insert, remove, replace, respell } from "./token.js";

/** Every change that repair can make comes from one of these. */
export const PROPOSERS = { insert, remove, replace, respell, pair, fence, indent, finish, aside } as const;

export type ProposerName = keyof typeof PROPOSERS;
