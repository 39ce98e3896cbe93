import { loadCatalogue } from "./catalogue";
import { loadChecker } from "./checker";
import { byId } from "./dom";
import { complain } from "./notices";
import { Playground } from "./playground";

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark =
    style.colorScheme === "" ? matchMedia("(prefers-color-scheme: dark)").matches : style.colorScheme === "dark";
  style.colorScheme = isDark ? "light" : "dark";
}

async function main(): Promise<void> {
  byId("theme", HTMLButtonElement).addEventListener("click", switchTheme);
  if (location.protocol === "file:") {
    throw new Error(
      "A browser runs the playground only from a web server. Try 'python3 -m http.server --bind 127.0.0.1' in its folder.",
    );
  }
  const catalogue = await loadCatalogue();
  const progress = byId("progress", HTMLProgressElement);
  const checker = await loadChecker(catalogue.checkerSize, (share) => (progress.value = share));
  await new Playground(checker, catalogue).start();
}

main()
  .catch(complain)
  .finally(() => byId("loading", HTMLElement).remove());
