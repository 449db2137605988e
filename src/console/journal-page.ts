import { Hono } from "hono";
import { html } from "hono/html";
import { type ConsoleParts, messagePath, page } from "./page.js";

export function journalPages({ centre: { store } }: ConsoleParts): Hono {
  return new Hono().get("/", (context) => {
    const entries = store.journal.list({ limit: 50, newestFirst: true });
    const items = entries.map(({ id, procedure }) => html`<li><a href="${messagePath(id)}">${procedure}</a></li>`);
    return context.html(page({ title: "Journal", section: "/", body: html`<h1>Journal</h1><ul>${items}</ul>` }));
  });
}
