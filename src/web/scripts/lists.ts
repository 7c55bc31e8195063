// The open cells of a table, and the theorems for every length.

import { type Site, type Table, type Theorems, grid, theorems } from "./data.js";
import { type View, counted, html, link, typeset } from "./dom.js";

export async function openView(table: Table): Promise<View> {
  const rows = (await grid(table)).map((row, i) => {
    const cells = row.map(([lower, upper], j) => ({ lower, upper, index: j + 1 }));
    return { n: i + 1, open: cells.filter(({ lower, upper }) => lower < upper) };
  });
  const line = ({ n, open }: (typeof rows)[number]): HTMLElement => {
    const links = open.map(({ lower, upper, index }) => link(`${table.id}/${n}/${index}`, `[${n},${index}] `, html("b", {}, `${lower}–${upper}`)));
    return html("li", {}, html("strong", {}, `n = ${n}`), html("span", { class: "actions" }, ...links));
  };
  const count = rows.reduce((sum, row) => sum + row.open.length, 0);
  const title = `The open cells of ${table.symbol}[n,${table.letter}]`;
  const words = `Up to length ${table.longest}, the bounds here do not meet in ${counted(count, "cell")}. The literature may have settled some.`;
  const list = html("ul", { class: "open" }, ...rows.filter((row) => row.open.length > 0).map(line));
  return { title, content: [html("h1", {}, title), html("p", {}, words), list] };
}

export async function theoremsView(site: Site): Promise<View> {
  const all = await theorems();
  const dimension = ({ k, lines }: Theorems): HTMLElement => {
    const open = lines.filter((line) => !line.isExact).length;
    const summary = `k = ${k}: ${counted(lines.length, "statement")}, ${open > 0 ? `${open} of them open` : "all exact"}`;
    const items = lines.map((line) => html("li", {}, link(line.address, typeset(line.statement))));
    return html("details", { open: lines.length < 10 ? "" : undefined }, html("summary", {}, summary), html("ul", { class: "theorems" }, ...items));
  };
  const sections = site.tables.flatMap((table) => {
    const own = all.filter((entry) => entry.table === table.id);
    return own.length > 0 ? [html("h2", {}, `${table.symbol}[n,k], ${table.meaning}`), ...own.map(dimension)] : [];
  });
  const title = "Theorems for every length";
  const words = "For a fixed dimension k there is one theorem for each residue class of the length. The few lengths that come before their theorem are listed after them. Each leads to its proof, which you can check here.";
  return { title, content: [html("h1", {}, title), html("p", {}, words), ...sections] };
}
