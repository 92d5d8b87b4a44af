import { catalogue } from "../catalogue/catalogue.js";
import type { HostFunction } from "../check/host.js";
import type { Term } from "../check/program.js";
import { Fault } from "./fault.js";
import type { Heap } from "./operations.js";
import { madeText, plain, type Value } from "./values.js";

export type HostCall = Extract<Term, { kind: "host" }>;

const HAS_TYPE: Readonly<Record<NonNullable<HostFunction["result"]>, (value: unknown) => boolean>> = {
  int: Number.isSafeInteger,
  float: Number.isFinite,
  bool: (value) => typeof value === "boolean",
  string: (value) => typeof value === "string",
};

/** Calls a function of the host. A result of the wrong type is the host's mistake and not the program's, so it throws. */
export function callHost({ name, host }: HostCall, given: readonly Value[], { memory, characters }: Heap): Value {
  const value = host.call(...(given.map(plain) as never[]));
  if (typeof value === "object" && value !== null && "problem" in value) {
    throw new Fault(catalogue.create("E0407", { problem: String(value.problem) }), "in this call");
  }
  if (!host.result) return 0;
  if (!HAS_TYPE[host.result](value)) throw new TypeError(`the host function \`${name}\` gave no \`${host.result}\``);
  if (typeof value === "string") {
    memory.allocate("string", value.length);
    characters.admit(value);
    return madeText(value);
  }
  return value as Value;
}
