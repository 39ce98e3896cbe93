import { assistance } from "./assistance";
import { addCourse, fillMenu, type Catalogue, type Example, type Language } from "./catalogue";
import { Checker, coalesced } from "./checker";
import { byId, showText } from "./dom";
import { Files } from "./files";
import { complain, tell } from "./notices";
import { Problems } from "./problems";
import { fileNames, type Ask, type Sources } from "./protocol";
import { Stages } from "./stages";
import { fragmentOf, keep, kept, longestText, stateOf, toBase64, type State } from "./state";

/** Joins the two sides, the menus and the buttons. */
export class Playground {
  private readonly ask: Ask;
  private readonly files: Files;
  private readonly problems: Problems;
  private readonly stages: Stages;
  private readonly exampleMenu = byId("example", HTMLSelectElement);
  private readonly languageMenu = byId("language", HTMLSelectElement);
  private edits = 0;
  /** True while a state is put in place that the user has not made. It must not displace the kept one. */
  private isOpening = false;
  private canKeep = true;

  constructor(
    checker: WebAssembly.Module,
    private readonly catalogue: Catalogue,
  ) {
    // The views have a worker of their own, so that a large tree never holds up the diagnostics.
    const asker = (name: string): Ask => {
      const worker = new Checker(checker, name, () =>
        tell("The checker stopped, and was started again. Your text is as it was."),
      );
      return (question, more) => worker.ask(question, { ...this.files.sources, ...more });
    };
    this.ask = asker("editor");
    this.files = new Files(assistance(this.ask), {
      onEdit: () => this.onEdit(),
      onCursor: (offset) => this.stages.follow(offset),
    });
    this.problems = new Problems(this.files, this.ask);
    const { program } = this.files.editors;
    const source = {
      ask: asker("views"),
      mark: program.mark.bind(program),
      moveCursor: program.moveCursor.bind(program),
      cursor: () => program.cursor,
    };
    this.stages = new Stages(source, () => this.onChange());
  }

  async start(): Promise<void> {
    await addCourse(this.catalogue, (file, settings) => this.decode(file, settings)).catch(complain);
    fillMenu(this.exampleMenu, "Your own program", this.catalogue.examples, (example) => this.loadExample(example));
    fillMenu(this.languageMenu, "Your own settings", this.catalogue.languages, (language) =>
      this.loadLanguage(language),
    );
    this.wireButtons();
    this.restore();
    await this.openLink().catch(complain);
    addEventListener("hashchange", () => void this.openLink().catch(complain));
  }

  private get state(): State {
    return { ...this.files.sources, view: this.stages.view, grammar: this.stages.grammar };
  }

  private wireButtons(): void {
    const picker = byId("file", HTMLInputElement);
    const actions: Record<string, () => Promise<void> | void> = {
      fix: () => this.rewrite("fix", "There is no repair that is sure."),
      format: () => this.rewrite("format", "The program is laid out already."),
      open: () => picker.click(),
      save: () => this.files.save(),
      share: () => this.share(),
    };
    for (const [id, action] of Object.entries(actions)) {
      byId(id, HTMLButtonElement).addEventListener("click", () => void Promise.resolve(action()).catch(complain));
    }
    picker.addEventListener("change", () => {
      const file = picker.files?.[0];
      picker.value = ""; // The same file may be chosen again.
      if (file) {
        this.openFile(file).catch(complain);
      }
    });
  }

  private onEdit(): void {
    this.edits++;
    this.check();
    this.stages.refreshSoon();
    this.onChange();
  }

  /** Brings the menus, the address and the kept state up to date. */
  private onChange(): void {
    const { state } = this;
    const isInEditor = (text: string, shown: string): boolean => text.replace(/\r\n?/g, "\n") === shown;
    const language = this.catalogue.languages.findIndex(
      (l) => isInEditor(l.settings, state.settings) && isInEditor(l.prelude, state.prelude),
    );
    const example = this.catalogue.examples.findIndex((e) => isInEditor(e.program, state.program));
    this.languageMenu.value = String(language);
    this.exampleMenu.value = String(example);
    if (this.isOpening) {
      return;
    }
    if (location.hash !== "") {
      // The link no longer says what is here.
      history.replaceState(null, "", location.pathname + location.search);
    }
    if (
      !keep({ ...state, language: this.catalogue.languages[language]?.name, file: this.files.programName }) &&
      this.canKeep
    ) {
      this.canKeep = false;
      complain("This browser does not let the playground keep your text. Save it before you leave.");
    }
  }

