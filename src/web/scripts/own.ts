// The page on which a reader checks files of their own. Nothing here sends anything.

import { Checking } from "./checking.js";
import { type View, html } from "./dom.js";

const isProofFile = (file: File): boolean => /\.(json|json\.gz|part)$/i.test(file.name);

async function filesOf(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) return [await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (batch.length === 0) return files.filter(isProofFile);
    files.push(...(await Promise.all(batch.map(filesOf))).flat());
  }
}

/** The checker finds a lemma by its name alone. */
function unambiguous(files: File[]): File[] {
  const names = new Set<string>();
  for (const { name } of files) {
    if (names.has(name)) throw new Error(`Two files have the name "${name}". Give only one of them.`);
    names.add(name);
  }
  if (files.every(({ name }) => name.endsWith(".part"))) throw new Error("No certificate is among the files.");
  return files;
}

export function ownView(): View {
  const checking = new Checking();
  const start = (files: Promise<File[]>): void => void checking.start({ files: () => files.then(unambiguous) });
  const picker = (label: string, takesFolder: boolean): HTMLElement => {
    const input = html("input", { type: "file", multiple: "", webkitdirectory: takesFolder ? "" : undefined });
    input.addEventListener("change", () => {
      const files = [...(input.files ?? [])];
      if (files.length > 0) start(Promise.resolve(takesFolder ? files.filter(isProofFile) : files));
      // The same file may be chosen again once it is mended.
      input.value = "";
    });
    return html("label", { class: "picker" }, label, input);
  };
  const pickers = html("p", { class: "actions" }, picker("Choose files", false), picker("Choose a folder", true));
  const zone = html("div", { class: "drop" }, html("p", {}, "Drop a certificate here, with its lemmas and parts if it has any."), pickers);
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    const ofItem = (item: DataTransferItem): Promise<File[]> => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? filesOf(entry) : Promise.resolve(file ? [file] : []);
    };
    start(Promise.all([...(event.dataTransfer?.items ?? [])].map(ofItem)).then((lists) => lists.flat()));
  });
  const title = "Check a certificate of your own";
  const words = "The checker runs in your browser, and the files never leave it. It is the program lcdcheck, with the same budget of work for each file.";
  return { title, content: [html("h1", {}, title), html("p", {}, words), zone, checking.box] };
}
