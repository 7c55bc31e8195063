// The form that leads to a cell, a plot or a table.

import type { Address } from "./address.js";
import type { Site, Table } from "./data.js";
import { button, html } from "./dom.js";

export interface Lookup {
  form: HTMLFormElement;
  /** Shows the choices of a page. */
  follow(address: Address): void;
}

export function lookup(site: Site): Lookup {
  const fields = [...new Set(site.tables.map((table) => table.field))];
  const field = html("select", { name: "field" }, ...fields.map((order) => html("option", { value: order }, `GF(${order})`)));
  const kind = html("select", { name: "table" });
  const number = (name: string): HTMLInputElement => html("input", { name, type: "number", min: 1, inputmode: "numeric" });
  const [n, index] = [number("n"), number("index")];
  const letter = html("span", {}, "k");
  let page: Address["page"] = "home";

  const offer = (name: string): Table | undefined => {
    const tables = site.tables.filter((table) => table.field === Number(field.value));
    const chosen = tables.find((table) => table.name === name) ?? tables[0];
    kind.replaceChildren(...tables.map((table) => html("option", { value: table.name, title: table.meaning }, table.name.toUpperCase())));
    kind.value = chosen?.name ?? "";
    letter.replaceChildren(chosen?.letter ?? "");
    return chosen;
  };
  const id = (): string => offer(kind.value)?.id ?? "";
  for (const choice of [field, kind]) {
    choice.addEventListener("change", () => {
      const table = id();
      if (page === "home" || page === "grid") location.hash = table;
      if (page === "open") location.hash = `open/${table}`;
    });
  }

  const plot = button("Plot", () => {
    index.required = true;
    if (index.reportValidity()) location.hash = `plot/${id()}/${index.value}`;
    index.required = false;
  });
  const labels = [html("label", {}, "Table ", kind), html("label", {}, "Field ", field), html("label", {}, "n ", n), html("label", {}, letter, " ", index)];
  const form = html("form", { class: "lookup", role: "search" }, ...labels, html("button", { class: "primary" }, "Look up"), plot);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    n.required = index.required = n.value !== "" || index.value !== "";
    if (form.reportValidity()) location.hash = n.required ? `${id()}/${n.value}/${index.value}` : id();
    n.required = index.required = false;
  });
  offer("");

  const follow = (address: Address): void => {
    page = address.page;
    const table = "table" in address ? address.table : page === "home" ? site.tables[0] : undefined;
    if (table) field.value = String(table.field);
    if (table) offer(table.name);
    if ("n" in address) n.value = String(address.n);
    if ("index" in address) index.value = String(address.index);
  };
  return { form, follow };
}
