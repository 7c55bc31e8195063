// The other end of `checker/lib.rs`.

export interface Verdict {
  file: string;
  kind: "accepted" | "rejected" | "incomplete" | "malformed" | "undecided";
  /** The exit status of `lcdcheck`. */
  status: number;
  /** What is proved, or else why nothing is. */
  text: string;
  /** The statement that was accepted, without remarks. */
  claim?: string;
}

export interface Progress {
  filesDone: number;
  files: number;
  branchesDone: number;
  branches: number;
}

interface Exports {
  memory: WebAssembly.Memory;
  buffer(length: number): number;
  check(hasBudget: number): void;
}

/** Throws if the checker stops without verdicts, as it does on an overflow or out of memory. */
export async function check(
  module: WebAssembly.Module,
  files: Iterable<[name: string, content: Uint8Array]>,
  hasBudget: boolean,
  tell: (progress: Progress) => void,
): Promise<Verdict[]> {
  // An address above 2 GB arrives as a negative number.
  const view = (start: number, length: number): Uint8Array => new Uint8Array(exports.memory.buffer, start >>> 0, length);
  const read = (start: number, length: number): string => new TextDecoder().decode(view(start, length));
  let verdicts = "";
  const page = {
    progress: (filesDone: number, files: number, branchesDone: number, branches: number): void =>
      tell({ filesDone, files, branchesDone, branches }),
    verdicts: (start: number, length: number): void => void (verdicts = read(start, length)),
    panicked: (start: number, length: number): never => {
      throw new Error(read(start, length));
    },
  };
  const exports = (await WebAssembly.instantiate(module, { page })).exports as unknown as Exports;
  for (const [name, content] of files) {
    for (const bytes of [new TextEncoder().encode(name), content]) {
      view(exports.buffer(bytes.length), bytes.length).set(bytes);
    }
  }
  exports.check(Number(hasBudget));
  return JSON.parse(verdicts) as Verdict[];
}
