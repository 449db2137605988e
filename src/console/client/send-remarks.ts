import { sendText } from "../../language/catalogue/console/send.js";
import { element, say, setText } from "./dom.js";
import type { Remark, Review } from "./send-protocol.js";

const wording = ({ code, text }: Remark): string => `${code} ${say(text)}`.trim();

/**
 * Shows each remark at its item, and the others above the buttons.
 * An item that nobody has typed in yet is spared unless `showsAll`, or a new form would be red all over.
 */
export function showReview(form: HTMLFormElement, { bytes, remarks }: Review, showsAll: boolean): void {
  const unplaced = new Set(remarks);
  const take = (name: string | undefined): string =>
    remarks
      .filter((remark) => remark.field === name && unplaced.delete(remark))
      .map(wording)
      .join(" ");

  for (const entry of form.querySelectorAll<HTMLElement>(".form-entry")) {
    const control = element<HTMLInputElement>("input, select", entry);
    const remark = take(control.name);
    const shown = showsAll || control.value || entry.dataset.edited ? remark : "";
    setText(element(".remark", entry), shown);
    control.ariaInvalid = String(Boolean(shown || entry.querySelector(".refusal")));
    showMeasure(entry, control, bytes[control.name] ?? 0);
  }
  for (const repeat of form.querySelectorAll<HTMLElement>(".repeat")) {
    const remark = take(repeat.dataset.next);
    setText(
      element(":scope > .actions > .remark", repeat),
      showsAll && remark ? `${remark} ${say(sendText.needsRow)}` : "",
    );
  }
  setText(element("#general-remarks"), [...unplaced].map(wording).join(" "));
  showVerdict(remarks.length);
}

function showMeasure(entry: HTMLElement, control: HTMLInputElement, used: number): void {
  const counter = entry.querySelector(".bytes");
  if (!counter) return;
  setText(counter, String(used));
  counter.parentElement?.classList.toggle("over", used > Number(entry.dataset.width));
  const suggestion = [...(control.list?.options ?? [])].find(({ value }) => value === control.value);
  setText(element(".meaning", entry), suggestion?.textContent ?? "");
}

function showVerdict(count: number): void {
  const verdict = element("#verdict");
  verdict.className = `badge ${count > 0 ? "warn" : "good"}`;
  setText(verdict, say(count > 0 ? sendText.defects(count) : sendText.passes));
  element("#next-defect").hidden = count === 0;
  setText(element("#send"), say(count > 0 ? sendText.sendAnyway : sendText.send));
}

/** Moves to the defective item after `previous`, or to the first. */
export function focusDefect(form: HTMLFormElement, previous?: Element): void {
  const defective = [
    ...form.querySelectorAll<HTMLElement>('[aria-invalid="true"], .actions:has(> .remark:not(:empty)) > [data-add]'),
  ];
  const isLater = (other: Element) =>
    previous && previous.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = defective.find(isLater) ?? defective[0];
  next?.closest("details")?.setAttribute("open", "");
  next?.focus();
}
