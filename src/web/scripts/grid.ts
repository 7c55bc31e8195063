// A table as a triangle of links. It has the classes of `table --format html`, and so its colours.

import { type Grid, type Shade, type Site, type Table, grid } from "./data.js";
import { type View, html, link } from "./dom.js";
import { overview } from "./overview.js";

/** The cell that each table had last, to which the reader comes back. */
export const visited = new Map<string, [n: number, index: number]>();

/** A large grid is slow to build. */
const built = new Map<string, { section: HTMLElement; at: (n: number, index: number) => HTMLElement | undefined }>();

const VIEWS = [
  { name: "status", entry: 2, label: "what is settled" },
  { name: "method", entry: 3, label: "proof of the upper bound" },
] as const;

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Two numbers show by themselves that a cell is open, so it needs no question mark. */
function shaded(view: string, shade: Shade | undefined): Record<string, string | undefined> {
  return { [`data-${view}`]: shade?.colour, [`data-${view}-sign`]: shade?.sign.replace("?", "") };
}

function legend(squares: Grid, shades: Shade[], { name, entry }: (typeof VIEWS)[number]): HTMLElement {
  const all = squares.flat();
  const items = shades.map((shade, number) => {
    const count = all.filter((square) => square[entry] === number).length;
    return count > 0 && html("li", {}, html("span", { class: "square", ...shaded(name, shade) }, "8"), ` ${shade.meaning} (${count})`);
  });
  return html("ul", { class: `legend ${name}` }, ...items);
}

function build(table: Table, squares: Grid, shades: Shade[]): NonNullable<ReturnType<typeof built.get>> {
  const links = squares.map((row, i) =>
    row.map(([lower, upper, status, method], j) => {
      const value = lower < upper ? `${lower} to ${upper}` : String(lower);
      return html(
        "a",
        {
          class: lower < upper ? "square interval" : "square",
          href: `#${table.id}/${i + 1}/${j + 1}`,
          tabindex: i === 0 ? 0 : -1,
          "aria-label": `${table.symbol}[${i + 1},${j + 1}]: ${value}, ${shades[status]?.meaning}`,
          ...shaded("status", shades[status]),
          ...shaded("method", shades[method]),
        },
        value.replace(" to ", "\n"),
      );
    }),
  );
  const heads = squares.map((_, j) => html("th", { scope: "col" }, String(j + 1)));
  const rows = links.map((row, i) => html("tr", {}, html("th", { scope: "row" }, String(i + 1)), ...row.map((own) => html("td", {}, own))));
  const body = html("table", {}, html("tr", {}, html("th", { scope: "col" }, `n/${table.letter}`), ...heads), ...rows);
  const at = (n: number, index: number): HTMLElement | undefined => links[n - 1]?.[index - 1];

  // The grid is one stop for the Tab key.
  let stop = at(1, 1);
  body.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLAnchorElement)) return;
    stop?.setAttribute("tabindex", "-1");
    (stop = target).setAttribute("tabindex", "0");
  });
  body.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    const cell = stop?.closest("td");
    const line = stop?.closest("tr");
    if (!move || !cell || !line || event.altKey || event.metaKey) return;
    event.preventDefault();
    const within = (value: number, most: number): number => Math.max(1, Math.min(value, most));
    const n = within(line.rowIndex + move[0], table.longest);
    const next = at(n, within(cell.cellIndex + move[1], n));
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });

  const box = html("div", { class: "scroll" }, body);
  const section = html("section", { class: "triangle grid", "data-view": "status" });
  const choice = ({ name, label }: (typeof VIEWS)[number]): HTMLElement => {
    const input = html("input", { type: "radio", name: "view", checked: name === "status" ? "" : undefined });
    input.addEventListener("change", () => (section.dataset.view = name));
    return html("label", {}, input, ` ${label}`);
  };
  const hint =
    "An open cell shows its lower bound and then its upper bound. Proofs were replayed when the site was built, but for heavy lemmas that had been checked before. " +
    "Click the small triangle to move, or use the arrow keys and Enter in the grid.";
  const key = html(
    "div",
    {},
    html("fieldset", {}, html("legend", {}, "Colour by"), ...VIEWS.map(choice)),
    ...VIEWS.map((view) => legend(squares, shades, view)),
  );
  section.append(html("aside", {}, overview(squares, shades, box), key), box, html("p", { class: "hint" }, hint));
  return { section, at };
}

export async function gridView(site: Site, table: Table, opening?: HTMLElement): Promise<View> {
  const squares = await grid(table);
  const own = built.get(table.id) ?? build(table, squares, site.shades);
  built.set(table.id, own);
  const all = squares.flat();
  const open = all.filter(([lower, upper]) => lower < upper).length;
  const title = `${table.symbol}[n,${table.letter}]`;
  const counts = ` The table goes to length ${table.longest}. In it ${(all.length - open).toLocaleString("en")} cells are exact and `;
  return {
    title,
    content: [
      html("h1", {}, `${title}, ${table.meaning}`),
      html("p", {}, opening, counts, link(`open/${table.id}`, `${open.toLocaleString("en")} are open`), "."),
      own.section,
    ],
    shown: () => {
      const last = own.at(...(visited.get(table.id) ?? [0, 0]));
      last?.focus({ preventScroll: true });
      last?.scrollIntoView({ block: "center", inline: "center" });
    },
  };
}
