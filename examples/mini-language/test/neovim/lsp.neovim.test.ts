import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("in Neovim a mistake shows, its fix is applied, and it clears", () => {
  const folder = mkdtempSync(join(tmpdir(), "darn neovim "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "my socks.mini");
  const text = (comma) => `let count = 2;\r\nprint ["🧦"${comma} "wool"][count - 1];\r\n`;
  writeFileSync(file, text(""));
  const own = { NODE: process.execPath, MINI: pathOf("../../dist/main.js"), SESSION: pathOf("session.lua") };
  const env = { PATH: process.env.PATH, HOME: folder, LANG: "C.UTF-8", ...own };
  const args = ["--headless", "--clean", "-n", file, "-c", "lua dofile(vim.env.SESSION)"];
  const { error, stdout, status } = spawnSync("nvim", args, { env, encoding: "utf8", timeout: 90_000 });
  expect(error, "this test needs `nvim` on the PATH").toBe(undefined);
  // Neovim counts columns in bytes.
  expect([stdout, status]).toEqual(['2:14 E0203\ninsert `,` after `"🧦"`\ncleared\n', 0]);
  expect(readFileSync(file, "utf8")).toBe(text(","));
}, 100_000);
