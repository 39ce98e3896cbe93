import { defineConfig } from "@playwright/test";

export default defineConfig({
  globalSetup: "./build.ts",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 1,
  reporter: "list",
  outputDir: "../test-results",
  projects: [
    { name: "page", testMatch: "*.test.ts" },
    { name: "bench", testMatch: "*.bench.ts" },
  ],
  use: {
    viewport: { width: 1280, height: 760 },
    screenshot: "on",
    launchOptions: { executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" },
  },
});
