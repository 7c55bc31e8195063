// Builds elements. A string is always text, and never markup.

export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | undefined>;

function filled<E extends Element>(node: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, String(value));
  }
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function link(address: string, ...children: Child[]): HTMLAnchorElement {
  return html("a", { href: `#${address}` }, ...children);
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const node = html("button", { type: "button" }, label);
  node.addEventListener("click", action);
  return node;
}

/** A button that copies the text, or shows it selected where a page may not use the clipboard. */
export function copier(label: string, text: () => string): HTMLElement {
  const outcome = html("span", { role: "status", class: "hint" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      outcome.replaceChildren(" Copied.");
      setTimeout(() => outcome.replaceChildren(), 3000);
    } catch {
      const area = html("textarea", { readonly: "", rows: 4, "aria-label": "Text to copy" }, text());
      outcome.replaceChildren(" Copy it from here:", area);
      area.select();
    }
  };
  return html("span", {}, button(label, () => void copy()), outcome);
}

/** With the signs that the program writes in ASCII. */
export function typeset(text: string): string {
  return text.replaceAll("<=", "≤").replaceAll(">=", "≥");
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What a page shows, and what it does once it is in the document. */
export interface View {
  title: string;
  content: Child[];
  shown?: () => void;
}
