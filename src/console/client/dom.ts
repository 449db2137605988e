import type { Language, Text } from "../../language/text.js";

/** An element that the page is known to have. */
export function element<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export const language: Language = document.documentElement.lang === "ja" ? "ja" : "en";

export const say = (text: Text): string => text[language];

/** A screen reader would announce the same text again if it were set again. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}
