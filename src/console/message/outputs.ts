import { frameText } from "../../language/catalogue/console/frame.js";
import { deliveryText, destinationText, messageText, routeText } from "../../language/catalogue/console/message.js";
import type { Text } from "../../language/text.js";
import type { Output } from "../../store/centre/outputs.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { type Html, html } from "../markup.js";
import { downloadPath, outputPath, userPath } from "../paths.js";
import { badge, figure, fullNameOf, headings } from "../pieces.js";

export function outputLink(layouts: Layouts, output: Output): Html {
  const name =
    fullNameOf(layouts.output(output.outputCode)) ?? html`<span class="muted">${messageText.noLayout}</span>`;
  return html`<a class="mono" href="${outputPath(output)}">${output.outputCode}</a> ${name}`;
}

export function recipientOf({ recipient, destination }: Output): Html {
  const user = recipient ? html`<a class="mono" href="${userPath(recipient)}">${recipient}</a>` : "—";
  return html`${user} <span class="muted">${destinationText[destination]}</span>`;
}

export function deliveryOf({ route, delivered }: Output): Html {
  const usual = delivered ? badge("good", deliveryText.delivered) : badge("plain", deliveryText.waiting);
  const state = route === "expired" || route === "held" ? badge("warn", deliveryText[route]) : usual;
  return html`${state} <span class="muted">${routeText[route]}</span>`;
}

export function outputTable(layouts: Layouts, outputs: readonly Output[]): Html {
  if (outputs.length === 0) return html`<p class="muted">${messageText.nothingSent}</p>`;
  const rows = outputs.map(
    (output) => html`<tr>
      <td>${outputLink(layouts, output)}</td>
      <td>${recipientOf(output)}</td>
      <td>${deliveryOf(output)}</td>
      <td>${downloadLink(output, messageText.downloadOutput(output.outputCode, output.recipient))}
        <span class="muted">${messageText.bytes(figure(output.bytes.length))}</span></td>
    </tr>`,
  );
  return listOf(headings("output", "recipient", "delivery", "wireFile"), rows);
}

export function emailTable(emails: readonly Output[]): Html {
  const rows = emails.map(
    (email) => html`<tr>
      <td class="mono">${email.outputCode}</td>
      <td class="mono">${email.emailAddress}</td>
      <td>${deliveryOf(email)}</td>
      <td>${downloadLink(email, messageText.downloadMail(email.emailAddress))}</td>
    </tr>`,
  );
  return listOf(headings("copyOf", "address", "delivery", "mailFile"), rows);
}

const downloadLink = (output: Output, label: Text): Html =>
  html`<a href="${downloadPath(output)}" aria-label="${label}">${frameText.download}</a>`;

const listOf = (head: Html, rows: readonly Html[]): Html =>
  html`<div class="card flush"><table class="outputs">${head}<tbody>${rows}</tbody></table></div>`;
