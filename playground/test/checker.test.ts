import { expect } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkout, command } from "./build";
import { test } from "./site";

for (const [trouble, script] of Object.entries({
  crashed: "pascalc = () => { throw new Error('crash') }",
  stuck: "pascalc = () => { for (;;); }",
})) {
  test(`a ${trouble} check is started again, with the text intact`, async ({ site, page }) => {
    await site.open();
    await site.choose("Language", "common");
    await expect(site.verdict).toContainText("common");
    await Promise.all(page.workers().map((worker) => worker.evaluate(`void (${script})`)));
    await site.type("begin x := 1 end.");
    await site.expectText("begin x := 1 end.");
    await expect(site.notice).toContainText("was started again");
    await expect(page.locator("#problems")).toContainText("'x' is not declared");
  });
}

/** Returns the texts of the settings and the prelude that hold for a file of testdata. */
function languageOf(file: string): { settings: string; prelude: string; preludeName?: string } {
  for (let folder = dirname(file); folder !== checkout; folder = dirname(folder)) {
    if (existsSync(join(folder, "pascalc.json"))) {
      const settings = readFileSync(join(folder, "pascalc.json"), "utf8");
      const preludeName = (JSON.parse(settings) as { language?: { prelude?: string } }).language?.prelude;
      return { settings, preludeName, prelude: preludeName ? readFileSync(join(folder, preludeName), "utf8") : "" };
    }
  }
  return { settings: "{}", prelude: "" };
}

interface Diagnostic {
  severity: string;
  code: string;
  message: string;
  start: { line: number; column: number };
}

test("the page gives the command's diagnostics on each file of testdata", async ({ site, page }, info) => {
  const testdata = join(checkout, "testdata");
  const names = readdirSync(testdata, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".pas"));
  expect(names.length).toBeGreaterThan(40);
  await site.open();
  for (const name of names) {
    // The command gets the file alone too, without the units and include files beside it.
    const program = readFileSync(join(testdata, name));
    const { settings, prelude, preludeName } = languageOf(join(testdata, name));
    const folder = info.outputPath(name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "program.pas"), program);
    writeFileSync(join(folder, "pascalc.json"), settings);
    if (preludeName) {
      writeFileSync(join(folder, preludeName), prelude);
    }
    const printed = spawnSync(command, ["--format=json", "--max-errors=0", "program.pas"], {
      cwd: folder,
      encoding: "utf8",
    });
    const { diagnostics } = JSON.parse(printed.stdout) as { diagnostics: Diagnostic[] };
    const wanted = diagnostics.map((d) => `${d.severity} at ${d.start.line}:${d.start.column} ${d.message} ${d.code}`);

    await site.openFile("pascalc.json", Buffer.from(settings));
    await expect(page.getByRole("textbox", { name: "Settings" })).toBeVisible();
    await site.show("Prelude");
    await site.paste(prelude);
    await site.openFile("program.pas", program);
    await expect(page.getByRole("textbox", { name: "Program" })).toBeVisible();
    if (diagnostics.some((d) => d.code === "nesting-too-deep")) {
      // A browser's stack ends before the command's limit.
      await expect(page.locator("#problems")).toContainText("nested too deeply for a browser");
      continue;
    }
    const shown = (): Promise<string[]> =>
      page
        .locator("#problems .place")
        .evaluateAll((places) =>
          places.map((place) => `${place.ariaLabel ?? ""} ${place.nextSibling?.textContent ?? ""}`),
        );
    await expect.poll(shown, name).toEqual(wanted);
  }
});
