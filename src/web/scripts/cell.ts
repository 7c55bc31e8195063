// The page of one cell.

import { type Site, type Table, row, step } from "./data.js";
import { type Child, type View, copier, html, link, typeset } from "./dom.js";
import { plot } from "./plot.js";
import { argumentSection, checkSection } from "./proof.js";

function codeSection(site: Site, table: Table, generator: string[]): Child[] {
  const program = site.programs[table.field];
  if (generator.length === 0 || !program) return [html("h2", {}, "No code"), html("p", {}, "The lower bound 0 needs none.")];
  const list = (word: string): string => `  [${[...word].map((digit) => program.entries[Number(digit)]).join(",")}]`;
  const lists = (): string => `[\n${generator.map(list).join(",\n")}\n]`;
  const copiers = program.systems.map(([name, [before, after]]) => copier(`Copy for ${name}`, () => before + lists() + after));
  const digits = table.field === 4 ? " The digit 2 is ω, and 3 is ω²." : "";
  return [
    html("h2", {}, "The code"),
    html("p", {}, `This matrix generates a code that reaches the lower bound.${digits}`),
    html("pre", { class: "matrix", tabindex: 0 }, generator.join("\n")),
    html("p", { class: "actions" }, ...copiers),
  ];
}

function neighbours(table: Table, n: number, index: number): HTMLElement {
  const moves: [string, number, number][] = [
    ["n − 1", n - 1, index],
    ["n + 1", n + 1, index],
    [`${table.letter} − 1`, n, index - 1],
    [`${table.letter} + 1`, n, index + 1],
  ];
  const valid = moves.filter(([, n, index]) => 1 <= index && index <= n && n <= table.longest);
  const links = valid.map(([label, n, index]) => link(`${table.id}/${n}/${index}`, label));
  return html("p", { class: "actions" }, link(table.id, "In the table"), ...links);
}

export async function cellView(site: Site, table: Table, n: number, index: number): Promise<View> {
  const told = async (): Promise<[string, Child[], Child[]]> => {
    const cell = (await row(table, n))[index - 1];
    if (!cell) throw new Error("The site's data lack this cell.");
    const last = await step(cell.step);
    const name = `${table.id}-${n}-${index}`;
    const check = checkSection(site, last, name, `${table.id}/${n}/${index}`);
    return [typeset(last.statement), [...codeSection(site, table, cell.generator), ...check], await argumentSection(last)];
  };
  const [[title, left, right], figure] = await Promise.all([told(), plot(site, table, index, n)]);
  const isOpen = title.includes("≤");
  return {
    title,
    content: [
      html("h1", {}, title),
      html("p", {}, `${table.symbol}[n,${table.letter}] is ${table.meaning}. `, isOpen ? "This cell is open: both bounds are proved, and the value between them is undecided here." : "This cell is settled."),
      neighbours(table, n, index),
      html(
        "div",
        { class: "columns" },
        html("section", {}, ...left),
        html("section", {}, ...right, html("h2", {}, link(`plot/${table.id}/${index}`, `${table.letter} = ${index} at other lengths`)), figure),
      ),
    ],
  };
}
