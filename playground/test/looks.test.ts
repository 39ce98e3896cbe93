// Each test leaves its screenshots in test-results, to be looked at.

import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test, views } from "./site";

const screens = [
  { name: "light", colorScheme: "light", viewport: { width: 1280, height: 760 }, example: "gcd" },
  { name: "dark", colorScheme: "dark", viewport: { width: 1280, height: 760 }, example: "Three mistakes at once" },
  { name: "projector", colorScheme: "light", viewport: { width: 1920, height: 1080 }, example: "9-5+2" },
  { name: "phone", colorScheme: "light", viewport: { width: 360, height: 700 }, example: "Three mistakes at once" },
] as const;

for (const { name, colorScheme, viewport, example } of screens) {
  test(`every view fits and passes axe: ${name}`, async ({ site, page }, info) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await site.open();
    await site.choose("Example", example);
    for (const view of views) {
      await site.show(view);
      const { violations } = await new AxeBuilder({ page }).analyze();
      await page.screenshot({ path: info.outputPath(`${view}.png`), fullPage: true });
      expect.soft(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    }
  });
}

// The docs' picture, docs/playground.png, is a copy of this one.
test("pointing at a node marks its text", async ({ site, page }, info) => {
  await page.setViewportSize({ width: 1280, height: 680 });
  await site.open();
  await page.getByRole("treeitem", { name: /mod integer/ }).hover();
  await expect(site.marked).toHaveText("a mod b");
  await page.screenshot({ path: info.outputPath("playground.png") });
});
