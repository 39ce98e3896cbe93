// What the first release of the page made. These texts are never updated, since users keep them.

import { expect } from "@playwright/test";
import { type Site, test } from "./site";

const program = "program kept(output);\nbegin\n  shout('é')\nend.\n";
const link =
  "#v1=eJw1j0sOwjAMRK8SeUOREBLbcgQ2HMAbk1ppROpG-cCi6oE4BxfDVcPOM37yjBeIaXaJJuj_k3lyLN1cS6zleEV5sPOCYkwe1ewO38_hiMIynFHgBJlL8eKyHlgQBk-BbUHoDYLPM8JJh0DiKjnebIWEJt6Jm0aZO2VLYSdj4lCHtm3iHCkjrKuGNWcva3moiVst2xs7UtoKK_fy_FaozE-WrHr7a6KkVggXWH_i71Mo";
const storage =
  '{"program":"program kept(output);\\nbegin\\n  shout(\'é\')\\nend.\\n","settings":"{\\"dialect\\": \\"iso\\", \\"language\\": {\\"name\\": \\"Kept Pascal\\", \\"prelude\\": \\"prelude.pas\\"}}","prelude":"procedure shout(c: char);\\n","view":"tokens","grammar":"ll1","file":"kept.pas"}';

async function expectRestored(site: Site): Promise<void> {
  await site.expectText(program);
  await expect(site.verdict).toContainText("No problems in Kept Pascal");
  await expect(site.page.getByRole("listbox", { name: "Tokens" })).toBeVisible();
}

test("a link of the first release opens whole", async ({ site, page }) => {
  await page.goto(site.url + link);
  await expectRestored(site);
});

test("what the first release stored opens whole", async ({ site, page }) => {
  await page.addInitScript((stored) => {
    if (localStorage.length === 0) {
      localStorage.setItem(`pascalc ${new URL(".", location.href).pathname}`, stored);
    }
  }, storage);
  await page.goto(site.url);
  await expectRestored(site);
});
