import { dayOf, timeOf } from "../../../time/stamp.js";
import { lotValues } from "../../export/common/export-cargo.js";
import { arrivedPartsOf } from "../../export/common/lot-parts.js";
import type { Context } from "../../procedure.js";
import { byPosition, type Summary } from "./section.js";

const STATES = { stored: "S", vanned: "V", onTheRoad: "T" } as const;

export function showExportLot(context: Context<"ICG">, summary: Summary): void {
  const { sender, store, refuse, send, page } = context;
  const cargo = store.cargo.get(summary);
  if (cargo.kind !== "export") refuse("notExportCargo");
  const parts = arrivedPartsOf(context, cargo).map((part) => ({
    ...part,
    state: STATES[part.state],
    bondedArea: part.area,
    carryInDate: dayOf(part.carriedInAt),
    carryInTime: timeOf(part.carriedInAt),
  }));
  const list = store.loadedBills.last(cargo);
  const loading = list && store.loadingLists.get(list);
  send.exportLot(sender.code, {
    ...lotValues(context, cargo),
    ...summary,
    loadingListNumber: loading?.listNumber,
    loadedVessel: loading?.vessel,
    confirmationDate: dayOf(loading?.confirmedAt ?? ""),
    parts: page("exportLot", byPosition(parts)),
  });
}
