// The box that runs the checker and says what came of it. Only a verdict of the worker says "accepted".

import type { Progress, Verdict } from "./checker.js";
import { type Child, button, causeOf, html, typeset } from "./dom.js";
import type { Order, Report } from "./worker.js";

export interface Job {
  /** `tell` takes the share that is downloaded. */
  files(tell: (share: number) => void, signal: AbortSignal): Promise<File[]>;
  /** For a proof from the site: what it must prove, and how many branches it has. */
  statement?: string;
  branches?: number;
}

const NO_VERDICT = "That shows nothing about the claim, either way.";

const HEADINGS: Record<Verdict["kind"], string> = {
  accepted: "Accepted by the checker in your browser",
  rejected: "Not proved: a step does not follow",
  incomplete: "Not proved: a lemma is missing",
  malformed: "Not checked: this could not be read as a certificate",
  undecided: "Undecided: the checker used up its budget",
};

function inWorker(order: Order, tell: (progress: Progress) => void, signal: AbortSignal): Promise<Verdict[]> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  const outcome = new Promise<Verdict[]>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(new Error("cancelled")));
    worker.addEventListener("error", () => reject(new Error("The checker could not be started.")));
    worker.addEventListener("message", ({ data }: MessageEvent<Report>) => {
      if ("progress" in data) tell(data.progress);
      else if ("verdicts" in data) resolve(data.verdicts);
      else reject(new Error(data.failure));
    });
    worker.postMessage(order);
  });
  return outcome.finally(() => worker.terminate());
}

export function notice(kind: string, heading: string, ...rest: Child[]): HTMLElement {
  const lines = rest.filter(Boolean).map((child) => html("p", {}, child));
  return html("div", { class: "notice", "data-kind": kind }, html("p", {}, html("strong", {}, heading)), ...lines);
}

export class Checking {
  private readonly outcome = html("div", { role: "status" });
  private readonly running = html("div");
  private current?: AbortController;
  readonly box = html("div", { class: "checking" }, this.running, this.outcome);

  /** It ends a check that is still running. So does leaving the page. */
  async start(job: Job, hasBudget = true): Promise<void> {
    this.current?.abort();
    const own = (this.current = new AbortController());
    const { signal } = own;
    addEventListener("hashchange", () => own.abort(), { signal });
    const started = performance.now();
    const bar = html("progress", { "aria-label": "Progress" });
    const stage = html("span", {}, "Fetching the proof");
    const clock = html("span");
    const seconds = (): number => (performance.now() - started) / 1000;
    const timer = setInterval(() => clock.replaceChildren(`, ${Math.floor(seconds())} s`), 500);
    const cancel = button("Cancel", () => own.abort());
    this.outcome.replaceChildren();
    this.running.replaceChildren(html("p", { class: "actions" }, bar, html("span", {}, stage, clock), cancel));

    const advance = ({ filesDone, files, branchesDone, branches }: Progress): void => {
      const total = Math.max(branches, job.branches ?? 0);
      if (total > 0) bar.value = branchesDone / total;
      const counts = [files > 1 && `${filesDone} of ${files} files`, total > 0 && `${branchesDone} of ${total} branches`];
      stage.replaceChildren(["Checking", ...counts].filter(Boolean).join(", "));
    };
    let notices: HTMLElement[];
    try {
      const files = await job.files((share) => (bar.value = share), signal);
      signal.throwIfAborted();
      bar.removeAttribute("value");
      stage.replaceChildren("Checking");
      const verdicts = await inWorker({ files, hasBudget }, advance, signal);
      notices = verdicts.map((verdict) => this.told(verdict, job, seconds()));
    } catch (error) {
      notices = [signal.aborted ? notice("cancelled", "Cancelled", NO_VERDICT) : notice("failed", "Not checked", causeOf(error), NO_VERDICT)];
    }
    clearInterval(timer);
    own.abort();
    if (this.current !== own) return;
    this.running.replaceChildren();
    this.outcome.replaceChildren(...notices);
  }

  private told({ file, kind, text, claim }: Verdict, job: Job, seconds: number): HTMLElement {
    const source = job.statement === undefined && html("span", { class: "hint" }, "File: ", html("code", {}, file));
    if (kind !== "accepted") {
      const again = kind === "undecided" && button("Check again, with no budget", () => void this.start(job, false));
      return notice(kind, HEADINGS[kind], source, html("code", {}, text), NO_VERDICT, again);
    }
    if (job.statement !== undefined && claim !== job.statement) {
      return notice("failed", "Not checked", "The site sent a proof of something else. Reload the page.", NO_VERDICT);
    }
    return notice(kind, HEADINGS[kind], typeset(text), source || html("span", { class: "hint" }, `It took ${seconds.toFixed(1)} s.`));
  }
}
