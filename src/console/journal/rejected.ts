import { Hono } from "hono";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText, rejectedText } from "../../language/catalogue/console/journal.js";
import { messageText } from "../../language/catalogue/console/message.js";
import { stampOfInstant } from "../../time/stamp.js";
import type { Folder } from "../../transports/spool/folder.js";
import { newestRejections, rejectedNames } from "../../transports/spool/rejections.js";
import { type Html, html, type Part } from "../markup.js";
import { visible } from "../message/raw.js";
import { type ConsoleParts, show } from "../page.js";
import { emptyState, figure, prose, table, time } from "../pieces.js";

const LISTED = 100;

export function rejectedLink(folder: Folder | undefined): Part {
  const count = folder ? rejectedNames(folder).length : 0;
  return count > 0 && html`<a class="badge bad" href="/rejected">${journalText.rejectedFiles(count)}</a>`;
}

export function rejectedPages({ centre, rejected }: ConsoleParts): Hono {
  return new Hono().get("/rejected", (context) => {
    const list = (rejected && fileList(rejected)) ?? emptyState(rejectedText.none, prose(rejectedText.whatLandsHere));
    const body = html`<p class="trail"><a href="/">${frameText.journal}</a></p><h1>${rejectedText.title}</h1>${list}`;
    return show(context, centre, { title: rejectedText.title, section: "/", body });
  });
}

/** Their content is not shown: with no header to go by, a password in it could not be masked. */
function fileList(folder: Folder): Html | undefined {
  const total = rejectedNames(folder).length;
  if (total === 0) return undefined;
  const rows = newestRejections(folder, LISTED).map(({ name, size, writtenAt, reason }) => ({
    file: html`<span class="mono" lang="ja">${visible(name)}</span>`,
    reason: html`<span class="wraps">${prose(reason)}</span>`,
    size: messageText.bytes(figure(size)),
    written: time(stampOfInstant(writtenAt)),
  }));
  return html`<p class="muted">${prose(rejectedText.intro(folder.path))} ${total > LISTED && rejectedText.newestOnly(LISTED, total)}</p>
    <div class="card">${table(rows)}</div>`;
}
