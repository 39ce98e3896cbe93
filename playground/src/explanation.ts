import { button, byId, html } from "./dom";
import type { Ask } from "./protocol";

/** Opens the catalogue's entry for a code. */
export async function explain(ask: Ask, code: string): Promise<void> {
  const entry = await ask("explain", { code });
  const dialog = byId("explanation", HTMLDialogElement);
  const example = (title: string, program: string): HTMLElement[] =>
    program === "" ? [] : [html("h3", {}, title), html("pre", { tabindex: 0 }, program)];
  dialog.replaceChildren(
    button("Close", () => dialog.close()),
    html("h2", { id: "explained" }, code, " ", html("small", {}, entry.severity)),
    ...entry.text.split("\n\n").map((paragraph) => html("p", {}, paragraph)),
    ...example(`Wrong, in the dialect ${entry.dialect}`, entry.wrong),
    ...example("Right", entry.right),
  );
  dialog.showModal();
}
