import type { Filing } from "../../../store/advance-filing/filings.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import { isFilerOrNotified } from "../../common/filers.js";
import { isInJapan } from "../../common/ports.js";
import type { Context } from "../../procedure.js";
import { exemptionOf } from "../common/cargo-discrepancies.js";
import { kindOf } from "../common/filing-status.js";
import { isSameSailing } from "../common/sailing.js";
import { type Change, type EnteredBill, refuseAny } from "./link-input.js";

const isHouse = ({ filing }: EnteredBill): boolean => Boolean(filing?.masterBillNumber);

/** What AMR and MFR have registered for a B/L. */
function oceanRecordsOf(bill: EnteredBill): (Filing | ManifestBill)[] {
  return [...(bill.filing && !isHouse(bill) ? [bill.filing] : []), ...bill.listings];
}

/** 4(1)(A). A B/L that nobody has registered is left to the checks that say so. */
export function checkSender(context: Context<"BLL">, change: Change): void {
  const { sender, registry } = context;
  const isRegistered = ({ filing, listings }: EnteredBill): boolean => Boolean(filing) || listings.length > 0;
  const before = change.before.filter(isRegistered);
  const after = change.after.filter(isRegistered);

  if (sender.role === "carrier") {
    const isForeign = (bill: EnteredBill): boolean =>
      isHouse(bill) || oceanRecordsOf(bill).some(({ carrier }) => carrier !== sender.carrier);
    refuseAny(context, "beforeOfOtherCarrier", before, isForeign);
    refuseAny(context, "afterOfOtherCarrier", after, isForeign);
  } else if (sender.role === "agent") {
    const isServed = ({ carrier, dischargePort }: Filing | ManifestBill): boolean =>
      !isInJapan(dischargePort) || registry.isAgentOf(sender, carrier, dischargePort);
    if (!after.flatMap(oceanRecordsOf).some(isServed)) refuseAny(context, "noAgency", after);
  } else {
    const isForeign = ({ filing }: EnteredBill): boolean =>
      !filing?.masterBillNumber || !isFilerOrNotified(filing, sender.code);
    refuseAny(context, "beforeOfOtherFiler", before, isForeign);
    refuseAny(context, "afterOfOtherFiler", after, isForeign);
  }
}

/** 4(4)(A) */
export function checkFilings(context: Context<"BLL">, { before, after }: Change): void {
  const { store, refuse } = context;
  const originals = before.map(({ filing, index }) => filing ?? refuse("beforeNotFiled", index));
  refuseAny(context, "underNotice", before, (bill) => store.advanceNotices.find(bill));
  refuseAny(context, "houseUnderNotice", before, (bill) => store.advanceNotices.onHousesOf(bill.billNumber).length);

  if (before.some(isHouse)) {
    refuseAny(context, "afterNotAHouse", after, (bill) => !isHouse(bill));
  } else {
    refuseAny(context, "afterUnknown", after, (bill) => oceanRecordsOf(bill).length === 0);
    if (after.some(({ filing }) => filing)) refuseAny(context, "partlyFiled", after, ({ filing }) => !filing);
  }

  const differs = (other: Filing | undefined, isAlike: (one: Filing, other: Filing) => boolean): boolean =>
    other !== undefined && !originals.every((original) => isAlike(original, other));
  const haveSameFlag = (one: Filing, other: Filing): boolean => one.masterFlag === other.masterFlag;
  const areSameKind = (one: Filing, other: Filing): boolean => kindOf(context, one) === kindOf(context, other);
  refuseAny(context, "masterFlagDiffers", after, ({ filing }) => differs(filing, haveSameFlag));
  refuseAny(context, "cargoKindDiffers", after, ({ known }) => differs(known, areSameKind));
  refuseAny(context, "sailingDiffers", after, ({ known }) => differs(known, isSameSailing));
}

/** 4(5)(A) */
export function checkCargo(context: Context<"BLL">, { before, after }: Change): void {
  const { store, refuse } = context;
  if (before.some(isHouse)) return;
  const replaced = before.filter(({ billNumber }) => !after.some((bill) => bill.billNumber === billNumber));
  refuseAny(context, "beforeOnManifest", replaced, (bill) => store.cargo.find(bill));

  for (const { billNumber, index, listings } of after) {
    const cargo = store.cargo.find({ billNumber });
    if (!cargo) continue;
    if (listings.some(({ dischargedAt }) => dischargedAt)) refuse("afterDischarged", index);
    for (const listing of listings) {
      const exemption = exemptionOf(context, cargo, listing);
      if (exemption) refuse(exemption, index);
    }
    const { voyage, loadingPort } = cargo;
    const isListedFor = (filing: Filing): boolean =>
      listings.some(({ vessel, carrier }) =>
        isSameSailing(filing, { ...filing, vessel, voyage, carrier, loadingPort }),
      );
    if (before.some(({ filing }) => filing && !isListedFor(filing))) refuse("manifestDiffers", index);
  }
}
