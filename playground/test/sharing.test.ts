import { expect } from "@playwright/test";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { builtFolder } from "./build";
import { Site, test, views } from "./site";

function linkTo(json: string): string {
  return `#v1=${deflateSync(json).toString("base64url")}`;
}

test("a link opens afresh with its program, language and view", async ({ site, page, browser }) => {
  await site.open();
  await site.choose("Language", "iso");
  await site.type("program p(output); begin writeln('é') end.");
  await site.show("Tokens");
  await site.press("Copy link");
  await expect(site.notice).toContainText("The link is");

  const other = new Site(await browser.newPage());
  await other.page.goto(page.url());
  await other.expectText("program p(output); begin writeln('é') end.");
  await expect(other.verdict).toContainText("No problems in the iso dialect");
  await expect(other.page.getByRole("listbox", { name: "Tokens" })).toBeVisible();
  await other.page.close();
});

test("a damaged or huge link gets a message, and the text stays", async ({ site, page }) => {
  await site.open();
  await site.paste("begin end.");
  const links = [
    ["#v1=abc", "damaged"],
    [linkTo(" ".repeat(50_000_000)), "more than the playground takes"],
    [linkTo('{"program": 1}'), "damaged"],
    [`#v1=${randomBytes(100_000).toString("base64url")}`, "more than the playground takes"],
  ] as const;
  for (const [fragment, message] of links) {
    await page.goto(site.url + fragment);
    await expect(site.notice).toContainText(message);
    await site.expectText("begin end.");
  }
});

test("markup in a program, a course's name and a link stays text", async ({ site, page }) => {
  const markup = "<script>alert(1)</script><img src=x onerror=alert(2)>";
  const program = `var n: integer; { ${markup} }\nbegin n := '${markup}' end.`;
  const settings = JSON.stringify({ language: { name: markup } });
  site.added.set("pascalc.json", settings);
  await site.open(linkTo(JSON.stringify({ program, settings, prelude: "", view: "tokens", grammar: "language" })));
  await expect(site.verdict).toContainText(markup);
  await site.expectText(program);
  for (const view of views) {
    await site.show(view);
    await expect(page.locator("body script, img[src=x]")).toHaveCount(0);
  }
});

test("a teacher's folder opens with the course's language and examples", async ({ site, page }) => {
  site.added.set("pascalc.json", '{"dialect": "subset", "language": {"name": "Turtle", "prelude": "turtle.pas"}}');
  site.added.set("turtle.pas", "procedure turn(degrees: integer);");
  site.added.set("examples.json", '["week 1/square.pas"]');
  site.added.set("week 1/square.pas", "program square(output); begin turn(90) end.");
  await site.open();
  await site.expectText("program square(output); begin turn(90) end.");
  await expect(site.verdict).toHaveText(/No problems in .*Turtle/);

  site.added.delete("turtle.pas");
  await page.reload();
  await expect(site.notice).toContainText("'turtle.pas', which pascalc.json names, is not in");
});

test("the folder is at most 4.5 MB compressed", () => {
  const sizes = readdirSync(builtFolder).map((name) => gzipSync(readFileSync(join(builtFolder, name))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(4_500_000);
});
