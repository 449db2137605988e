import { callNumber, type PortCall } from "../../wire/references/reference.js";
import { type Html, html } from "../markup.js";
import { cargoPath } from "../paths.js";

export const cargoLink = (number: string): Html => html`<a class="mono" href="${cargoPath(number)}">${number}</a>`;

export const callLink = (call: PortCall): Html | "" =>
  call.vessel && call.dischargePort ? cargoLink(callNumber(call)) : "";
