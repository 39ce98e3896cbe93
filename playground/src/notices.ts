import { button, byId, html } from "./dom";

function show(text: string, kind: "news" | "trouble"): HTMLElement {
  const notice = html("p", { class: kind }, html("span", {}, text));
  notice.append(button("×", () => notice.remove(), { "aria-label": "Dismiss" }));
  byId("notices", HTMLElement).replaceChildren(notice);
  return notice;
}

/** Says what was done, for a few seconds. */
export function tell(text: string): void {
  const notice = show(text, "news");
  setTimeout(() => notice.remove(), 5000);
}

/** Says what went wrong, until that is dismissed. */
export function complain(error: unknown): void {
  const text = messageOf(error);
  show(text.charAt(0).toUpperCase() + text.slice(1), "trouble");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
