import { expect, test } from "vitest";
import { CELLS, cell } from "./documents.js";
import { click, codeOf, outputsOf, statusOf, visit, write } from "./visit.js";

test("the reader edits a cell and runs it, and what it prints stays text", async () => {
  const { user } = await visit(CELLS);
  await outputsOf(user).toBe("42");
  await write(user, 'import "lib";\nprint "<img src=x>" + string(answer() + 1);\nforward(50.0);');
  await click(user, "Run");
  await outputsOf(user).toBe("<img src=x>43");
  expect(await user.locator(".nb-drawing path").count()).toBe(1);
});

test("the cells that import it run too, with tracebacks in the editors' lines", async () => {
  const { lib, user } = await visit(CELLS);
  await write(lib, "fn answer() -> int {\n    return 1 / 0;\n}");
  await lib.getByRole("textbox").press("Shift+Enter");
  await outputsOf(user).toMatch(/division by zero.*lib:2:12.*called at user:2:7/s);
  await statusOf(user).toBe("Failed");
});

test("the editor colours, underlines, fixes and completes, and knows the turtle and the other cells", async () => {
  const { page, user } = await visit(CELLS);
  const editor = user.getByRole("textbox");
  await write(user, 'import "lib";\nforward(float(answr()));\n');
  await expect.poll(() => user.locator(".cm-lintRange-error").allTextContents()).toEqual(["answr"]);
  expect(await user.locator(".darn-token-keyword").allTextContents()).toEqual(["import"]);
  await editor.press("ControlOrMeta+.");
  await expect.poll(() => editor.textContent()).toContain("float(answer())");
  await editor.press("ControlOrMeta+End");
  // A list that waits for its next answer takes no click.
  const list = page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)");
  await page.keyboard.insertText("pen_c");
  await list.getByRole("option", { name: /pen_color/ }).click();
  await page.keyboard.insertText("(string(ans");
  await list.getByRole("option", { name: /answer/ }).click();
  expect(await editor.textContent()).toContain("pen_color(string(answer");
});

test("an endless cell can be stopped, and then another runs", async () => {
  const { page, user } = await visit(CELLS, ["--editable", "--max-steps", "1000000000000000"]);
  await write(user, "while true {}");
  await click(user, "Run");
  await expect.poll(() => page.workers().length).toBe(1);
  await click(user, "Stop");
  await statusOf(user).toBe("Stopped");
  await expect.poll(() => page.workers().length).toBe(0);
  await write(user, "print 1;");
  await click(user, "Run");
  await outputsOf(user).toBe("1");
});

test("the step limit holds in the page", async () => {
  const { user } = await visit(`{max-steps=1000}\n# A\n${CELLS}`);
  await write(user, "while true {}");
  await click(user, "Run");
  await outputsOf(user).toContain("within 1,000 steps");
});

test.each([".output", ".hidden"])("the edited cell shows and stops an importer with %s", async (shows) => {
  const text =
    cell("fn answer() -> int { return 1; }", "#lib") +
    cell('import "lib";\nwhile 6 / answer() < 0 {}', `#user ${shows}`);
  const { lib } = await visit(text, ["--editable", "--max-steps", "1000000000000000"]);
  await write(lib, "fn answer() -> int { return -1; }");
  await click(lib, "Run");
  await statusOf(lib).toContain("Running “user”");
  await click(lib, "Stop");
  await statusOf(lib).toContain("Stopped in “user”");
  await write(lib, "fn answer() -> int { return 0; }");
  await click(lib, "Run");
  await statusOf(lib).toBe("Failed in a cell that imports it");
  expect(await lib.innerText()).toMatch(/error in “user”.*division by zero/s);
  await click(lib, "Reset");
  await statusOf(lib).toBe("Done, with no output");
  expect(await lib.innerText()).not.toContain("division");
});

test("a cell that showed nothing shows what an edit makes it print", async () => {
  const text =
    cell("fn answer() -> int { return 0; }\nprint 1;", "#lib .code") +
    cell('import "lib";\nif answer() > 0 { print 2; }', "#user .output");
  const { lib, user } = await visit(text);
  expect(await user.isVisible()).toBe(false);
  await write(lib, "fn answer() -> int { return 1; }\nprint 1;");
  await click(lib, "Run");
  await outputsOf(lib).toBe("1");
  await outputsOf(user).toBe("2");
  expect(await user.isVisible()).toBe(true);
});

test("F8 shows the next mistake, and an import completes to the other cells", async () => {
  const { page, user } = await visit(CELLS);
  await write(user, "print nothing;");
  await user.locator(".cm-lintRange-error").waitFor();
  await user.getByRole("textbox").press("F8");
  await expect.poll(() => page.locator(".cm-tooltip-lint").textContent()).toContain("unknown variable");
  await write(user, 'import "');
  const list = page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)");
  await expect.poll(() => list.getByRole("option").allTextContents()).toEqual(["lib"]);
  await list.getByRole("option").click();
  await codeOf(user).toBe('import "lib";');
});
