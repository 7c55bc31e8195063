// Shows the page that the address names.

import { type Address, AddressError, parse } from "./address.js";
import { cellView } from "./cell.js";
import { notice } from "./checking.js";
import { type Site, findStep, site as fetchSite } from "./data.js";
import { type View, button, causeOf, html, link } from "./dom.js";
import { gridView, visited } from "./grid.js";
import { openView, theoremsView } from "./lists.js";
import { type Lookup, lookup } from "./lookup.js";
import { ownView } from "./own.js";
import { plotView } from "./plot.js";
import { lemmaView } from "./proof.js";

const OPENING = "An LCD code meets its dual only in zero. Every bound here has a proof that your browser can check: pick a cell.";

async function viewOf(site: Site, address: Address): Promise<View> {
  switch (address.page) {
    case "home": {
      const [table] = site.tables;
      if (!table) throw new Error("The site has no table.");
      return { ...(await gridView(site, table, html("span", {}, OPENING))), title: "Certified tables of LCD codes" };
    }
    case "grid":
      return gridView(site, address.table);
    case "cell":
      visited.set(address.table.id, [address.n, address.index]);
      return cellView(site, address.table, address.n, address.index);
    case "plot":
      return plotView(site, address.table, address.index);
    case "open":
      return openView(address.table);
    case "theorems":
      return theoremsView(site);
    case "check":
      return ownView();
    case "lemma": {
      const step = await findStep(address.name);
      if (!step) throw new AddressError("There is no lemma of that name.");
      return lemmaView(site, step);
    }
  }
}

function failureView(error: unknown): View {
  const isAddress = error instanceof AddressError;
  const title = isAddress ? "There is no such page" : "This page could not be loaded";
  const way = isAddress ? link("", "Go to the tables") : button("Try again", () => void show());
  return { title, content: [html("h1", {}, title), notice("failed", causeOf(error), "That shows nothing about any code.", way)] };
}

let form: Lookup | undefined;
let latest = 0;

async function show(): Promise<void> {
  const turn = ++latest;
  const old = document.querySelector("main");
  old?.setAttribute("aria-busy", "true");
  let view: View;
  try {
    const site = await fetchSite();
    form ??= lookup(site);
    if (!form.form.isConnected) document.querySelector("nav")?.after(form.form);
    const address = parse(site, location.hash);
    form.follow(address);
    view = await viewOf(site, address);
  } catch (error) {
    view = failureView(error);
  }
  if (turn !== latest) return;
  // The arrow keys go through the tables of the form, so a choice there keeps the focus.
  const isChoosing = document.activeElement instanceof HTMLSelectElement;
  const main = html("main", { tabindex: -1 }, ...view.content);
  old?.replaceWith(main);
  document.title = `${view.title} · lcdcert`;
  if (turn === 1 || isChoosing) return;
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
  view.shown?.();
}

addEventListener("hashchange", () => void show());
void show();
