import type { Outputs } from "../../../generated/layouts.js";
import type { AdvanceNotice } from "../../../store/advance-filing/advance-notices.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import { findVessel } from "../../common/vessels.js";
import type { Draft, Send, Sending, Services } from "../../procedure.js";
import { filingValues } from "./filing-values.js";

const DO_NOT_UNLOAD = "DNU";

/** How a house's notice stands, in SAS144. */
export const NOTICE_STATUS = { inForce: "1", lifted: "2", houseDeleted: "3" } as const;

/** The notice that a B/L is under. DNU on a house holds its master too, since they share containers. */
export function noticeOn(context: Services, billNumber: string): AdvanceNotice | undefined {
  return context.store.advanceNotices.find({ billNumber }) ?? houseStoppingDischarge(context, billNumber);
}

export function houseStoppingDischarge({ store }: Services, billNumber: string): AdvanceNotice | undefined {
  return store.advanceNotices.onHousesOf(billNumber).find(({ noticeCode }) => noticeCode === DO_NOT_UNLOAD);
}

/** The items of SAS111 and SAS112 for a B/L. One that is not filed shows the vessel of its manifest. */
function noticeValues(context: Services, billNumber: string, notice: AdvanceNotice): Draft<Outputs["SAS111"]> {
  const { store, registry } = context;
  const filing = store.filings.find({ billNumber });
  const [bill] = store.manifestBills.ofBill(billNumber);
  const manifest = bill && store.manifests.get(bill);
  const about = filing?.filedAt || !manifest ? filing && filingValues(context, filing) : manifest;
  return {
    vesselName: findVessel(context, about?.vessel ?? "")?.name,
    ...about,
    ...notice.text,
    ...notice,
    billNumber,
    officeName: registry.customsOffices.get(notice.customsOffice)?.name,
  };
}

/** Whoever files a B/L that is under a notice is told of it. */
export function announceNotice(
  context: Sending<{ advanceNotice: "SAS111" }>,
  filing: Filing,
  notice = noticeOn(context, filing.billNumber),
): void {
  if (!notice) return;
  context.send.advanceNotice([filing.filer, ...filing.notifiedUsers], noticeValues(context, filing.billNumber, notice));
}

/** Whoever submits a B/L learns of DNU on its houses. */
export function announceHouseNotices(
  context: Sending<{ advanceNotice: "SAS111" }>,
  bills: readonly ManifestBill[],
): void {
  for (const { billNumber } of bills) {
    const notice = houseStoppingDischarge(context, billNumber);
    if (notice) context.send.advanceNotice(context.sender.code, noticeValues(context, billNumber, notice));
  }
}

/** SAS144 tells a master's filer of the notices on its houses, and of one that has just `ended`. */
export function announceRelatedNotices(
  context: Sending<{ relatedHouseNotices: "SAS144" }>,
  masterBillNumber: string,
  ended?: AdvanceNotice & { readonly noticeStatus: string },
): void {
  const { store, send } = context;
  const inForce = store.advanceNotices.onHousesOf(masterBillNumber);
  const notices = [
    ...(ended ? [ended] : []),
    ...inForce.map((notice) => ({ ...notice, noticeStatus: NOTICE_STATUS.inForce })),
  ];
  const [first] = notices;
  if (!first) return;
  send.relatedHouseNotices(store.filings.find({ billNumber: masterBillNumber })?.filer, {
    ...noticeValues(context, masterBillNumber, first),
    masterBillNumber,
    houses: notices.map((notice) => ({ ...notice.text, ...notice, houseBillNumber: notice.billNumber })),
  });
}

/** The DNU that holds a master only on account of one of its houses. */
export function holdThroughHouse(context: Services, master: string): AdvanceNotice | undefined {
  const own = context.store.advanceNotices.find({ billNumber: master });
  return own?.noticeCode === DO_NOT_UNLOAD ? undefined : houseStoppingDischarge(context, master);
}

/** Sends a notice, or its lifting, to all who have to do with a B/L. */
export function tell(
  context: Services,
  send: Send<Outputs["SAS111"]>,
  billNumber: string,
  notice: AdvanceNotice,
): void {
  send(partiesTo(context, billNumber), noticeValues(context, billNumber, notice));
}

function partiesTo({ store }: Services, billNumber: string): string[] {
  const filing = store.filings.find({ billNumber });
  const manifests = store.manifestBills.ofBill(billNumber).map((bill) => store.manifests.get(bill));
  return [
    ...(filing ? [filing.filer, ...filing.notifiedUsers] : []),
    ...manifests.map(({ submitter, registrant }) => submitter || registrant),
  ];
}
