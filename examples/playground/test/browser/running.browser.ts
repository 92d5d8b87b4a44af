import { expect, test } from "vitest";
import { visit } from "./visit.js";

test("a broken program is refused, and runs once mended", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.click("Run");
  await user.shows(user.panel, "Not run: the text has errors");
  await user.click("Fix all");
  await user.shows(user.verdict, "No errors");
  await user.shows(user.panel, /^Outdated.*Not run/);
  await user.click("Run");
  await user.shows(user.panel, "Finished.patch: 12\nborder: 14\n");
});

test("output is marked as outdated while the text is not the one that ran", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.write("print 1;");
  await user.click("Run");
  await user.shows(user.panel, /^Finished.1/);
  await user.write("print 2;");
  await user.shows(user.panel, /^Outdated/);
  await user.write("print 1;");
  await user.shows(user.panel, /^Finished.1/);
});

test("a run-time error follows the output", async () => {
  const user = await visit();
  await user.choose("Mini-language", "A run-time error");
  await user.editor.press("ControlOrMeta+Enter");
  await user.shows(user.panel, /4\n.*division by zero/);
});

test("an endless program leaves the editor working, and Stop ends it", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.write('print "begun"; while true {}');
  await user.click("Run");
  await user.shows(user.panel, "Running…begun");
  await user.write("print 6 * 7");
  await user.shows(user.verdict, "1 error");
  await user.hasWorkers(2);
  await user.click("Stop");
  await user.shows(user.panel, "Stopped.begun");
  await user.hasWorkers(1);
  await user.click("Fix all");
  await user.shows(user.verdict, "No errors");
  await user.click("Run");
  await user.shows(user.panel, "Finished.42");
});

test("endless output is cut", async () => {
  const user = await visit();
  await user.choose("Mini-language");
  await user.write('while true { print "again"; }');
  await user.click("Run");
  await user.shows(user.panel, "only its start is shown");
  await user.click("Stop");
  expect(await user.panel.locator("pre").textContent()).toBe("again\n".repeat(2000));
});

test("an endless grammar can be stopped, waits after a reload, and gives way to an edit", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.paste('while (true) console.log("again");', user.grammar);
  await user.shows(user.verdict, "working");
  await user.click("Stop");
  await user.shows(user.verdict, "stopped");
  await user.hasWorkers(0);
  await user.page.reload();
  await user.shows(user.verdict, "did not finish last time");
  await user.click("Try again");
  await user.shows(user.verdict, "working");
  await user.write("return regex(/.*/s);", user.grammar);
  await user.shows(user.verdict, "No errors");
});

test.each([
  ["many mistakes", `[${"1,,\n".repeat(700)}1]`, "Diagnostics", "Only the first 50 of"],
  ["deep nesting", `${"[".repeat(5000)}${"]".repeat(5000)}`, "Value", "too large or too deep"],
  ["nesting beyond the limit", "[".repeat(50_000), "Diagnostics", "levels deep"],
  ["a megabyte on one line", `[${"1234,".repeat(200_000)}0]`, "Value", "too large or too deep"],
])("huge input is drawn in part: %s", async (_, text, tab, notice) => {
  const user = await visit();
  await user.write(text);
  await user.open(tab);
  await user.shows(user.panel, notice);
  expect(await user.page.locator("*").count()).toBeLessThan(30_000);
});

test("a Peggy grammar is a grammar of one's own", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.paste("all = .*", user.grammar);
  await user.shows(user.verdict, "No errors");
  await user.paste("all = [^]* more", user.grammar);
  await user.shows(user.verdict, "grammar");
});
