// The languages and examples on offer: the playground's own, and those of a teacher's folder.

import { html } from "./dom";
import type { GrammarName } from "./protocol";
import type { ViewName } from "./state";

interface Entry {
  group: string;
  name: string;
}

export interface Language extends Entry {
  settings: string;
  prelude: string;
}

export interface Example extends Entry {
  file: string;
  program: string;
  language: string;
  lesson?: string;
  view?: ViewName;
  grammar?: GrammarName;
  /** Some text of the program, at whose start the cursor is put. */
  cursor?: string;
}

export interface Catalogue {
  checkerSize: number;
  languages: Language[];
  examples: Example[];
}

/** Turns a saved file into text, by the encoding of some settings. */
export type Decode = (file: Blob, settings: string) => Promise<string>;

/** Returns a file of the playground's folder, or undefined if there is none. */
async function fetchFile(name: string): Promise<Blob | undefined> {
  const response = await fetch(name.split(/[/\\]/).map(encodeURIComponent).join("/"), { cache: "no-cache" });
  // Some hosts answer with a page of their own for whatever they lack.
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
  return response.ok && !isPage ? response.blob() : undefined;
}

async function fetchNeeded(name: string, namedBy: string): Promise<Blob> {
  const file = await fetchFile(name).catch(() => undefined);
  if (file === undefined) {
    throw new Error(`The file '${name}', which ${namedBy} names, is not in the playground's folder.`);
  }
  return file;
}

export async function loadCatalogue(): Promise<Catalogue> {
  return JSON.parse(await (await fetchNeeded("catalogue.json", "index.html")).text()) as Catalogue;
}

/** Returns what some JSON holds, or undefined if it is faulty. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const courseGroup = "This course";

/** Puts first the language and the examples that a teacher has added to the folder. */
export async function addCourse(catalogue: Catalogue, decode: Decode): Promise<void> {
  const [settingsFile, listFile] = await Promise.all([fetchFile("pascalc.json"), fetchFile("examples.json")]);
  let language = "common";
  let settings = "{}";
  let examples: Example[] = [];
  if (settingsFile) {
    settings = await decode(settingsFile, settings);
    // The checker reports faulty settings, once they are in the editor.
    const written = (parsed(settings) as { language?: { name?: unknown; prelude?: unknown } } | undefined)?.language;
    language = typeof written?.name === "string" ? written.name : "this course's";
    const course = { group: courseGroup, name: language, settings, prelude: "" };
    catalogue.languages = [course, ...catalogue.languages.filter((other) => other.name !== language)];
    catalogue.examples.unshift({
      group: courseGroup,
      name: "An empty file",
      file: "program.pas",
      program: "",
      language,
    });
    if (typeof written?.prelude === "string") {
      course.prelude = await decode(await fetchNeeded(written.prelude, "pascalc.json"), settings);
    }
  }
  if (listFile) {
    const files = parsed(await decode(listFile, "{}"));
    if (!Array.isArray(files) || !files.every((file) => typeof file === "string")) {
      throw new Error('The file examples.json must hold a list of names of files, such as ["first.pas", "loops.pas"].');
    }
    examples = await Promise.all(
      files.map(async (path) => {
        const file = path.replace(/.*[/\\]/, "");
        return {
          group: courseGroup,
          name: file,
          file,
          language,
          program: await decode(await fetchNeeded(path, "examples.json"), settings),
        };
      }),
    );
  }
  catalogue.examples.unshift(...examples);
}

/** Fills a menu. Its first option only says that none of the entries is chosen. */
export function fillMenu<E extends Entry>(
  menu: HTMLSelectElement,
  none: string,
  entries: E[],
  onChoose: (entry: E) => void,
): void {
  menu.append(html("option", { value: -1, disabled: true }, none));
  for (const group of new Set(entries.map((entry) => entry.group))) {
    const options = entries.flatMap((entry, i) =>
      entry.group === group ? [html("option", { value: i }, entry.name)] : [],
    );
    menu.append(html("optgroup", { label: group }, ...options));
  }
  menu.addEventListener("change", () => {
    const entry = entries[Number(menu.value)];
    if (entry) {
      onChoose(entry);
    }
  });
}
