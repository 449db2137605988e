import { liveText } from "../../../language/catalogue/console/journal.js";
import { element, say } from "../dom.js";
import { request } from "../request.js";

const POLL_MS = 1000;

const listing = element("#listing");
const rowsOf = (root: ParentNode): Element[] => [...root.querySelectorAll("tbody tr")];

function isInUse(node: Node): boolean {
  const selection = getSelection();
  return node.contains(document.activeElement) || (!!selection?.toString() && selection.containsNode(node, true));
}

/** Rows that stay are not touched. Nothing changes if that would take away the focus or a selection. */
function update(fresh: Element): "live" | "held" {
  const [shown, wanted] = [rowsOf(listing), rowsOf(fresh)];
  const isAmong = (rows: Element[], row: Element): boolean => rows.some((other) => other.isEqualNode(row));
  const gone = shown.filter((row) => !isAmong(wanted, row));
  const added = wanted.filter((row) => !isAmong(shown, row));
  if (gone.length + added.length === 0) return "live";

  const keepsRows = gone.length < shown.length;
  if ((keepsRows ? [...gone, element(".pager", listing)] : [listing]).some(isInUse)) return "held";
  if (keepsRows) {
    for (const row of gone) row.remove();
    element("tbody", listing).prepend(...added);
    element(".pager", listing).replaceWith(element(".pager", fresh));
  } else {
    listing.replaceChildren(...fresh.childNodes);
  }
  for (const row of added) row.animate({ background: ["var(--accent-soft)", "transparent"] }, 2000);
  return "live";
}

async function fetchPage(): Promise<Document> {
  const response = await request(location.pathname + location.search);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

function showRejected(fresh: Element): void {
  const shown = element("#rejected");
  if (!shown.isEqualNode(fresh)) shown.replaceWith(fresh);
}

async function follow(status: HTMLElement, pause: HTMLElement): Promise<never> {
  let isPaused = false;
  const show = (state: "live" | "held" | "paused" | "lost"): void => {
    // A screen reader would repeat a status that is written again.
    if (status.dataset.state === state) return;
    status.dataset.state = state;
    status.textContent = say(liveText[state]);
  };
  pause.hidden = false;
  pause.addEventListener("click", () => {
    isPaused = !isPaused;
    pause.textContent = say(isPaused ? liveText.resume : liveText.pause);
    show(isPaused ? "paused" : "live");
  });

  show("live");
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (isPaused || document.hidden) continue;
    const fresh = await fetchPage().catch(() => undefined);
    if (isPaused) continue;
    show(fresh ? update(element("#listing", fresh)) : "lost");
    if (fresh) showRejected(element("#rejected", fresh));
  }
}

listing.addEventListener("keydown", (event) => {
  const row = document.activeElement?.closest("tr");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  element(".entry-link", next).focus();
});

const status = document.querySelector<HTMLElement>("#live-status");
if (status) await follow(status, element("#pause"));
