import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Source } from "@darn/errors";
import { check, run } from "@darn/mini-language";

export const samples = fileURLToPath(new URL("../samples/", import.meta.url));

export const programsIn = (folder) =>
  readdirSync(samples + folder)
    .filter((name) => name.endsWith(".mini"))
    .map((name) => `${folder}/${name}`);

export function readSample(path) {
  try {
    return readFileSync(samples + path, "utf8");
  } catch {
    return undefined;
  }
}

/** Checks and runs a program, and gives all that a user would see. */
export function play(text, { name = "main.mini", ...options } = {}) {
  const checked = check(new Source(text, { name }), options);
  const { status, output, diagnostics: faults } = run(checked, options);
  const diagnostics = [...checked.diagnostics, ...faults];
  return { status, output, diagnostics, codes: diagnostics.map(({ code }) => code), sources: checked.sources };
}

export const isFromChecker = (code) => /^(?:E03|W)/.test(code);
