import { check, run } from "@darn/mini-language";

/** Parses and checks a program, and gives the number of diagnostics. */
export const countDiagnostics = (text: string): number => check(text).diagnostics.length;

/** Runs a program that prints one number, and gives that. */
export const evaluate = (text: string): number => Number(run(check(text)).output.join());
