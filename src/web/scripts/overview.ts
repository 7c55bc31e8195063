// The whole triangle in small, with a frame around what the grid shows. Pointing at it moves the grid.

import type { Grid, Shade } from "./data.js";
import { svg } from "./dom.js";

/** `view` is the entry of a square that gives its shade. */
function layer(squares: Grid, shades: Shade[], view: 2 | 3): SVGElement {
  const paths = new Map<string, string>();
  squares.forEach((row, y) =>
    row.forEach((square, x) => {
      const colour = shades[square[view]]?.colour ?? "";
      paths.set(colour, `${paths.get(colour) ?? ""}M${x} ${y}h1v1h-1z`);
    }),
  );
  const shapes = [...paths].map(([colour, d]) => svg("path", { d, fill: `var(--${colour})` }));
  return svg("g", { class: view === 2 ? "status" : "method" }, ...shapes);
}

export function overview(squares: Grid, shades: Shade[], box: HTMLElement): SVGElement {
  const side = squares.length;
  const frame = svg("rect", { class: "frame" });
  const layers = [layer(squares, shades, 2), layer(squares, shades, 3)];
  const picture = svg("svg", { class: "overview", viewBox: `0 0 ${side} ${side}`, "aria-hidden": "true" }, ...layers, frame);
  const follow = (): void => {
    if (box.scrollWidth === 0) return;
    const [across, down] = [side / box.scrollWidth, side / box.scrollHeight];
    const place = { x: box.scrollLeft * across, y: box.scrollTop * down, width: box.clientWidth * across, height: box.clientHeight * down };
    for (const [name, value] of Object.entries(place)) frame.setAttribute(name, String(value));
  };
  box.addEventListener("scroll", follow);
  new ResizeObserver(follow).observe(box);
  const move = (event: PointerEvent): void => {
    if (event.buttons !== 1) return;
    const { left, top, width, height } = picture.getBoundingClientRect();
    box.scrollTo(
      ((event.clientX - left) / width) * box.scrollWidth - box.clientWidth / 2,
      ((event.clientY - top) / height) * box.scrollHeight - box.clientHeight / 2,
    );
  };
  picture.addEventListener("pointerdown", move);
  picture.addEventListener("pointermove", move);
  return picture;
}
