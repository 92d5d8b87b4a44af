import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OLDEST_TYPESCRIPT } from "../tools/package-check/src/toolchain.js";
import { ROOT } from "./support/project.js";

test("the README promises the oldest TypeScript that the install check uses", () => {
  const [, promised] = /TypeScript (\d+\.\d+) or later/.exec(readFileSync(join(ROOT, "README.md"), "utf8")) ?? [];
  expect(promised).toBe(OLDEST_TYPESCRIPT.replace(/\.\d+$/, ""));
});
