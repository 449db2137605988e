import { html } from "hono/html";
import { callNumber, type PortCall, type Reference } from "../../wire/references/reference.js";
import type { Html } from "../page.js";

export const KIND_NAMES: Readonly<Record<Reference["kind"], string>> = {
  bill: "B/L",
  awb: "AWB",
  container: "Container",
  call: "Vessel call",
  number: "Number",
};

/** The number is in the query, since a path could not hold one such as `..`. */
export function cargoPath(number: string, view: Readonly<Record<string, string | number | undefined>> = {}): string {
  const query = new URLSearchParams({ number });
  for (const [name, value] of Object.entries(view)) if (value !== undefined) query.set(name, String(value));
  return `/cargo?${query}`;
}

export const cargoLink = (number: string): Html => html`<a class="mono" href="${cargoPath(number)}">${number}</a>`;

export const callLink = (call: PortCall): Html | "" =>
  call.vessel && call.dischargePort ? cargoLink(callNumber(call)) : "";
