// What the part of an address after the # names.

import type { Site, Table } from "./data.js";

export type Address =
  | { page: "home" | "theorems" | "check" }
  | { page: "lemma"; name: string }
  | { page: "grid" | "open"; table: Table }
  | { page: "plot"; table: Table; index: number }
  | { page: "cell"; table: Table; n: number; index: number };

export class AddressError extends Error {}

const FORMS = "A cell has an address such as #lcd/20/8, #hull1/10/5 or #lcd_3/20/7.";

const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function tableOf(site: Site, id: string): Table {
  const wanted = id.replace(/_2$/, "").replace(/^hull0(?=_|$)/, "lcd");
  const table = site.tables.find((own) => own.id === wanted);
  if (!table) throw new AddressError(`There is no table ${quoted(id)} here. ${FORMS}`);
  return table;
}

function number(letter: string, text: string, most: number, beyond = ""): number {
  const value = /^[0-9]{1,10}$/.test(text) ? Number(text) : 0;
  if (1 <= value && value <= most) return value;
  throw new AddressError(`Expected ${letter} from 1 to ${most}, found ${quoted(text)}.${value > most ? beyond : ""}`);
}

export function parse(site: Site, hash: string): Address {
  let text = hash.replace(/^#|\/$/g, "");
  try {
    text = decodeURIComponent(text);
  } catch {
    // It is refused below as it stands.
  }
  const parts = text.toLowerCase().split("/");
  const [first = "", second = "", third = ""] = parts;
  if (parts.length === 1) {
    if (first === "" || first === "theorems" || first === "check") return { page: first || "home" };
    return { page: "grid", table: tableOf(site, first) };
  }
  if (parts.length === 2 && first === "lemma") return { page: "lemma", name: second };
  if (parts.length === 2 && first === "open") return { page: "open", table: tableOf(site, second) };
  if (parts.length !== 3) throw new AddressError(`There is no page ${quoted(text)}. ${FORMS}`);
  if (first === "plot") {
    const table = tableOf(site, second);
    return { page: "plot", table, index: number(table.letter, third, table.longest) };
  }
  const table = tableOf(site, first);
  const command = `lcdcert show ${table.name} N ${table.letter.toUpperCase()} --field ${table.field}`;
  const n = number("n", second, table.longest, ` The command "${command}" bounds a longer cell.`);
  return { page: "cell", table, n, index: number(table.letter, third, n) };
}
