import type { Filing } from "../../store/filings.js";
import { dayOf, type Stamp, timeOf } from "../../time/stamp.js";
import type { Sending } from "../procedure.js";
import { differsFromMaster } from "./discrepancies.js";
import { filingValues } from "./filing-values.js";
import { masterNotice } from "./review.js";

/** SAS135 and SAS148 go out when the master is filed and its houses are complete, whichever comes last. */
export function announceCompletion(
  context: Sending<{ housesCompleted: "SAS135"; masterStatus: "SAS148" }>,
  master: Filing,
): void {
  if (!master.filedAt || !master.housesComplete) return;
  const houseCount = context.store.filings.housesOf(master.billNumber).length;
  context.send.housesCompleted(master.filer, { ...masterNotice(context, master), houseCount });
  announceMasterStatus(context, master);
}

/** SAS148, to each filer of the houses or `to` one user. Each sees only its own houses. */
export function announceMasterStatus(
  context: Sending<{ masterStatus: "SAS148" }>,
  master: Filing,
  { to, deletedAt = "" }: { to?: string; deletedAt?: Stamp } = {},
): void {
  const houses = context.store.filings.housesOf(master.billNumber);
  for (const user of to ? [to] : new Set(houses.map(({ filer }) => filer))) {
    context.send.masterStatus(user, {
      ...filingValues(context, master),
      masterBillNumber: master.billNumber,
      deletionDate: dayOf(deletedAt),
      deletionTime: timeOf(deletedAt),
      houses: houses
        .filter(({ filer, updatedBy }) => filer === user || updatedBy === user)
        .map((house) => ({ houseBillNumber: house.billNumber, vesselMismatch: differsFromMaster(house, master) })),
    });
  }
}
