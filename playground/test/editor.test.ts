import { expect } from "@playwright/test";
import { test } from "./site";

test.beforeEach(async ({ site }) => {
  await site.open();
  await site.choose("Language", "common");
});

test("a typed program stays as typed, and is coloured and checked", async ({ site, page }) => {
  const program = "var\ncount: integer;\nbegin\nfor count := 1 to 3 do\nwriteln(count)\nend.";
  await site.type(program);
  await site.expectText(program);
  await expect(site.verdict).toContainText("No problems");
  await expect(page.locator(".is-keyword").first()).toHaveText("var");
  await expect(site.editor.locator(".is-type")).toHaveText("integer");
});

test("a mistake is underlined, explained and mended", async ({ site, page }) => {
  await site.type("var n: integer; begin n := 1; writeln('é😀', n) writeln(n) end.");
  await expect(site.verdict).toContainText("1 error");
  await site.press("missing-semicolon");
  await expect(page.getByRole("dialog")).toContainText("Right");
  await page.keyboard.press("Escape");
  await site.press("Apply");
  await site.expectText("var n: integer; begin n := 1; writeln('é😀', n); writeln(n) end.");
  await expect(site.verdict).toContainText("No problems");
});

test("Fix and Format rewrite the program, and can be undone", async ({ site, page }) => {
  await site.paste("begin\nwriteln(1)\nwriteln(2)\nend.");
  await site.press("Format");
  await expect(site.notice).toContainText("until line 2 is mended");
  await site.press("Fix");
  await site.expectText("begin\nwriteln(1);\nwriteln(2)\nend.");
  await site.press("Format");
  await site.expectText("begin\n  writeln(1);\n  writeln(2)\nend.\n");
  await site.editor.press("ControlOrMeta+Z");
  await site.expectText("begin\nwriteln(1);\nwriteln(2)\nend.");
  await expect(page.locator("#problems li")).toHaveCount(0);
});

test("a name is described, and completed with Tab", async ({ site, page }) => {
  await site.type("var total: real; begin tot");
  await expect(page.getByRole("option", { name: /^total/ })).toBeVisible();
  await page.waitForTimeout(200); // CodeMirror ignores keys just after the list opens.
  await page.keyboard.press("Tab");
  await page.keyboard.type(" := 1 end.");
  await site.expectText("var total: real; begin total := 1 end.");
  await site.editor.getByText("total", { exact: true }).last().hover();
  await expect(page.locator(".hover")).toContainText("total: real");
});

test("the settings and the prelude are edited in place", async ({ site, page }) => {
  await site.paste("begin honk end.");
  await expect(page.locator("#problems")).toContainText("'honk' is not declared");
  await site.show("pascalc.json");
  await site.paste('{"language": ');
  await expect(site.verdict).toHaveText("The program was not checked");
  await site.paste('{"language": {"name": "Noisy", "prelude": "prelude.pas"}}');
  await site.show("Prelude");
  await site.paste("procedure honk;");
  await expect(site.verdict).toHaveText(/No problems in .*Noisy/);
});

test("the text survives a reload", async ({ site, page }) => {
  await site.type("begin writeln('kept') end.");
  await site.show("Symbols");
  await page.reload();
  await site.expectText("begin writeln('kept') end.");
  await expect(page.getByRole("tab", { name: "Symbols" })).toHaveAttribute("aria-selected", "true");
});

test("a file is opened in any encoding, and saved", async ({ site, page }) => {
  const program = "begin\r\n  writeln('año')\r\nend.";
  for (const bytes of [
    Buffer.from(program, "latin1"),
    Buffer.from(`\uFEFF${program}`, "utf16le"),
    Buffer.from(program),
  ]) {
    await site.paste("");
    await site.openFile("year.pas", bytes);
    await site.expectText(program.replaceAll("\r", ""));
  }
  const download = page.waitForEvent("download");
  await site.press("Save");
  expect((await download).suggestedFilename()).toBe("year.pas");
  const saved = await (await (await download).createReadStream()).toArray();
  expect(saved.join("")).toBe(program.replaceAll("\r", ""));
});

test("a file past the limit is refused, and the text stays", async ({ site }) => {
  await site.paste("begin end.");
  await site.openFile("huge.pas", Buffer.alloc(250_001, " "));
  await expect(site.notice).toContainText("250,000 characters");
  await site.expectText("begin end.");
});
