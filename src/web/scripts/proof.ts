// What a page says of a proof: how to check, download and cite it, and its argument in words.

import { certificate } from "./certificate.js";
import { Checking, notice } from "./checking.js";
import { type Site, type Step, step } from "./data.js";
import { type Child, type View, button, causeOf, copier, counted, html, link, typeset } from "./dom.js";

/** The seconds that a browser takes for a unit of work. */
const SECONDS_PER_WORK = 2.5e-9;

/** So many steps are told on one page. Each of the others is a link. */
const TOLD = 8;

function size(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function duration(seconds: number): string {
  const rough = (value: number): number => Number(Math.round(value).toPrecision(value < 10 ? 1 : 2));
  if (seconds < 1) return "under a second";
  return `about ${seconds < 90 ? counted(rough(seconds), "second") : counted(rough(seconds / 60), "minute")}`;
}

function save(file: File): void {
  const href = URL.createObjectURL(file);
  html("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function record({ whole: { heavy }, isVerified }: Step): HTMLElement {
  const onFile = `, but for ${counted(heavy, "heavy lemma")} that it had checked before and knew by digest`;
  return html(
    "ul",
    { class: "record" },
    html("li", {}, `lcdcheck accepted it when this site was built${heavy > 0 ? onFile : ""}.`),
    html("li", {}, `The second checker, which is proved sound in Coq, ${isVerified ? "has accepted this statement" : "has no record of this statement"}.`),
  );
}

/** `name` is that of the file, and `address` the one that is cited. */
export function checkSection(site: Site, last: Step, name: string, address: string): Child[] {
  const { bytes, steps, work, branches } = last.whole;
  const file = async (tell: (share: number) => void, signal?: AbortSignal): Promise<File> =>
    new File([await certificate(last, (done) => tell(done / bytes), signal)], `${name}.json`);
  const checking = new Checking();
  const job = { statement: last.statement, branches, files: async (...how: Parameters<typeof file>) => [await file(...how)] };
  const check = button("Check this proof", () => void checking.start(job));
  check.className = "primary";

  const saving = html("div", { role: "status" });
  const download = async (): Promise<void> => {
    try {
      save(await file((share) => saving.replaceChildren(`Fetching the proof: ${Math.floor(100 * share)}%`)));
      saving.replaceChildren();
    } catch (error) {
      saving.replaceChildren(notice("failed", "The certificate was not saved", causeOf(error)));
    }
  };
  const url = `${location.origin}${location.pathname}#${address}`;
  const citation = `${last.sentence} Certificate ${name}, lcdcert ${site.version}, ${url}`;
  const cost = `The certificate has ${counted(steps, "step")} and ${size(bytes)}. Checking it here is likely to take ${duration(work * SECONDS_PER_WORK)}.`;
  return [
    html("h2", {}, "Check it"),
    html("p", { class: "cost" }, cost),
    html("p", { class: "actions" }, check, button("Download the certificate", () => void download())),
    saving,
    checking.box,
    html("p", {}, "Before it reached you:"),
    record(last),
    html("h2", {}, "Cite it"),
    html("p", { class: "citation" }, citation),
    html("p", { class: "actions" }, copier("Copy this line", () => citation)),
  ];
}

/** Tells a step and then those that it rests on, nearest first, as `lcdcert explain` does. */
export async function argumentSection(last: Step): Promise<Child[]> {
  const told = [last];
  const order = [last.name];
  for (let done = 0; done < told.length; ) {
    const names = new Set(told.slice(done).flatMap((own) => own.uses));
    order.push(...[...names].filter((name) => !order.includes(name)));
    done = told.length;
    told.push(...(await Promise.all(order.slice(done, TOLD).map(step))));
  }
  const cited = (name: string): HTMLElement => {
    const node = link(`lemma/${name}`, `(${order.indexOf(name) + 1})`);
    node.title = name;
    return node;
  };
  const item = (own: Step): HTMLElement => {
    const reason = own.reason.map((piece) => (typeof piece === "string" ? typeset(piece) : cited(own.uses[piece] ?? "")));
    const others = own.uses.filter((_, position) => !own.reason.includes(position));
    const details = html("div");
    details.innerHTML = own.details;
    return html(
      "li",
      {},
      html("p", { class: "item" }, own === last ? typeset(own.sentence) : link(`lemma/${own.name}`, typeset(own.sentence))),
      html("p", {}, ...reason, ...(others.length > 0 ? [" It uses", ...others.flatMap((name) => [" ", cited(name)]), "."] : [])),
      details.textContent.trim() && html("details", {}, html("summary", {}, "Details"), details),
    );
  };
  const rest = last.whole.steps - told.length;
  return [
    html("h2", {}, "Why it is true"),
    html("ol", { class: "argument" }, ...told.map(item)),
    rest > 0 && html("p", {}, `The argument has ${counted(rest, "further step")}, to which the numbers lead.`),
    html("p", { class: "hint" }, "Here an [n,k,d] code is one of minimum distance at least d."),
  ];
}

export async function lemmaView(site: Site, last: Step): Promise<View> {
  const title = typeset(last.sentence);
  const check = checkSection(site, last, last.name, `lemma/${last.name}`);
  const columns = [check, await argumentSection(last)].map((column) => html("section", {}, ...column));
  return { title, content: [html("h1", {}, title), html("div", { class: "columns" }, ...columns)] };
}
