import { expect, test } from "vitest";
import { FILE_URL, visit } from "./visit.js";

test("a text and its grammar outlast a sample, an edit of that sample, undoing, and a reload", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.write("return integer();", user.grammar);
  await user.write("7");
  await user.choose("Your grammar", "Calculator");
  await user.write("1 + 1;");
  await user.reload();
  expect(await user.text()).toBe("1 + 1;");
  await user.choose("Your grammar", "Your text");
  await user.editor.press("ControlOrMeta+z");
  expect([await user.text(user.grammar), await user.text()]).toEqual(["return integer();", "7"]);
  await user.choose("Your grammar", "Calculator (edited)");
  await user.click("Reset");
  await user.reload();
  expect(await user.text()).toContain("2 ^ 10");
});

test("a tab follows what another writes, and saves only its own edits", async () => {
  const first = await visit({ url: FILE_URL });
  await first.write('["old"]');
  const second = await first.secondTab();
  await second.write('["new"]');
  await first.page.setViewportSize({ width: 900, height: 700 });
  await first.shows(first.editor, '["new"]');
  await first.editor.press("ControlOrMeta+End");
  await first.press("Space", "Backspace");
  await second.reload();
  await expect.poll(() => second.text()).toBe('["new"]');
});

test("texts last across a reload, and a sample does not lose them", async () => {
  const user = await visit();
  await user.write("[1]");
  await user.choose("Mini-language");
  await user.paste("print 1;");
  await user.page.reload();
  expect(await user.text()).toBe("print 1;");
  await user.choose("JSON", "A valid document");
  await user.choose("JSON", "Your text");
  expect(await user.text()).toBe("[1]");
});

test("blocked storage is survived, and named", async () => {
  const before = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  const user = await visit({ before });
  await user.write("[1 2]");
  await user.shows(user.verdict, "1 error");
  await user.choose("JSON", "A valid document");
  await user.choose("JSON", "Your text");
  expect(await user.text()).toBe("[1 2]");
  expect(await user.page.getByText("a reload will lose this text").isVisible()).toBe(true);
});

test("corrupt storage is survived", async () => {
  const before = () => {
    for (const key of ["mode", "tab", "theme", "grammar", "unfinished", "text/json"]) {
      localStorage.setItem(`darn-playground/1/${key}`, "\ud800{\0__proto__\r");
    }
  };
  const user = await visit({ before });
  expect(await user.panel.locator("pre.darn").count()).toBeGreaterThan(0);
});
