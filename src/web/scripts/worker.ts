// Runs one check away from the page, which can end it at any time.

import { type Progress, type Verdict, check } from "./checker.js";
import { DownloadError, download } from "./data.js";
import { causeOf } from "./dom.js";

export interface Order {
  files: File[];
  hasBudget: boolean;
}

export type Report = { progress: Progress } | { verdicts: Verdict[] } | { failure: string };

/** One byte more than the checker takes, so that it can say so. */
const MOST_BYTES = 2 ** 27 + 1;
const QUIET_MS = 100;

const report = (message: Report): void => postMessage(message);

async function run({ files, hasBudget }: Order): Promise<Verdict[]> {
  const module = await WebAssembly.compile(await (await download("checker.wasm")).arrayBuffer());
  const contents: [string, Uint8Array][] = [];
  for (const file of files) contents.push([file.name, new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer())]);
  let told = -Infinity;
  return check(module, contents, hasBudget, (progress) => {
    if (performance.now() - told < QUIET_MS) return;
    told = performance.now();
    report({ progress });
  });
}

addEventListener("message", (event: MessageEvent<Order>) => {
  run(event.data).then(
    (verdicts) => report({ verdicts }),
    (error) => report({ failure: error instanceof DownloadError ? error.message : `The checker stopped: ${causeOf(error)}` }),
  );
});
