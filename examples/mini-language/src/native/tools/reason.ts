import { getSystemErrorMap } from "node:util";

/** Why a system call failed, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
