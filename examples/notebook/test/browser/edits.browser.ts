import { expect, test } from "vitest";
import { build, CELLS, cell } from "./documents.js";
import { click, codeOf, outputsOf, visit, write } from "./visit.js";

test("an edit outlasts a reload and a new cell before it, until it is reset", async () => {
  const { page, lib, user } = await visit(CELLS);
  await write(lib, "fn answer() -> int { return 7; }");
  build(`\`\`\`mini\nprint 0;\n\`\`\`\n${CELLS}`, ["--editable"]);
  await page.reload();
  expect(await lib.getByRole("textbox").textContent()).toContain("return 7;");
  await outputsOf(user).toBe("7");
  await click(lib, "Reset");
  await outputsOf(user).toBe("42");
  await page.reload();
  expect(await lib.getByRole("textbox").textContent()).toContain("return 42;");
});

test("cells run where storage is refused, and whatever ids and classes the document has", async () => {
  const { page, user } = await visit(`{#process .nb-data}\na\n\n{.nb-cell data-cell=1}\n:::\nb\n:::\n${CELLS}`);
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("refused", "SecurityError");
      },
    });
  });
  await page.reload();
  await write(user, "print 5;");
  expect(await user.getByRole("alert").textContent()).toContain("will not keep");
  await click(user, "Run");
  await outputsOf(user).toBe("5");
});

test("answers stay with their names, and one whose cell has gone is listed until it is discarded", async () => {
  const { page, lib, user } = await visit(
    cell("// yours", "#lib") + cell("// yours", "#user") + cell("// yours", "#gone"),
  );
  await write(lib, "print 1;");
  await write(user, "print 2;");
  await write(page.locator("#gone"), "print 3;");
  build(
    cell("// yours", "#new") +
      cell("// yours", "#lib") +
      cell("// rewritten", "#user") +
      cell("// yours") +
      cell("// yours"),
    ["--editable"],
  );
  await page.reload();
  expect(await page.getByRole("textbox").allTextContents()).toEqual([
    "// yours",
    "print 1;",
    "print 2;",
    "// yours",
    "// yours",
  ]);
  expect(await user.getByRole("alert").textContent()).toContain("The author has changed this cell");
  await page.getByText("One of your edits").click();
  expect(await page.locator("details pre").innerText()).toBe("print 3;");
  await page.getByRole("button", { name: "Discard" }).click();
  await page.reload();
  expect(await page.locator("details").isVisible()).toBe(false);
});

test("a tab follows what another saves, and a space and Backspace in it erase nothing", async () => {
  const { page, user } = await visit(CELLS);
  const second = await page.context().newPage();
  await second.goto(page.url());
  await write(second.locator("#user"), "print 5;");
  await codeOf(user).toBe("print 5;");
  expect(await user.innerText()).toContain("Outdated");
  for (const key of ["End", "Space", "Backspace"]) await user.getByRole("textbox").press(key);
  await second.reload();
  await codeOf(second.locator("#user")).toBe("print 5;");
});
