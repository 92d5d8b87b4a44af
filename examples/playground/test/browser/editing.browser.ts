import { expect, test } from "vitest";
import { FILE_URL, visit } from "./visit.js";

test.each([
  ["a folder of a static host", undefined],
  ["the file system", FILE_URL],
])("opens on a broken sample, from %s", async (_, url) => {
  const { panel, verdict, editor } = await visit({ url });
  expect(await verdict.textContent()).toContain("4 errors");
  expect(await panel.locator("pre.darn").count()).toBe(4);
  expect(await editor.locator(".darn-token-number").first().textContent()).toBe("38");
});

test("a typed mistake is underlined, and its fix applies and can be undone", async () => {
  const user = await visit();
  await user.write("[");
  await user.page.keyboard.type("1, ture]");
  await user.settled();
  expect(await user.editor.locator(".cm-lintRange-error").allTextContents()).toEqual(["ture"]);
  await user.editor.locator(".cm-lintRange-error").hover();
  await user.shows(user.page.locator(".cm-tooltip-lint"), "did you mean true?");
  await user.page.locator(".cm-diagnosticAction").click();
  await user.shows(user.verdict, "No errors");
  expect(await user.text()).toBe("[1, true]");
  await user.press("ControlOrMeta+z");
  await user.shows(user.verdict, "1 error");
  await user.click(/^Fix: /);
  expect(await user.text()).toBe("[1, true]");
});

test("CRLF and astral characters leave the offsets right", async () => {
  const user = await visit();
  await user.write('[\r\n"🧦🧦",\r\n"𝒳", ture,\r\n1 2]');
  expect(await user.editor.locator(".cm-lintRange-error").allTextContents()).toEqual(["ture"]);
  await user.click("Fix all");
  await expect.poll(() => user.text()).toBe('[\n"🧦🧦",\n"𝒳", true,\n1, 2]');
});

test("Fix all shows what it changed and which were guesses, until it is undone", async () => {
  const user = await visit();
  const changes = user.page.getByRole("region", { name: "What Fix all changed" });
  await user.write('{"a": True, "b": NaN}');
  await user.click("Fix all");
  await user.shows(user.verdict, "No errors");
  await user.shows(changes, /2 changes. 1 was a guess.*guessLine 1: JSON has no NaN.*safeLine 1/);
  expect(await changes.locator("del, ins").allTextContents()).toEqual(["NaN", "null", "True", "true"]);
  await user.click("Undo");
  expect([await user.text(), await changes.isVisible()]).toEqual(['{"a": True, "b": NaN}', false]);
});

test("completion comes from the grammar", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.write("let a = 1;\n");
  await user.page.keyboard.type("whi");
  await user.page.getByRole("option", { name: "while" }).click();
  expect(await user.text()).toBe("let a = 1;\nwhile");
  await user.write("let ");
  await user.press("Control+Space");
  await user.page.getByRole("option", { name: "<name>" }).click();
  await user.page.keyboard.type("x");
  expect(await user.text()).toBe("let x");
});

test("names complete, types show on hover, a block folds, and the safe fixes apply at a key", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.write("let total = [1.5];\nwhile true {\n  break;\n}\nprint ");
  await user.page.keyboard.type("to");
  await user.page.getByRole("option", { name: /total.*\[float\]/ }).click();
  await user.press("ControlOrMeta+Shift+.");
  await user.shows(user.editor, /print total;$/);
  await user.settled();
  await user.editor.getByText("total").last().hover();
  await user.shows(user.page.locator(".darn-hover"), "total: [float]");
  await user.page.getByTitle("Fold line").filter({ visible: true }).click();
  expect(await user.text()).toBe("let total = [1.5];\nwhile true {…}\nprint total;");
  await user.open("LLVM IR");
  await user.shows(user.panel, "define internal void @script");
});

test("the diagrams follow a grammar of one's own", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.open("Diagrams");
  await user.write('return separated(integer(), ",").context("numbers");', user.grammar);
  await expect.poll(() => user.panel.getByRole("heading").allTextContents()).toEqual(["numbers", "integer"]);
  expect(await user.panel.getByRole("img").first().locator("text").allTextContents()).toEqual(["integer", ","]);
});

test("the tree lights up spans, and the value and the strategies follow the text", async () => {
  const user = await visit();
  await user.write("[1 22, 3]");
  await user.open("Error tree");
  await user.page.getByRole("treeitem").last().hover();
  expect(await user.editor.locator(".spotlight").allTextContents()).toEqual(["22"]);
  await user.open("Value");
  expect(await user.panel.locator("pre").textContent()).toBe("[1, 22, 3]");
  await user.open("Strategies");
  await user.shows(user.panel.getByRole("row", { name: "Line 1" }), /stopped.*skipped 22.*inserted ,/);
  await user.shows(user.panel, "The best here are “repair” and “all three”");
  expect(await user.panel.locator("th.best").allTextContents()).toEqual(
    [/^repair/, /^all three/].map((name) => expect.stringMatching(name)),
  );
  await user.shows(user.panel.getByRole("row", { name: "Text kept" }), /^Text keptno value/);
  await user.write("[1]");
  await user.shows(user.panel, "Nothing here needs recovery");
  expect(await user.panel.locator(".best").count()).toBe(0);
});

test("a grammar of one's own parses, and its mistakes are messages", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.write('return separated(integer(), ",").skipping(" ");', user.grammar);
  await user.write("1, 2 3");
  await user.shows(user.panel, "missing `,`");
  await user.write('return repeat(optional("a"));', user.grammar);
  await user.shows(user.panel, "GrammarError: repeat() would never end");
  await user.write('const a = "a";\nreturn repaet(a);', user.grammar);
  expect(await user.grammar.locator(".cm-lintRange-error").allTextContents()).toEqual(["repaet"]);
  await user.write("return seq(1 2);", user.grammar);
  await user.shows(user.panel, "SyntaxError");
  expect(await user.grammar.locator(".cm-lintRange-error, .cm-lintPoint-error").count()).toBe(1);
});

test("markup stays text in every view", async () => {
  const markup = "<u>x</u>";
  const user = await visit();
  await user.choose("Your grammar");
  await user.write(
    "const tag = regex(/<.+>/).label('<u>x</u>').validate((text) => ({ message: text, replacement: text + '!' }));\n" +
      "console.log('<u>x</u>');\nreturn repeat(terminated(tag, choice(';', '<u>x</u>;;'))).skipping(/\\s+/);",
    user.grammar,
  );
  await user.write(`${markup};\n${markup}\n${markup};`);
  await user.click("Run");
  for (const tab of ["Output", "Diagnostics", "Error tree", "Value", "Strategies", "Diagrams"]) {
    await user.open(tab);
    await user.shows(user.panel, markup);
    expect(await user.page.locator("u").count()).toBe(0);
  }
});
