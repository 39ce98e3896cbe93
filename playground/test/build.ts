import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const checkout = join(import.meta.dirname, "../..");
export const builtFolder = join(checkout, "dist/playground");
export const command = join(checkout, "bin/pascalc");

/** Builds the playground, and the command that it is compared with. */
export default function build(): void {
  execFileSync("go", ["run", "./playground", "--build-only"], { cwd: checkout, stdio: "inherit" });
  execFileSync("go", ["build", "-o", command, "./cmd/pascalc"], { cwd: checkout, stdio: "inherit" });
}
