import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
export const SAMPLE = readFileSync(new URL("../../samples/introduction.dj", import.meta.url), "utf8");

export const CELLS = `
{#lib}
\`\`\`mini
fn answer() -> int { return 42; }
\`\`\`

{#user}
\`\`\`mini
import "lib";
print answer();
\`\`\`
`;

const folder = mkdtempSync(join(tmpdir(), "darn-notebook-"));

afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function build(input: string, flags: string[]): string {
  const file = join(folder, "page.html");
  execFileSync(process.execPath, [MAIN, "build", "-o", file, ...flags], { input });
  return pathToFileURL(file).href;
}

/** A cell, with a blank line after it. */
export const cell = (code: string, attributes = "") => `{${attributes}}\n\`\`\`mini\n${code}\n\`\`\`\n\n`;
