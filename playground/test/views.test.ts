import { expect } from "@playwright/test";
import { test, views } from "./site";

test.beforeEach(({ site }) => site.open());

test("tokens are linked to the text and to their tables", async ({ site, page }) => {
  await site.choose("Example", "715..816");
  const tokens = page.getByRole("listbox", { name: "Tokens" });
  await expect(tokens.getByRole("option", { selected: true })).toContainText("..");
  await site.editor.press("ArrowLeft");
  await expect(tokens.getByRole("option", { selected: true })).toContainText("715");
  await expect(page.getByRole("listbox", { name: "Constants" }).getByRole("option", { selected: true })).toContainText(
    "715",
  );
  await tokens.press("ArrowDown");
  await tokens.press("ArrowDown");
  await expect(site.marked).toHaveText("816");
  await tokens.getByText("..", { exact: true }).first().hover();
  await expect(site.marked).toHaveText("..");
});

test("the syntax tree has types, and folds, moves and zooms", async ({ site, page }) => {
  await site.choose("Example", "9-5+2");
  await site.show("Syntax tree");
  const difference = page.getByRole("treeitem", { name: /- integer/ });
  await difference.hover();
  await expect(site.marked).toHaveText("9-5");
  await difference.click();
  await expect(page.getByRole("treeitem", { name: /9 integer/ })).toHaveCount(0);
  await page.keyboard.press("Space");
  await page.keyboard.press("ArrowDown");
  await expect(site.marked).toHaveText("9");

  // Each frame draws the nodes anew, so the node is found and measured in one step.
  const boxOf = (): Promise<DOMRect> =>
    page.evaluate(() => document.querySelector('[aria-label$="- integer"]')?.getBoundingClientRect() ?? new DOMRect());
  const before = await boxOf();
  await page.mouse.move(1200, 700);
  await page.mouse.down();
  await page.mouse.move(1150, 700, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await boxOf()).x).toBeCloseTo(before.x - 50, 0);
  await site.press("Zoom out");
  await expect.poll(async () => (await boxOf()).width).toBeLessThan(before.width);
});

test("the slider steps through the leftmost derivation", async ({ site, page }) => {
  await site.choose("Example", "9-5+2");
  await site.choose("Grammar", "The textbook's, made LL(1)");
  const slider = page.getByRole("slider");
  await slider.press("Home");
  await expect(page.getByRole("treeitem")).toHaveCount(1);
  await expect(site.marked).toHaveText("program");
  await slider.press("ArrowRight");
  await slider.press("ArrowRight");
  await expect(page.locator(".production")).toContainText("identifier_list →");
  await expect(site.marked).toHaveText("output");
  await expect(page.locator(".node.next")).toContainText("output");
});

test("each x leads to its own scope", async ({ site, page }) => {
  await site.choose("Example", "Scopes");
  const chosen = page.getByRole("listbox", { name: "Symbols" }).getByRole("option", { selected: true });
  await expect(chosen).toContainText("real");
  await chosen.hover();
  await expect(site.marked.first()).toHaveText("x");
  await site.editor.getByText("x", { exact: true }).last().click();
  await expect(chosen).toContainText("integer");
});

test("the grammar is that of the language, with FIRST and FOLLOW", async ({ site, page }) => {
  await site.show("Grammar");
  const rules = page.getByRole("group", { name: "Rules" });
  await expect(rules).toContainText("FOLLOW");
  await expect(rules).not.toContainText("repeat");
  await site.choose("Language", "iso");
  await expect(rules).toContainText("repeat");
});

test("what recovery supposed is marked", async ({ site, page }) => {
  await site.choose("Example", "Three mistakes at once");
  await expect(site.verdict).toContainText("3 errors");
  await expect(page.getByRole("treeitem", { name: /supposed by recovery/ })).toContainText(";");
  await site.show("Tokens");
  await expect(page.getByRole("option", { name: /supposed by recovery/ })).toContainText("5:13");
});

test("every view shows something for a text that is hardly a program", async ({ site, page }) => {
  for (const text of ["", "program p(; var : ; begin if ( then x := ; 'open", "Dear reader, ) ] end end"]) {
    await site.paste(text);
    for (const view of views) {
      await site.show(view);
      await expect(page.locator("#view .view")).toBeVisible();
    }
  }
});

test("the views are reached by keyboard", async ({ site, page }) => {
  await site.editor.focus();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Syntax tree" })).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await site.settled();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("listbox", { name: "Symbols" })).toBeFocused();
});
