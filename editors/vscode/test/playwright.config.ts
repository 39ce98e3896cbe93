import { defineConfig } from "@playwright/test";

export default defineConfig({
  timeout: 240_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: "list",
  outputDir: "../test-results",
  use: {
    viewport: { width: 1100, height: 800 },
    screenshot: "on",
    launchOptions: { executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" },
  },
});
