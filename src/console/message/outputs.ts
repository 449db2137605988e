import { html } from "hono/html";
import type { Centre } from "../../centre/centre.js";
import type { Destination, Output, Route } from "../../store/centre/outputs.js";
import { badge, type Html, japanese, messagePath } from "../page.js";

const DESTINATIONS: Readonly<Record<Destination, string>> = {
  Q: "the sender",
  Z: "an earlier sender",
  C: "another party",
  K: "the user of a management document",
};

const ROUTES: Readonly<Record<Exclude<Route, "held" | "expired">, string>> = {
  spool: "spool",
  http: "HTTP queue",
  mailbox: "POP3 mailbox",
  smtp: "SMTP",
  email: "e-mail",
  response: "response",
};

const outputPath = ({ id, journalId }: Output): string => `${messagePath(journalId)}/outputs/${id}`;

export const downloadPath = (output: Output): string => `${outputPath(output)}/bytes`;

export function recipientOf({ recipient, destination }: Output): Html {
  return html`<span class="mono">${recipient || "—"}</span> <span class="muted">${DESTINATIONS[destination]}</span>`;
}

export function deliveryOf({ route, delivered }: Output): Html {
  if (route === "expired")
    return html`${badge("warn", "Expired")} <span class="muted">Nobody fetched it in time</span>`;
  if (route === "held") return html`${badge("warn", "Held")} <span class="muted">SYG fetches it</span>`;
  return html`${delivered ? badge("good", "Delivered") : badge("plain", "Waiting")} <span class="muted">${ROUTES[route]}</span>`;
}

export function outputTable({ layouts }: Centre, outputs: readonly Output[]): Html {
  if (outputs.length === 0) return html`<p class="muted">Nothing was sent to anyone.</p>`;
  const rows = outputs.map((output) => {
    const layout = layouts.output(output.outputCode);
    return html`<tr>
      <td><a class="mono" href="${outputPath(output)}">${output.outputCode}</a> ${layout?.title}
        <span class="muted">${layout && japanese(layout.name)}</span></td>
      <td>${recipientOf(output)}</td>
      <td>${deliveryOf(output)}</td>
      <td><a href="${downloadPath(output)}" aria-label="Download ${output.outputCode} to ${output.recipient}">Download</a>
        <span class="muted">${output.bytes.length.toLocaleString("en")} bytes</span></td>
    </tr>`;
  });
  return html`<div class="card flush"><table class="outputs">
    <thead><tr>
      <th scope="col">Output</th><th scope="col">Recipient</th><th scope="col">Delivery</th><th scope="col">Wire file</th>
    </tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
}

export function emailTable(emails: readonly Output[]): Html {
  const rows = emails.map(
    (email) => html`<tr>
      <td class="mono">${email.outputCode}</td>
      <td class="mono">${email.emailAddress}</td>
      <td>${deliveryOf(email)}</td>
      <td><a href="${downloadPath(email)}" aria-label="Download the e-mail to ${email.emailAddress}">Download</a></td>
    </tr>`,
  );
  return html`<div class="card flush"><table class="outputs">
    <thead><tr>
      <th scope="col">Copy of</th><th scope="col">Address</th><th scope="col">Delivery</th><th scope="col">Mail file</th>
    </tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
}
