import type { Extension } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { byId } from "./dom";
import { Editor } from "./editor";
import type { FileName, Sources } from "./protocol";
import { Tabs } from "./tabs";

export interface FileEvents {
  onEdit(): void;
  onCursor(offset: number): void;
}

/** The left side: an editor for each of the three texts, one of which is in sight. */
export class Files {
  readonly editors: Record<FileName, Editor>;
  private readonly tabs: Tabs<FileName>;
  private name = "program.pas";
  private shown: FileName = "program";

  constructor(assistance: Extension, events: FileEvents) {
    const edits = EditorView.updateListener.of((update) => {
      if (update.docChanged) {
        events.onEdit();
      }
    });
    const moves = EditorView.updateListener.of((update) => {
      if (update.selectionSet && !update.docChanged) {
        events.onCursor(update.state.selection.main.head);
      }
    });
    const preludeHint =
      'Declarations and headings that every program sees.\nName this file in pascalc.json: "language": {"prelude": "prelude.pas"}';
    this.editors = {
      program: new Editor("Program", [edits, moves, assistance, placeholder("Type a program, or choose an example.")]),
      settings: new Editor("Settings", [edits, EditorView.lineWrapping]),
      prelude: new Editor("Prelude", [edits, placeholder(preludeHint)]),
    };
    const titles = { program: this.name, settings: "pascalc.json", prelude: "Prelude" };
    this.tabs = new Tabs(byId("files", HTMLElement), titles, (name) => this.show(name));
    byId("editors", HTMLElement).append(this.editors.program.view.dom);
    this.tabs.select("program");
  }

  get sources(): Sources {
    const { program, settings, prelude } = this.editors;
    return { program: program.text, settings: settings.text, prelude: prelude.text };
  }

  get programName(): string {
    return this.name;
  }

  set programName(name: string) {
    this.name = name;
    this.tabs.rename("program", name);
  }

  show(name: FileName): void {
    if (name !== this.shown) {
      byId("editors", HTMLElement).replaceChildren(this.editors[name].view.dom);
    }
    this.shown = name;
    this.tabs.select(name);
  }

  /** Downloads the text that is in sight. */
  save(): void {
    const link = document.createElement("a");
    link.download = { program: this.name, settings: "pascalc.json", prelude: "prelude.pas" }[this.shown];
    link.href = URL.createObjectURL(new Blob([this.editors[this.shown].text]));
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
