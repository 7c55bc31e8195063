// Puts the self-contained certificate of a step together.

import { type Step, step, text } from "./data.js";

/** `progress` is told the bytes that are at hand. */
export async function certificate(last: Step, progress: (bytes: number) => void, signal?: AbortSignal): Promise<Blob> {
  const steps = new Map([[last.name, last]]);
  for (let level = [last]; level.length > 0; ) {
    signal?.throwIfAborted();
    const names = new Set(level.flatMap((own) => own.uses).filter((name) => !steps.has(name)));
    level = await Promise.all([...names].map(step));
    for (const own of level) steps.set(own.name, own);
  }

  const ordered = new Set<Step>();
  const place = (own: Step | undefined): void => {
    if (!own || ordered.has(own)) return;
    for (const name of own.uses) place(steps.get(name));
    ordered.add(own);
  };
  place(last);

  let bytes = 0;
  const line = async (own: Step): Promise<string> => {
    const content = own.text ?? (await text(`long/${own.name}`, signal));
    progress((bytes += own.bytes));
    return content;
  };
  const lines = await Promise.all([...ordered].map(line));
  const { version, claim } = last.whole;
  const opening = `{\n  "version": ${version},\n  "claim": ${claim},\n  "proof": [\n    `;
  return new Blob([opening, lines.join(",\n    "), "\n  ]\n}\n"], { type: "application/json" });
}
