import { encodeDefectiveEucJp, UNREADABLE } from "../../encoding/encodings.js";
import { itemText } from "../../language/catalogue/console/message.js";
import { byteCutter, byteWidth, illegalCharacter, trimPadding } from "../../wire/characters.js";
import { type Html, html } from "../markup.js";

const NOT_PLAIN = /([^ -~])/u;
/** These would hide, or rearrange the text around them. */
const INVISIBLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

const codePointOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

export function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => `⟨${codePointOf(character)}⟩`);
}

/** A column for each byte in any font, with the padding shown, and whatever goes beyond `width` set apart. */
export function rawText(text: string, width = byteWidth(text)): Html {
  const cut = byteCutter(text);
  // The cut moves back rather than halve a character.
  const end = cut(0, width) + cut(width) === text ? width : width - 1;
  const [within, beyond] = [cut(0, end), cut(end)];
  const content = trimPadding(within);
  const padding = within.slice(content.length);
  return html`${columns(content)}${padding && html`<span class="padding">${padding}</span>`}${beyond && html`<span class="beyond" title="${itemText.beyondWidth}">${columns(beyond)}</span>`}`;
}

function columns(text: string): (Html | string)[] {
  return text.split(NOT_PLAIN).map((part, index) => {
    if (index % 2 === 0) return part;
    const size = byteWidth(part) === 2 ? "wide" : "narrow";
    if (!illegalCharacter(part, "j")) return html`<span class="${size}">${part}</span>`;
    const shown = part.replace(INVISIBLE, UNREADABLE);
    return html`<span class="${size} illegal" title="${itemText.illegal(codePointOf(part))}">${shown}</span>`;
  });
}

export function rawHex(text: string): string {
  return encodeDefectiveEucJp(text)
    .toString("hex")
    .toUpperCase()
    .replace(/..(?!$)/g, "$& ");
}
