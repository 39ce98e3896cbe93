import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

const extension = path.resolve(__dirname, "..");

/** Packs the extension with the program inside, as a release does. */
function pack(): string {
  const bin = path.join(extension, "out", "bin");
  execFileSync("go", ["build", "-o", `${bin}/`, "./cmd/pascalc"], { cwd: path.join(extension, "../..") });
  try {
    execFileSync("npm", ["run", "package"], { cwd: extension, stdio: "pipe" });
  } finally {
    fs.rmSync(bin, { recursive: true });
  }
  return path.join(extension, "pascalc.vsix");
}

/** A VS Code window on a new folder. */
export class Editor {
  constructor(
    private readonly page: Page,
    private readonly address: string,
    private readonly folder: string,
  ) {}

  /** Puts files into the folder, and opens the window on it. */
  async start(files: Record<string, string>): Promise<void> {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
      fs.writeFileSync(path.join(this.folder, name), text);
    }
    await this.page.goto(`${this.address}?folder=${this.folder}`);
    await expect(this.page.locator(".explorer-item").first()).toBeVisible({ timeout: 90_000 });
  }

  /** Opens a file by its name, as Ctrl+P does. */
  async open(name: string): Promise<void> {
    await this.choose(name, path.basename(name));
    await expect(this.page.locator(".tab.active")).toContainText(path.basename(name));
  }

  /** Runs a command of the palette. */
  async run(command: string): Promise<void> {
    await this.choose(`>${command}`, command);
  }

  private async choose(text: string, label: string): Promise<void> {
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+p");
      await this.page.locator(".quick-input-box input").fill(text, { timeout: 3000 });
      await expect(this.page.locator(".quick-input-list .focused")).toContainText(label, { timeout: 5000 });
    }).toPass();
    await this.page.keyboard.press("Enter");
  }

  /** Saves the active file until the one on disk has a text. */
  async expectSaved(name: string, text: string): Promise<void> {
    await expect
      .poll(async () => {
        await this.page.keyboard.press("Control+s");
        return fs.readFileSync(path.join(this.folder, name), "utf8");
      })
      .toBe(text);
  }

  get errors(): Locator {
    return this.page.locator(".editor-instance .squiggly-error");
  }
}

/** A test with an editor. One code-server, with nothing set but what keeps dialogs away, serves all. */
export const test = base.extend<{ editor: Editor }, { server: { address: string; home: string } }>({
  server: [
    async ({}, use) => {
      const home = fs.mkdtempSync(path.join(os.tmpdir(), "pascalc-editor-"));
      const env = { ...process.env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
      const extensions = `--extensions-dir=${home}/extensions`;
      execFileSync("code-server", [extensions, "--install-extension", pack()], { env });
      const settings = { "workbench.startupEditor": "none", "chat.disableAIFeatures": true, "extensions.autoCheckUpdates": false };
      fs.mkdirSync(path.join(home, "code-server/User"), { recursive: true });
      fs.writeFileSync(path.join(home, "code-server/User/settings.json"), JSON.stringify(settings));
      const flags = ["--auth=none", "--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
      const server = spawn("code-server", [extensions, ...flags], { env: { ...env, EXTENSIONS_GALLERY: "{}" }, detached: true });
      let log = "";
      server.stdout.on("data", (data: Buffer) => (log += data.toString()));
      const listening = /listening on (http:\S+)/;
      await expect.poll(() => log).toMatch(listening);
      await use({ address: listening.exec(log)?.[1] ?? "", home });
      if (server.pid !== undefined) {
        process.kill(-server.pid, "SIGKILL");
      }
      fs.rmSync(home, { recursive: true, maxRetries: 5 });
    },
    { scope: "worker", timeout: 300_000 },
  ],
  editor: async ({ page, server }, use) => {
    await use(new Editor(page, server.address, fs.mkdtempSync(path.join(server.home, "course-"))));
  },
});
