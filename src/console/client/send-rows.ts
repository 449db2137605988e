import { sendText } from "../../language/catalogue/console/send.js";
import { element, say } from "./dom.js";

const ROW = ".repeat-row";

const rowsOf = (repeat: Element): HTMLElement[] => [...repeat.querySelectorAll<HTMLElement>(`:scope > ol > ${ROW}`)];
const addButtonOf = (repeat: Element): HTMLButtonElement => element(":scope > .actions > [data-add]", repeat);

/** Lets the buttons of repetitions add and remove rows. `onChange` is told what happened, in words. */
export function enableRows(form: HTMLFormElement, onChange: (news: string) => void): void {
  renumber(form);
  form.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("[data-add], [data-remove]") : null;
    const repeat = button?.closest<HTMLElement>(".repeat");
    if (!button || !repeat) return;

    const removed = button.hasAttribute("data-remove") && button.closest<HTMLElement>(ROW);
    const row = removed ? (removed.nextElementSibling ?? removed.previousElementSibling) : addRow(form, repeat);
    if (removed) removed.remove();
    renumber(form);
    (row?.querySelector("input") ?? addButtonOf(repeat)).focus();
    const news = removed ? sendText.rowRemoved : sendText.rowAdded;
    onChange(say(news(repeat.dataset.title ?? "", rowsOf(repeat).length)));
  });
}

function addRow(form: HTMLFormElement, repeat: HTMLElement): Element | null {
  const list = element(":scope > ol", repeat);
  const template = element<HTMLTemplateElement>(`template[data-row="${repeat.dataset.template}"]`, form);
  list.append(template.content.cloneNode(true));
  return list.lastElementChild;
}

/** Names each control for the place that its row has now, and keeps the buttons within the limits. */
function renumber(form: HTMLFormElement): void {
  // Outer repetitions come first in the document, so a row's place can build on that of the row around it.
  for (const repeat of form.querySelectorAll<HTMLElement>(".repeat")) {
    const { min, max, title = "" } = repeat.dataset;
    const rows = rowsOf(repeat);
    const outer = placeOf(repeat);
    for (const [index, row] of rows.entries()) {
      row.dataset.place = `${outer}[${index + 1}]`;
      row.firstElementChild?.setAttribute("aria-label", `${title} ${index + 1}`);
      const remove = element<HTMLButtonElement>(":scope > [data-remove]", row);
      remove.ariaLabel = say(sendText.removeRow(title, index + 1));
      remove.disabled = rows.length <= Number(min);
    }
    addButtonOf(repeat).disabled = rows.length >= Number(max);
    element(":scope > legend .row-count", repeat).textContent = say(sendText.rowCount(rows.length, Number(max)));
    repeat.dataset.next = `${repeat.dataset.first}`.replace("[]", `${outer}[${rows.length + 1}]`);
  }
  for (const field of form.querySelectorAll<HTMLElement>(".form-entry")) {
    const control = element<HTMLInputElement>("input, select", field);
    control.name = field.dataset.path + placeOf(field);
    const notes = element(".entry-notes", field);
    notes.id = `notes:${control.name}`;
    control.setAttribute("aria-describedby", notes.id);
  }
}

function placeOf(inner: Element): string {
  return inner.closest<HTMLElement>(ROW)?.dataset.place ?? "";
}
