import { element } from "../dom.js";
import { request } from "../request.js";
import { focusDefect, showReview } from "../send-remarks.js";
import { enableRows } from "../send-rows.js";

const TYPING_PAUSE_MS = 120;

const form = element<HTMLFormElement>("#draft");
const failure = element("#failure");
const help = element("#help");
const generalHelp = [...help.childNodes];
let showsAll = form.hasAttribute("data-filled");
let edits = 0;
let timer: number | undefined;
let isSending = false;
let lastControl: Element | undefined;

function post(action: "check" | "file" | "submit"): Promise<Response> {
  const body = JSON.stringify({ procedure: form.dataset.procedure, fields: Object.fromEntries(new FormData(form)) });
  return request(`/console/send/${action}`, { method: "POST", body });
}

async function attempt(work: () => Promise<void>): Promise<void> {
  failure.textContent = "";
  await work().catch((error: Error) => {
    failure.textContent = error.message;
  });
}

async function check(): Promise<void> {
  const asked = edits;
  const review = await (await post("check")).json();
  if (asked !== edits) return;
  showReview(form, review, showsAll);
  form.removeAttribute("data-unchecked");
}

/** Makes any answer that is still on its way stale. */
function noteEdit(): void {
  edits++;
  clearTimeout(timer);
  form.setAttribute("data-unchecked", "");
}

function checkSoon(): void {
  noteEdit();
  timer = setTimeout(() => attempt(check), TYPING_PAUSE_MS);
}

async function send(): Promise<void> {
  if (isSending) return;
  isSending = true;
  noteEdit();
  try {
    location.assign((await (await post("submit")).json()).page);
  } catch (error) {
    isSending = false;
    throw error;
  }
}

async function download(): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await post("file")).blob());
  link.download = `${form.dataset.procedure}.txt`;
  link.click();
  URL.revokeObjectURL(link.href);
}

async function showNextDefect(): Promise<void> {
  showsAll = true;
  await check();
  focusDefect(form, lastControl);
}

enableRows(form, (news) => {
  element("#news").textContent = news;
  checkSoon();
});
form.addEventListener("input", (event) => {
  const entry = event.target instanceof Element && event.target.closest<HTMLElement>(".form-entry");
  if (!entry) return;
  entry.dataset.edited = "true";
  entry.querySelector(".refusal")?.remove();
  // Text that an IME is still converting is not yet what its author means.
  if (event instanceof InputEvent && event.isComposing) noteEdit();
  else checkSoon();
});
form.addEventListener("compositionend", checkSoon);
form.addEventListener("focusin", ({ target }) => {
  if (!(target instanceof Element) || target.closest(".send-bar")) return;
  lastControl = target;
  const hint = target.closest(".form-entry")?.querySelector(".hint")?.textContent;
  help.replaceChildren(...(hint ? [hint] : generalHelp));
});
// Enter alone confirms a conversion or a suggestion, so it must not send.
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
  event.preventDefault();
  attempt(send);
});
element("#send").addEventListener("click", () => attempt(send));
element("#download").addEventListener("click", () => attempt(download));
element("#next-defect").addEventListener("click", () => attempt(showNextDefect));
// The Back button may bring this page back just as it was left.
addEventListener("pageshow", ({ persisted }) => {
  if (persisted) isSending = false;
});

await attempt(check);
if (showsAll) focusDefect(form);
