import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { button, byId, counted, html } from "./dom";
import type { Editor } from "./editor";
import { explain } from "./explanation";
import type { Files } from "./files";
import { complain, messageOf } from "./notices";
import type { Ask, Checked, Problem } from "./protocol";

/** Shows the diagnostics, in the editors and in the list below them. */
export class Problems {
  private readonly verdict = byId("verdict", HTMLElement);
  private readonly list = byId("problems", HTMLElement);

  constructor(
    private readonly files: Files,
    private readonly ask: Ask,
  ) {}

  show({ language, problems, leftOut, notes }: Checked): void {
    const errors = problems.filter((problem) => problem.severity === "error").length;
    const found = Object.entries({ error: errors, warning: problems.length - errors }).filter(([, count]) => count > 0);
    const counts = found.map(([noun, count]) => counted(count, noun)).join(" and ") || "No problems";
    const more = leftOut > 0 ? `, and ${leftOut} more that are not shown,` : "";
    this.setVerdict(`${counts}${more} in ${language}`, errors === 0);
    this.list.replaceChildren(
      ...notes.map((note) => html("li", { class: "warning" }, note)),
      ...problems.map((problem) => this.item(problem)),
    );
    this.underline(problems);
  }

  /** Says why the program could not be checked at all. */
  showFailure(error: unknown): void {
    this.setVerdict("The program was not checked", false);
    this.list.replaceChildren(html("li", { class: "error" }, messageOf(error)));
    this.underline([]);
  }

  private setVerdict(text: string, isRight: boolean): void {
    if (this.verdict.textContent !== text) {
      // A screen reader reads out each change.
      this.verdict.textContent = text;
    }
    this.verdict.className = isRight ? "right" : "wrong";
  }

  private editorOf(problem: Problem): Editor {
    return this.files.editors[problem.inPrelude ? "prelude" : "program"];
  }

  private underline(problems: Problem[]): void {
    for (const editor of [this.files.editors.program, this.files.editors.prelude]) {
      const own = problems.filter((problem) => this.editorOf(problem) === editor);
      editor.view.dispatch(
        setDiagnostics(
          editor.view.state,
          own.map((problem) => this.diagnostic(problem)),
        ),
      );
    }
  }

  private diagnostic(problem: Problem): Diagnostic {
    const { from, to, severity, help } = problem;
    const explaining = { name: "Explain", apply: () => this.explain(problem) };
    const actions = problem.fix.length > 0 ? [{ name: "Apply", apply: this.fixer(problem) }, explaining] : [explaining];
    return { from, to, severity, message: `${problem.message}\n${help}`.trim(), actions };
  }

  private explain(problem: Problem): void {
    explain(this.ask, problem.code).catch(complain);
  }

  /** Returns what makes a fix. It does nothing once the text has changed, since its offsets are then wrong. */
  private fixer(problem: Problem): () => void {
    const { view } = this.editorOf(problem);
    const checked = view.state.doc;
    return () => {
      if (view.state.doc.eq(checked)) {
        view.dispatch({ changes: problem.fix });
        this.goTo(problem);
      }
    };
  }

  private goTo(problem: Problem): void {
    this.files.show(problem.inPrelude ? "prelude" : "program");
    this.editorOf(problem).moveCursor(problem.from);
    this.editorOf(problem).view.focus();
  }

  private item(problem: Problem): HTMLElement {
    const place = `${problem.inPrelude ? "prelude " : ""}${problem.line}:${problem.column}`;
    const help = html("p", { class: "help" }, problem.help, " ");
    if (problem.fix.length > 0) {
      help.append(button("Apply", this.fixer(problem)));
    }
    return html(
      "li",
      { class: problem.severity },
      button(place, () => this.goTo(problem), { class: "link place", "aria-label": `${problem.severity} at ${place}` }),
      html(
        "p",
        {},
        problem.message,
        " ",
        button(problem.code, () => this.explain(problem), { class: "link code", title: "Explain this" }),
      ),
      ...problem.related
        .slice(0, 3)
        .map((related) => html("p", { class: "help" }, `${related.place}: ${related.label}`)),
      help,
    );
  }
}
