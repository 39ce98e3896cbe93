// What the tests share: a web server for the built folder, and a user's ways with the page.

import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { builtFolder } from "./build";

/** The playground is served below a path, as on a course's site. */
const folder = "/courses/compilers/";
const contentTypes: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export const views = ["Tokens", "Parse tree", "Syntax tree", "Symbols", "Grammar"];

export class Site {
  /** The files that a teacher has added, by name. */
  readonly added = new Map<string, string | Buffer>();
  url = "";

  constructor(readonly page: Page) {}

  get verdict(): Locator {
    return this.page.locator("#verdict");
  }

  get notice(): Locator {
    return this.page.getByRole("status");
  }

  get editor(): Locator {
    return this.page.getByRole("textbox");
  }

  /** What is marked in the editor, as the other side is pointed at. */
  get marked(): Locator {
    return this.page.locator(".marked");
  }

  async open(fragment = ""): Promise<void> {
    await this.page.goto(this.url + fragment);
    await expect(this.verdict).not.toHaveText("Not checked yet");
    await this.settled();
  }

  async settled(): Promise<void> {
    await expect(this.page.locator("#view")).toHaveAttribute("aria-busy", "false");
  }

  async choose(menu: "Example" | "Language" | "Grammar", label: string): Promise<void> {
    await this.page.getByRole("combobox", { name: menu }).selectOption({ label });
    await this.settled();
  }

  async show(tab: string): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
    await this.settled();
  }

  async press(button: string): Promise<void> {
    await this.page.getByRole("button", { name: button, exact: true }).click();
  }

  /** Replaces the editor's text, key by key. */
  async type(text: string): Promise<void> {
    await this.paste("");
    await this.page.keyboard.type(text, { delay: 15 });
  }

  async paste(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.insertText(text);
  }

  async openFile(name: string, buffer: Buffer): Promise<void> {
    const chooser = this.page.waitForEvent("filechooser");
    await this.press("Open");
    await (await chooser).setFiles({ name, buffer, mimeType: "text/plain" });
  }

  async expectText(text: string): Promise<void> {
    await expect.poll(async () => (await this.editor.locator(".cm-line").allTextContents()).join("\n")).toBe(text);
  }
}

/** Every test also fails if the page throws, opens an alert, or asks anything of another place. */
export const test = base.extend<{ site: Site }>({
  site: async ({ page, context }, use) => {
    const site = new Site(page);
    const server = createServer((request, response) => {
      const name = decodeURIComponent(request.url ?? "").slice(folder.length) || "index.html";
      response.setHeader("Content-Type", contentTypes[extname(name)] ?? "application/octet-stream");
      Promise.resolve(site.added.get(name) ?? readFile(join(builtFolder, name))).then(
        (content) => response.end(content),
        () => response.writeHead(404).end(),
      );
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`;

    const troubles: string[] = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("dialog", (dialog) => troubles.push(`alert: ${dialog.message()}`));
    context.on("request", (request) => {
      if (!request.url().startsWith(site.url)) {
        troubles.push(`request: ${request.url()}`);
      }
    });
    await use(site);
    server.closeAllConnections();
    server.close();
    expect(troubles).toEqual([]);
  },
});
