import { Hono } from "hono";
import * as z from "zod";
import type { Centre } from "../centre/centre.js";
import { frameText } from "../language/catalogue/console/frame.js";
import { usersText } from "../language/catalogue/console/journal.js";
import { roleText } from "../language/catalogue/terms.js";
import type { Output } from "../store/centre/outputs.js";
import { queryOf } from "../transports/http/request.js";
import { pageOf } from "./journal/paging.js";
import { code, id, journalPath } from "./journal/view.js";
import { html } from "./markup.js";
import { deliveryOf, outputLink } from "./message/outputs.js";
import { type ConsoleParts, type Page, show } from "./page.js";
import { messagePath, pathWith, userPath } from "./paths.js";
import { facts, figure, givenName, type Labelled, pager, table, time } from "./pieces.js";

const userView = z.object({ code, before: id, after: id });

export function userPages({ centre }: ConsoleParts): Hono {
  return new Hono().get("/users", (context) => {
    const view = queryOf(context, userView);
    return show(context, centre, view.code ? receivedPage(centre, view.code, view) : usersPage(centre));
  });
}

function usersPage({ registry, store }: Centre): Page {
  const rows = [...registry.users.values()].map(({ code, name, role }) => {
    const { total, waiting } = store.outputs.countsFor(code);
    return {
      user: html`<a class="mono" href="${userPath(code)}">${code}</a>`,
      name: givenName(name),
      role: roleText[role],
      outputs: figure(total),
      waiting: figure(waiting),
    };
  });
  const body = html`<h1>${frameText.users}</h1>
    <p class="muted">${usersText.intro}</p>
    <div class="card">${table(rows)}</div>`;
  return { title: frameText.users, section: "/users", body };
}

function receivedPage(centre: Centre, code: string, view: z.infer<typeof userView>): Page {
  const user = centre.registry.users.get(code);
  const { rows, newer, older } = pageOf((range) => centre.store.outputs.receivedBy(code, range), view);
  const title = usersText.receivedBy(code);
  const body = html`<p class="trail"><a href="/users">${frameText.users}</a> / ${code}</p>
    <div class="heading">
      <h1>${title}</h1>
      <div class="actions">
        <a class="button" href="${journalPath({ sender: code })}">${usersText.sentBy}</a>
        <a class="button" href="${pathWith("/sequence", { sender: code })}">${frameText.sequence}</a>
      </div>
    </div>
    ${facts({ name: user ? givenName(user.name) : usersText.unlisted, role: user && roleText[user.role] })}
    <div class="card">${table(rows.map((output) => outputRow(centre, output))) || usersText.nothing}</div>
    ${pager(frameText.pages, [frameText.newer, newer && userPath(code, newer)], [frameText.older, older && userPath(code, older)])}`;
  return { title, section: "/users", body };
}

function outputRow({ layouts, store }: Centre, output: Output): Labelled {
  const { id, procedure, sender, receivedAt } = store.journal.get({ id: output.journalId });
  return {
    output: outputLink(layouts, output),
    causedBy: html`<a href="${messagePath(id)}">#${id} ${procedure}</a> <span class="mono muted">${sender}</span>`,
    delivery: deliveryOf(output),
    time: time(receivedAt),
  };
}
