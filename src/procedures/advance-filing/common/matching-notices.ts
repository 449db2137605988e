import type { Outputs } from "../../../generated/layouts.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import { dayOf, type Stamp, timeOf } from "../../../time/stamp.js";
import { isFiler } from "../../common/filers.js";
import type { Draft, Sending, Services } from "../../procedure.js";
import { differsFromMaster, type Judgement } from "./discrepancies.js";
import { filingValues } from "./filing-values.js";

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
        .filter((house) => isFiler(house, user))
        .map((house) => ({ houseBillNumber: house.billNumber, vesselMismatch: differsFromMaster(house, master) })),
    });
  }
}

/** SAS157 tells a master's filer that H has been cleared by a first house. */
export function announceFirstHouses(
  context: Sending<{ houseStatus: "SAS157" }>,
  judgements: readonly Judgement[],
): void {
  for (const { before, after } of judgements) {
    if (before.housesMissing && !after.housesMissing)
      context.send.houseStatus(after.filer, masterNotice(context, after));
  }
}

/** The items that SAS135 and SAS157 share. */
function masterNotice(context: Services, master: Filing): Draft<Outputs["SAS157"]> {
  const { now } = context;
  return {
    ...filingValues(context, master),
    masterBillNumber: master.billNumber,
    noticeDate: dayOf(now),
    noticeTime: timeOf(now),
  };
}
