import { html } from "hono/html";
import { findVessel } from "../../procedures/common/vessels.js";
import type { Slice } from "../../store/database/table.js";
import type { Manifest } from "../../store/manifest/manifests.js";
import { type PortCall, parseCallNumber } from "../../wire/references/reference.js";
import { facts, type Html, type Part } from "../page.js";
import { cargoLink, cargoPath } from "./links.js";
import { figure, paged, section, table } from "./pieces.js";
import { billRow, containerRow } from "./rows.js";
import { callStatus } from "./status.js";
import type { Present, View } from "./view.js";
import { carrier, named, place, progressOf, type Records, user, when } from "./words.js";

interface List {
  readonly name: NonNullable<View["list"]>;
  readonly label: string;
  readonly total: number;
  readonly rows: (slice: Slice) => Record<string, Part>[];
}

export function presentCall(records: Records, view: View): Present | undefined {
  const call = parseCallNumber(view.number);
  if (!call) return undefined;
  const manifests = records.store.manifests.atCall(call);
  const lists = listsOf(records, call).filter(({ total }) => total > 0);
  if (manifests.length + lists.length === 0) return undefined;

  const shown = lists.find(({ name }) => name === view.list) ?? lists[0];
  const tabs = lists.map(({ name, label, total }) => {
    const path = cargoPath(view.number, { ...view, list: name, page: undefined });
    return html`<a href="${path}#list" aria-current="${String(name === shown?.name)}">${label} <span class="muted">${figure(total)}</span></a>`;
  });
  return {
    status: callStatus(manifests),
    sections: [
      section(
        "Call",
        facts({
          Vessel: named(call.vessel, findVessel(records, call.vessel)?.name),
          Port: place(records, call.dischargePort),
          "Port suffix": call.dischargePortSuffix,
        }),
      ),
      ...manifests.map((manifest) => manifestSection(records, manifest)),
      section(
        "Cargo",
        shown && html`<nav class="cargo-tabs" aria-label="Lists">${tabs}</nav>`,
        shown && paged(view, shown.total, (slice) => table(shown.rows(slice))),
      ),
    ],
  };
}

function manifestSection(records: Records, manifest: Manifest): Html | "" {
  const shares = records.store.manifestShares.atCall(manifest).filter((share) => share.carrier === manifest.carrier);
  return section(
    `Manifest of ${manifest.carrier}`,
    facts({
      Carrier: carrier(records, manifest.carrier),
      Voyage: manifest.voyage,
      Arrival: when(manifest.arrivalDate),
      Submitted: when(manifest.submittedAt) || "Not yet",
      "Submitted by": user(records, manifest.submitter),
      "Arrival confirmed": when(manifest.arrivalConfirmedAt),
    }),
    table(
      shares.map(({ operator, billCount, containerCount, dischargedAt }) => ({
        Operator: user(records, operator),
        "B/Ls": figure(billCount),
        Containers: figure(containerCount),
        "Discharged as a whole": when(dischargedAt),
      })),
    ),
  );
}

function listsOf(records: Records, call: PortCall): List[] {
  const { manifestBills, manifestContainers, manifestShares, filings } = records.store;
  const shares = manifestShares.atCall(call);
  const sumOf = (count: "billCount" | "containerCount") => shares.reduce((sum, share) => sum + share[count], 0);
  return [
    {
      name: "bills",
      label: "B/Ls",
      total: sumOf("billCount"),
      rows: (slice) =>
        manifestBills
          .atCall(call, slice)
          .map((entry) => ({ ...billRow(records, entry.billNumber), Discharge: progressOf(entry) })),
    },
    {
      name: "containers",
      label: "Containers",
      total: sumOf("containerCount"),
      rows: (slice) =>
        manifestContainers
          .atCall(call, slice)
          .map((entry) => ({ ...containerRow(records, entry.containerNumber), Discharge: progressOf(entry) })),
    },
    {
      name: "filings",
      label: "Advance filings",
      total: filings.countAtCall(call),
      rows: (slice) =>
        filings.atCall(call, slice).map(({ billNumber, masterBillNumber, filedAt }) => ({
          ...billRow(records, billNumber),
          Master: masterBillNumber && cargoLink(masterBillNumber),
          Filed: when(filedAt),
        })),
    },
  ];
}
