/** The exit codes of the commands, after BSD's sysexits.h. Of several, the highest is the one that counts. */
export const ExitCode = { ok: 0, usage: 64, invalidInput: 65, unreadable: 66, runtime: 70 } as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
