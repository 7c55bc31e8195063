// The values of one index against the length, beside those of linear codes.

import { type Grid, type Site, type Table, grid } from "./data.js";
import { type View, html, link, svg } from "./dom.js";

interface Point {
  n: number;
  lower: number;
  upper: number;
}

const HEIGHT = 300;
const MARGIN = { left: 34, right: 12, top: 10, bottom: 36 };

function column(squares: Grid, index: number): Point[] {
  return squares.flatMap((row, i) => {
    const square = row[index - 1];
    return square ? [{ n: i + 1, lower: square[0], upper: square[1] }] : [];
  });
}

/** The largest dimensions that reach distance d, from a table of distances. */
function dimensions(squares: Grid, d: number): Point[] {
  const last = (row: Grid[number], end: 0 | 1): number => row.reduce((k, square, i) => (square[end] >= d ? i + 1 : k), 0);
  return squares.map((row, i) => ({ n: i + 1, lower: last(row, 0), upper: last(row, 1) })).slice(d - 1);
}

function ticks(least: number, most: number, count: number): number[] {
  const gap = [1, 2, 5, 10, 20, 50].find((own) => (most - least) / own <= count) ?? 100;
  const first = Math.ceil(least / gap);
  return Array.from({ length: Math.floor(most / gap) - first + 1 }, (_, i) => (first + i) * gap);
}

export async function plot(site: Site, table: Table, index: number, marked?: number, widest = 600): Promise<HTMLElement> {
  const lin = site.tables.find((own) => own.name === "lin" && own.field === table.field && own !== table);
  const [own, linear] = await Promise.all([grid(table), lin ? grid(lin) : []]);
  const points = column(own, index);
  const beside = (table.letter === "d" ? dimensions : column)(linear.slice(0, table.longest), index);
  const width = Math.min(widest, document.body.clientWidth);
  const top = Math.max(...[...points, ...beside].map((point) => point.upper), 1);
  const x = (n: number): number => MARGIN.left + ((n - index + 0.5) / points.length) * (width - MARGIN.left - MARGIN.right);
  const y = (value: number): number => HEIGHT - MARGIN.bottom - (value / top) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const stairs = (all: Point[], end: "lower" | "upper"): string[] =>
    all.flatMap((point) => [-0.5, 0.5].map((side) => `${x(point.n + side)},${y(point[end])}`));
  const radius = Math.min(3, 0.45 * (x(1) - x(0)));

  const mark = ({ n, lower, upper }: Point): SVGElement =>
    svg(
      "a",
      { href: `#${table.id}/${n}/${index}`, tabindex: -1 },
      svg("title", {}, `${table.symbol}[${n},${index}]: ${lower < upper ? `${lower} to ${upper}` : lower}`),
      svg("rect", { class: n === marked ? "here" : "strip", x: x(n - 0.5), width: x(1) - x(0), y: y(top), height: y(0) - y(top) }),
      lower < upper && svg("line", { class: "gap", x1: x(n), x2: x(n), y1: y(lower), y2: y(upper), "stroke-width": radius }),
      svg("circle", { class: "value", cx: x(n), cy: y(lower), r: radius }),
    );
  const quantity = table.letter === "d" ? "dimension" : "distance";
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, width, role: "img", "aria-label": `The best ${quantity} against n, for ${table.letter} = ${index}` },
    ...ticks(0, top, 7).flatMap((value) => [
      svg("line", { class: "rule", x1: MARGIN.left, x2: width - MARGIN.right, y1: y(value), y2: y(value) }),
      svg("text", { x: MARGIN.left - 6, y: y(value) + 4, "text-anchor": "end" }, String(value)),
    ]),
    ...ticks(index, table.longest, width / 60).map((n) => svg("text", { x: x(n), y: y(0) + 16, "text-anchor": "middle" }, String(n))),
    svg("text", { x: (MARGIN.left + width) / 2, y: HEIGHT - 3, "text-anchor": "middle" }, "length n"),
    ...points.map(mark),
    lin && svg("polygon", { class: "linear", points: [...stairs(beside, "lower"), ...stairs(beside, "upper").reverse()].join(" ") }),
  );
  const key = (kind: string, words: string): HTMLElement => html("li", {}, html("span", { class: `key ${kind}` }), words);
  const legend = html(
    "ul",
    { class: "legend" },
    key("value", `the best ${quantity} that a code here has`),
    key("gap", "up to the upper bound"),
    lin && key("linear", "the bounds for any linear code"),
  );
  return html("figure", { class: "plot" }, picture, html("figcaption", {}, legend));
}

export async function plotView(site: Site, table: Table, index: number): Promise<View> {
  const title = `${table.symbol}[n,${index}] against n`;
  const others = [index - 1, index + 1].filter((own) => 1 <= own && own <= table.longest);
  const links = others.map((own) => link(`plot/${table.id}/${own}`, `${table.letter} = ${own}`));
  return {
    title,
    content: [
      html("h1", {}, title),
      html("p", {}, `${table.symbol}[n,${table.letter}] is ${table.meaning}. A point leads to its cell.`),
      html("p", { class: "actions" }, link(table.id, "The table"), ...links),
      await plot(site, table, index, undefined, 1000),
    ],
  };
}
