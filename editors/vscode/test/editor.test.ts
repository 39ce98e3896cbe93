import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { test } from "./editor";

const wrong = "program p(output);\nbegin\n  write(x)\nend.\n";

test("a program that is typed key by key comes out whole, and indented", async ({ editor, page }) => {
  const program = fs.readFileSync(path.join(__dirname, "typed.pas"), "utf8");
  await editor.start({ "marks.pas": "x" });
  await editor.open("marks.pas");
  await expect(editor.errors.first()).toBeVisible(); // The server is there.
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  for (const line of program.trimEnd().split("\n")) {
    await page.keyboard.type(line.trim(), { delay: 90 });
    await page.waitForTimeout(300); // long enough for completions to show
    await page.keyboard.press("Enter");
    await page.waitForTimeout(300);
  }
  await editor.expectSaved("marks.pas", program);
  await expect(editor.errors).toHaveCount(0);
});

test("Tab takes the completion that fits", async ({ editor, page }) => {
  const before = "type colour = (red, green);\nvar count: integer; paint: colour;\nprocedure fill(shade: colour); begin end;\nbegin\n  fill(red);\n  ";
  await editor.start({ "a.pas": before });
  await editor.open("a.pas");
  await expect(page.locator(".view-lines")).toContainText("shade: red");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("paint := ", { delay: 90 });
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-widget .label-name").nth(1)).toHaveText("green");
  await page.screenshot({ path: test.info().outputPath("completions.png") });
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Tab");
  await editor.expectSaved("a.pas", `${before}paint := green`);
});

test("an error from the build task goes when it is mended", async ({ editor, page }) => {
  await editor.start({ "right.pas": "begin end.\n", "wrong.pas": wrong });
  await editor.open("right.pas");
  // The task is offered only once the extension has started.
  await expect(async () => {
    await page.keyboard.press("Escape");
    await editor.run("Tasks: Run Build Task");
    await page.getByRole("option", { name: /check this folder/ }).click({ timeout: 5000 });
  }).toPass({ timeout: 90_000 });
  const problems = page.locator("#status\\.problems a");
  await expect(problems).toHaveAttribute("aria-label", /Errors: 1/);
  await editor.open("wrong.pas");
  await expect(editor.errors).toHaveCount(1);
  await page.keyboard.press("F8");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Delete");
  await page.keyboard.type("1");
  await expect(problems).toHaveAttribute("aria-label", /No Problems/);
  await expect(editor.errors).toHaveCount(0);
});

test("a diagnostic leads to its explanation", async ({ editor, page }) => {
  await editor.start({ "a.pas": wrong });
  await editor.open("a.pas");
  await expect(editor.errors).toHaveCount(1);
  await page.keyboard.press("F8");
  await page.keyboard.press("Escape");
  await editor.run("Show or Focus Hover");
  await page.locator(".monaco-hover .code-link").click();
  await expect(page.locator(".editor-instance .view-lines")).toContainText("Every name is declared before it is used");
});

test("formatting a broken file says what to mend", async ({ editor, page }) => {
  await editor.start({ "a.pas": "begin\n  write(1)\n  write(2)\nend.\n" });
  await editor.open("a.pas");
  await expect(editor.errors).toHaveCount(1);
  await editor.run("Format Document");
  await expect(page.locator(".notification-toast")).toContainText("until line 2 is mended: missing ';'");
});

test("comments and endings are those of each folder's language", async ({ editor, page }) => {
  await editor.start({
    "any.pas": wrong,
    "iso/pascalc.json": '{"dialect": "iso"}',
    "iso/standard.pas": wrong,
    "own/pascalc.json": '{"extensions": [".mpl"], "language": {"remove": ["brace-comment", "line-comment"], "comments": [["#"]]}}',
    "own/course.mpl": wrong,
  });
  const comments = { "own/course.mpl": "# write(x)", "any.pas": "// write(x)", "iso/standard.pas": "{ write(x) }" };
  for (const [name, comment] of Object.entries(comments)) {
    await editor.open(name);
    await expect(editor.errors).toHaveCount(1);
    await page.keyboard.press("F8");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+/");
    await editor.expectSaved(name, wrong.replace("write(x)", comment));
    await expect(editor.errors).toHaveCount(0);
    await page.screenshot({ path: test.info().outputPath(`${path.basename(name)}.png`) });
  }
});

test("the setting 'pascalc.path' outweighs the program inside", async ({ editor, page }) => {
  await editor.start({ "a.pas": wrong, ".vscode/settings.json": '{"pascalc.path": "/no/such/pascalc"}' });
  await editor.open("a.pas");
  await expect(page.locator(".notification-toast")).toContainText("no program is there");
});
