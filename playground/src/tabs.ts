import { button } from "./dom";

/** A row of tabs, among which the arrow keys move. */
export class Tabs<Name extends string> {
  private readonly tabs = new Map<Name, HTMLButtonElement>();

  constructor(row: HTMLElement, titles: Record<Name, string>, onChoose: (name: Name) => void) {
    const names = Object.keys(titles) as Name[];
    names.forEach((name, i) => {
      const tab = button(titles[name], () => onChoose(name), { role: "tab" });
      tab.addEventListener("keydown", (event) => {
        const neighbours: Partial<Record<string, Name>> = {
          ArrowLeft: names.at(i - 1),
          ArrowRight: names[(i + 1) % names.length],
        };
        const next = neighbours[event.key];
        if (next !== undefined) {
          onChoose(next);
          this.tabs.get(next)?.focus();
        }
      });
      this.tabs.set(name, tab);
      row.append(tab);
    });
  }

  select(chosen: Name): void {
    for (const [name, tab] of this.tabs) {
      tab.ariaSelected = String(name === chosen);
      tab.tabIndex = name === chosen ? 0 : -1;
    }
  }

  rename(name: Name, title: string): void {
    this.tabs.get(name)?.replaceChildren(title);
  }
}
