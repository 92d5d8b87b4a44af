import { test } from "vitest";
import { openInFirefox } from "./firefox.js";

test("Firefox opens the page from a file, runs a grammar in the worker, and keeps it over a reload", async () => {
  const { page, write, textOf } = await openInFirefox(new URL("../../dist/index.html", import.meta.url).href);
  await textOf("#verdict").toContain("4 errors");
  await page.click("#mode-grammar");
  await write("#grammar-code", "const a = seq(b); const b = 1;");
  await textOf("#panel-diagnostics").toMatch(/used before it is defined.*grammar\.js:1:15/s);
  await write("#grammar-code", "return integer();");
  await write("#editor-grammar", "42");
  await page.reload();
  await textOf("#grammar-code .cm-content").toBe("return integer();");
  await page.click("#run");
  await textOf("#panel-output").toBe("Finished.42\n");
});
