import type { ResultKind, UserState } from "parjs";
import type { ParsingState } from "parjs/internal";
import { NO_REPETITION } from "./reasons.js";

const SEVERITIES: readonly ResultKind[] = ["OK", "Soft", "Hard", "Fatal"];

/** The state on which `fromParjs` runs a parjs parser. parjs does not export its own class. */
export class ScanState implements ParsingState {
  readonly input: string;
  readonly initialUserState: UserState;
  position: number;
  userState: UserState;
  value: unknown = undefined;
  stack: ParsingState["stack"] = [];
  kind: ResultKind = "OK";
  #reason: string | undefined;

  constructor(input: string, position: number, userState: UserState) {
    this.input = input;
    this.position = position;
    this.userState = userState;
    this.initialUserState = userState;
  }

  get reason(): string | undefined {
    return this.#reason;
  }

  /** `many1` would replace the reason of its item, which says more. */
  set reason(reason: string | undefined) {
    if (reason !== NO_REPETITION || this.#reason === undefined) this.#reason = reason;
  }

  get isOk(): boolean {
    return this.kind === "OK";
  }

  get isSoft(): boolean {
    return this.kind === "Soft";
  }

  get isHard(): boolean {
    return this.kind === "Hard";
  }

  get isFatal(): boolean {
    return this.kind === "Fatal";
  }

  atLeast(kind: ResultKind): boolean {
    return SEVERITIES.indexOf(this.kind) >= SEVERITIES.indexOf(kind);
  }

  atMost(kind: ResultKind): boolean {
    return SEVERITIES.indexOf(this.kind) <= SEVERITIES.indexOf(kind);
  }
}
