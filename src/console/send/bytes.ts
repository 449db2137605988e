import { Hono } from "hono";
import { withPasswords } from "../../centre/credentials.js";
import { InputError } from "../../errors/input-error.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { bytesText, sendText } from "../../language/catalogue/console/send.js";
import { bytesOf } from "../../transports/http/request.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { html } from "../markup.js";
import { type ConsoleParts, type Page, show } from "../page.js";
import { field, prose } from "../pieces.js";
import { fileOfLines } from "./draft.js";
import { submit } from "./submit.js";

const PAGE: Page = {
  title: bytesText.title,
  section: "/send",
  script: "bytes",
  body: html`<div class="heading">
      <h1>${bytesText.title}</h1><a class="button" href="/send">${sendText.open}</a>
    </div>
    <p class="muted">${prose(bytesText.intro)}</p>
    <noscript><p class="notice warn">${frameText.needsScript}</p></noscript>
    <div class="card wire-bytes">
      <form id="paste">
        ${field(bytesText.paste, html`<textarea rows="14" wrap="off" lang="ja" spellcheck="false" autocomplete="off" required></textarea>`)}
        <div class="actions"><button class="primary">${bytesText.sendText}</button><span class="muted">${bytesText.pasteNote}</span></div>
      </form>
      <form id="upload" class="actions">
        ${field(bytesText.file, html`<input type="file" required>`)}<button>${bytesText.sendFile}</button>
      </form>
      <p id="failure" class="notice bad" hidden></p>
    </div>`,
};

export function bytesPages(parts: ConsoleParts): Hono {
  const { centre } = parts;
  function receive(bytes: Buffer, fileName?: string): { page: string } {
    const { layouts, registry } = centre;
    const frames = readFrames(layouts, bytes).map((frame) => withPasswords(layouts, registry, frame));
    if (frames.length === 0) throw new InputError(bytesText.noMessage);
    return submit(parts, frames, fileName);
  }
  return new Hono()
    .get("/send/bytes", (context) => show(context, centre, PAGE))
    .post("/console/send/upload", async (context) =>
      context.json(receive(await bytesOf(context), context.req.query("name"))),
    )
    .post("/console/send/paste", async (context) => {
      // A text box has LF for every line end, and none after the last line.
      const lines = (await context.req.text()).replace(/\n$/, "").split("\n");
      return context.json(receive(fileOfLines(lines).bytes));
    });
}
