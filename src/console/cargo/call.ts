import { sectionText } from "../../language/catalogue/console/cargo.js";
import { statusText } from "../../language/catalogue/console/cargo-states.js";
import type { Text } from "../../language/text.js";
import { findVessel } from "../../procedures/common/vessels.js";
import type { Slice } from "../../store/database/table.js";
import type { Manifest } from "../../store/manifest/manifests.js";
import { type PortCall, parseCallNumber } from "../../wire/references/reference.js";
import { type Html, html } from "../markup.js";
import { cargoPath } from "../paths.js";
import { facts, figure, type Labelled, table } from "../pieces.js";
import { cargoLink } from "./links.js";
import { paged, section } from "./pieces.js";
import { billRow, containerRow } from "./rows.js";
import { callStatus } from "./status.js";
import type { Present, View } from "./view.js";
import { carrier, named, place, progressOf, type Records, user, when } from "./words.js";

interface List {
  readonly name: NonNullable<View["list"]>;
  readonly label: Text;
  readonly total: number;
  readonly rows: (slice: Slice) => Labelled[];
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
        sectionText.call,
        facts({
          vessel: named(call.vessel, findVessel(records, call.vessel)),
          port: place(records, call.dischargePort),
          portSuffix: call.dischargePortSuffix,
        }),
      ),
      ...manifests.map((manifest) => manifestSection(records, manifest)),
      section(
        sectionText.cargo,
        shown && html`<nav class="cargo-tabs" aria-label="${sectionText.lists}">${tabs}</nav>`,
        shown && paged(view, shown.total, (slice) => table(shown.rows(slice))),
      ),
    ],
  };
}

function manifestSection(records: Records, manifest: Manifest): Html | "" {
  const shares = records.store.manifestShares.atCall(manifest).filter((share) => share.carrier === manifest.carrier);
  return section(
    sectionText.manifestOf(manifest.carrier),
    facts({
      carrier: carrier(records, manifest.carrier),
      voyage: manifest.voyage,
      arrival: when(manifest.arrivalDate),
      submitted: when(manifest.submittedAt) || statusText.notYet,
      submittedBy: user(records, manifest.submitter),
      arrivalConfirmed: when(manifest.arrivalConfirmedAt),
    }),
    table(
      shares.map(({ operator, billCount, containerCount, dischargedAt }) => ({
        operator: user(records, operator),
        bills: figure(billCount),
        containers: figure(containerCount),
        dischargedWhole: when(dischargedAt),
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
      label: sectionText.bills,
      total: sumOf("billCount"),
      rows: (slice) =>
        manifestBills
          .atCall(call, slice)
          .map((entry) => ({ ...billRow(records, entry.billNumber), discharge: progressOf(entry) })),
    },
    {
      name: "containers",
      label: sectionText.containers,
      total: sumOf("containerCount"),
      rows: (slice) =>
        manifestContainers
          .atCall(call, slice)
          .map((entry) => ({ ...containerRow(records, entry.containerNumber), discharge: progressOf(entry) })),
    },
    {
      name: "filings",
      label: sectionText.filings,
      total: filings.countAtCall(call),
      rows: (slice) =>
        filings.atCall(call, slice).map(({ billNumber, masterBillNumber, filedAt }) => ({
          ...billRow(records, billNumber),
          master: masterBillNumber && cargoLink(masterBillNumber),
          filed: when(filedAt),
        })),
    },
  ];
}
