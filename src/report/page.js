const dialog = document.querySelector("dialog");
const moves = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

dialog.addEventListener("click", (event) => {
  const box = dialog.getBoundingClientRect();
  const inside = box.left <= event.x && event.x <= box.right && box.top <= event.y && event.y <= box.bottom;
  if (event.target === dialog && !inside) dialog.close();
});

for (const triangle of document.querySelectorAll(".triangle")) {
  const table = triangle.querySelector("table");
  const squares = table.querySelectorAll("button");

  // A header sticks to the top of its box, which the page may have scrolled out of view.
  const box = table.parentElement;
  const follow = () => table.rows[0].style.setProperty("--hidden", `${Math.max(0, -box.getBoundingClientRect().top)}px`);
  for (const change of ["scroll", "resize"]) addEventListener(change, follow);

  // A triangle is one stop for the Tab key; the arrow keys move inside it.
  let stop = squares[0];
  for (const square of squares) square.tabIndex = square === stop ? 0 : -1;
  table.addEventListener("focusin", (event) => {
    stop.tabIndex = -1;
    stop = event.target;
    stop.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    const move = moves[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    const cell = event.target.closest("td");
    let [row, column] = [cell.parentElement.rowIndex, cell.cellIndex];
    while (table.rows[row] && table.rows[0].cells[column]) {
      [row, column] = [row + move[0], column + move[1]];
      const next = table.rows[row]?.cells[column]?.querySelector("button");
      if (next) return next.focus();
    }
  });

  table.addEventListener("click", (event) => {
    const names = event.target.closest("button")?.dataset.panels.split(" ");
    if (!names) return;
    const panels = names.map((name) => document.getElementById(name).content.cloneNode(true));
    dialog.lastElementChild.replaceChildren(...panels);
    dialog.showModal();
    dialog.scrollTop = 0;
  });

  // A browser may restore the choice when the page is reloaded.
  const show = () => (triangle.dataset.view = triangle.querySelector(":checked")?.value ?? "status");
  triangle.addEventListener("change", show);
  addEventListener("pageshow", show);
}
