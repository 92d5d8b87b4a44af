import type { BASE_TYPES } from "../syntax/type-names.js";

type HostType = (typeof BASE_TYPES)[number];

/** A function that the program which embeds mini supplies. */
export interface HostFunction {
  readonly parameters: readonly HostType[];
  /** Absent if it returns nothing. */
  readonly result?: HostType | undefined;
  /**
   * Gets arguments of those types, and gives a value of the result's type. To end the run with an error at the call,
   * give `{ problem }`.
   */
  readonly call: (...given: never[]) => unknown;
}

/** How it is called, for messages. */
export function usageOf(name: string, { parameters, result }: HostFunction): string {
  return `${name}(${parameters.join(", ")})${result ? ` -> ${result}` : ""}`;
}
