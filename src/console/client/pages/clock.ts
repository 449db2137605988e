import { element, setText } from "../dom.js";
import { request } from "../request.js";

const POLL_MS = 2000;

/** The clock runs by itself, and programs set it. */
async function showClock(): Promise<void> {
  const { now, fixed } = await (await request("/control/clock")).json();
  element("#now").dataset.stopped = String(fixed);
  for (const reading of document.querySelectorAll<HTMLTimeElement>("#now time, .reading time")) {
    reading.dateTime = `${now}+09:00`;
    setText(reading, now.replace("T", " "));
  }
}

// While the server is away, the last reading stays.
setInterval(() => document.hidden || showClock().catch(() => {}), POLL_MS);
