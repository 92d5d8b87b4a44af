import type { Eventually } from "./language.js";

/** Hears of what a callback of the language has thrown. */
export type OnFault = (thrown: unknown) => void;

/** The answer, or nothing if a callback throws on the way to it. */
export async function guarded<Answer>(ask: () => Eventually<Answer>, onFault: OnFault): Promise<Answer | undefined> {
  try {
    return await ask();
  } catch (thrown) {
    onFault(thrown);
    return undefined;
  }
}