  // An answer about an older text is dropped. The edit has asked for another check.
  private readonly check = coalesced(async () => {
    const edits = this.edits;
    try {
      const checked = await this.ask("check");
      if (edits !== this.edits) {
        return;
      }
      this.problems.show(checked);
      const colours = await this.ask("colours");
      if (edits === this.edits) {
        this.files.editors.program.colour(colours);
      }
    } catch (error) {
      this.problems.showFailure(error);
    }
  });

  private load(sources: Partial<Sources>): void {
    const isFirst = this.edits === 0; // There is nothing to go back to.
    for (const name of fileNames) {
      const text = sources[name];
      if (text !== undefined) {
        this.files.editors[name].replace(text, !isFirst);
      }
    }
  }

  private loadLanguage({ settings, prelude }: Language): void {
    this.load({ settings, prelude });
  }

  private loadProgram(sources: Partial<Sources>, name: string, lesson = ""): void {
    this.files.programName = name;
    this.files.show("program");
    this.load(sources);
    showText(byId("lesson", HTMLElement), lesson);
  }

  private loadExample(example: Example): void {
    const language = this.catalogue.languages.find(({ name }) => name === example.language);
    this.loadProgram({ ...language, program: example.program }, example.file, example.lesson);
    this.files.editors.program.moveCursor(example.program.indexOf(example.cursor ?? ""));
    this.stages.show(example.view ?? this.stages.view, example.grammar ?? "language");
    this.onChange();
  }

  private loadState(state: State, name = "program.pas"): void {
    this.loadProgram(state, name);
    this.stages.show(state.view, state.grammar);
  }

  private opening(action: () => void): void {
    this.isOpening = true;
    action();
    this.isOpening = false;
  }

  /** Shows what was here last, or else the first example. */
  private restore(): void {
    const last = kept();
    const language = this.catalogue.languages.find(({ name }) => name === last?.language);
    const first = this.catalogue.examples[0];
    if (last) {
      this.opening(() => this.loadState({ ...last, ...language }, last.file));
    } else if (first) {
      this.opening(() => this.loadExample(first));
    }
  }

  private async openLink(): Promise<void> {
    if (location.hash !== "") {
      const state = await stateOf(location.hash);
      this.opening(() => this.loadState(state));
    }
  }

  private async share(): Promise<void> {
    history.replaceState(null, "", await fragmentOf(this.state));
    try {
      await navigator.clipboard.writeText(location.href);
      tell("The link is copied.");
    } catch {
      tell("The link is in the address bar. Copy it from there.");
    }
  }

  private async decode(file: Blob, settings: string): Promise<string> {
    const tooLarge = new Error(
      `This file has more than the ${longestText.toLocaleString("en")} characters that the playground takes.`,
    );
    const mostBytesPerCharacter = 3;
    if (file.size > longestText * mostBytesPerCharacter) {
      throw tooLarge;
    }
    const text = await this.ask("decode", { settings, bytes: toBase64(new Uint8Array(await file.arrayBuffer())) });
    if (text.length > longestText) {
      throw tooLarge;
    }
    return text;
  }

  private async openFile(file: File): Promise<void> {
    const text = await this.decode(file, this.files.sources.settings);
    if (file.name.endsWith(".json")) {
      this.files.show("settings");
      this.load({ settings: text });
    } else {
      this.loadProgram({ program: text }, file.name);
    }
  }

  private async rewrite(question: "fix" | "format", ifUnchanged: string): Promise<void> {
    const edits = this.edits;
    const text = await this.ask(question);
    this.files.show("program");
    if (edits !== this.edits) {
      tell("The text has changed meanwhile, so it is left as it is.");
    } else if (text === this.files.sources.program) {
      tell(ifUnchanged);
    } else {
      this.load({ program: text });
    }
  }
}
