import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Locator } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { useChromium } from "../../../playground/test/browser/chromium.js";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const SAMPLE = readFileSync(new URL("../../samples/introduction.dj", import.meta.url), "utf8");

const CELLS = `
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
const openPage = useChromium();

afterAll(() => rmSync(folder, { recursive: true, force: true }));

function build(input: string, flags: string[]): string {
  const file = join(folder, "page.html");
  execFileSync(process.execPath, [MAIN, "build", "-o", file, ...flags], { input });
  return pathToFileURL(file).href;
}

/** Builds a document and opens it as a file. An error on the page, or a request for anything else, fails the test. */
async function visit(text: string, flags = ["--editable"], options = {}) {
  const url = build(text, flags);
  const page = await openPage(options, (requested) => requested === url);
  await page.goto(url);
  return { page, lib: page.locator("#lib"), user: page.locator("#user") };
}

async function write(cell: Locator, code: string) {
  await cell.getByRole("textbox").press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(code);
}

const click = (cell: Locator, name: string) => cell.getByRole("button", { name, exact: true }).click();
const outputsOf = (cell: Locator) => expect.poll(() => cell.locator(".nb-outputs").textContent());
const statusOf = (cell: Locator) => expect.poll(() => cell.getByRole("status").textContent());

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
  await statusOf(user).toContain("will not keep");
  await click(user, "Run");
  await outputsOf(user).toBe("5");
});

test("paper has the reader's code, and no buttons", async () => {
  const { page, user } = await visit(CELLS);
  await write(user, "print 5;");
  expect((await page.pdf()).subarray(0, 4).toString()).toBe("%PDF");
  await page.emulateMedia({ media: "print" });
  expect(await user.innerText()).toMatch(/^user\s+print 5;\s+42\s*$/);
});

test.each([[[]], [["--editable"]]])(
  "the sample with %j fits a phone, and is dark there but light on paper",
  async (flags) => {
    const { page } = await visit(SAMPLE, flags, { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await background()).toBe("rgb(21, 23, 28)");
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
  },
);
