// The files that `site/` writes, and how they are fetched.

export interface Table {
  /** The first part of an address, such as `lcd_3`. */
  id: string;
  name: string;
  field: number;
  symbol: string;
  /** What the index of a cell is: k, or d. */
  letter: string;
  meaning: string;
  longest: number;
}

export interface Shade {
  colour: string;
  sign: string;
  meaning: string;
}

export interface Site {
  version: string;
  buckets: number;
  tables: Table[];
  shades: Shade[];
  programs: Record<number, { entries: string[]; systems: [name: string, around: [string, string]][] }>;
}

/** The last two are positions among the shades. */
export type Square = [lower: number, upper: number, status: number, method: number];

/** Entry n - 1 is the row of length n, and entry i - 1 of that the square of index i. */
export type Grid = Square[][];

export interface Cell {
  /** The last step of its proof. */
  step: string;
  generator: string[];
}

export interface Step {
  name: string;
  statement: string;
  sentence: string;
  /** A number stands for that one of the `uses`. */
  reason: (string | number)[];
  /** Markup that the program has written and escaped. */
  details: string;
  uses: string[];
  /** Whether the checker in Coq has accepted the statement. */
  isVerified: boolean;
  /** Its line in a certificate. A long one is in a file of its own. */
  text?: string;
  bytes: number;
  /** Of the certificate that ends in this step. */
  whole: { claim: string; version: number; steps: number; heavy: number; bytes: number; work: number; branches: number };
}

export interface Theorems {
  table: string;
  k: number;
  lines: { statement: string; address: string; isExact: boolean }[];
}

export class DownloadError extends Error {
  constructor(path: string, cause: string) {
    super(`The file ${path} could not be downloaded: ${cause}.`);
  }
}

/** The path is below the folder of the site. */
export async function download(path: string, signal?: AbortSignal): Promise<Blob> {
  let response: Response;
  try {
    response = await fetch(new URL(`../${path}`, import.meta.url), { signal });
    if (response.ok) return await response.blob();
  } catch {
    throw new DownloadError(path, "the connection failed");
  }
  throw new DownloadError(path, `the server answered with status ${response.status}`);
}

const pathOf = (name: string): string => `data/${name}.json.gz`;

export async function text(name: string, signal?: AbortSignal): Promise<string> {
  const path = pathOf(name);
  const blob = await download(path, signal);
  // Some servers declare the compression, and then the browser has undone it.
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  try {
    if (first === 0x1f) return await new Response(blob.stream().pipeThrough(new DecompressionStream("gzip"))).text();
    const plain = await blob.text();
    if (/^[[{]/.test(plain)) return plain;
  } catch {
    // The same as any other content.
  }
  throw new DownloadError(path, "it arrived damaged");
}

const fetched = new Map<string, Promise<unknown>>();

function json<T>(name: string): Promise<T> {
  let found = fetched.get(name);
  if (!found) {
    found = text(name).then((content): unknown => {
      try {
        return JSON.parse(content);
      } catch {
        throw new DownloadError(pathOf(name), "it arrived damaged");
      }
    });
    found.catch(() => fetched.delete(name));
    fetched.set(name, found);
  }
  return found as Promise<T>;
}

export const site = (): Promise<Site> => json("site");
export const theorems = (): Promise<Theorems[]> => json("theorems");
export const grid = (table: Table): Promise<Grid> => json(`tables/${table.id}`);
export const row = (table: Table, n: number): Promise<Cell[]> => json(`cells/${table.id}-${n}`);

/** FNV-1a, as in `site/steps.rs`. */
function hash(name: string): number {
  return [...name].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5) >>> 0;
}

export async function findStep(name: string): Promise<Step | undefined> {
  const bucket = await json<Record<string, Omit<Step, "name">>>(`steps/${hash(name) % (await site()).buckets}`);
  const found = Object.hasOwn(bucket, name) ? bucket[name] : undefined;
  return found && { ...found, name };
}

/** For a name that another file has given. */
export async function step(name: string): Promise<Step> {
  const found = await findStep(name);
  if (!found) throw new Error(`The step ${name} is missing. The site may have changed meanwhile; reload the page.`);
  return found;
}
