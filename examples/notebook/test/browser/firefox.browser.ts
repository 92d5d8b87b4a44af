import { test } from "vitest";
import { openInFirefox } from "../../../playground/test/browser/firefox.js";
import { build, CELLS } from "./documents.js";

test("Firefox opens the page from a file, runs a cell in the worker, and keeps it over a reload", async () => {
  const { page, write, textOf } = await openInFirefox(build(CELLS, ["--editable"]));
  await write("#user", "print 6 * 9;");
  await page.click("#user .nb-bar button:last-child");
  await textOf("#user .nb-outputs").toBe("54");
  await page.reload();
  await textOf("#user .cm-content").toBe("print 6 * 9;");
  await textOf("#user .nb-outputs").toBe("54");
});
