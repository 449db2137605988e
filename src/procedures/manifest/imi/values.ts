import type { Blocks, Outputs } from "../../../generated/layouts.js";
import type { BillState, ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { ManifestShare } from "../../../store/manifest/manifest-shares.js";
import { noticeOn } from "../../advance-filing/common/advance-notices.js";
import { declarationStatusOf } from "../../common/automatic-starts.js";
import { isSameCall } from "../../common/ports.js";
import { findVessel } from "../../common/vessels.js";
import type { Draft, Services } from "../../procedure.js";
import { containersOfBill } from "../common/entry-states.js";
import type { Inquiry } from "./scope.js";

type Heading = Draft<Blocks["manifestHeading"] & { billCount: string; containerCount: string }>;
type BillValues = Draft<Blocks["manifestEntryStatus"] & Outputs["SZZ124" | "SZZ128"]["bills"][number]>;

const APPLICATION_STATUS = { awaited: "1", made: "2" } as const;

/** What stands above a page of one carrier's entries. */
export function headingOf(inquiry: Inquiry, carrier: string): Heading {
  const { input, store } = inquiry;
  const manifest = store.manifests.get({ ...input, carrier });
  const counted = countedShares(inquiry, carrier);
  return {
    ...manifest,
    inquiryType: input.inquiryType,
    vesselName: findVessel(inquiry, input.vessel)?.name,
    submitted: Boolean(manifest.submittedAt),
    billCount: total(counted, (share) => share.billCount),
    containerCount: total(counted, (share) => share.containerCount),
  };
}

/** Item 13 of SAS085 */
function countedShares({ input, sender, shares }: Inquiry, carrier: string): readonly ManifestShare[] {
  if (sender.role === "yard") return shares.filter(({ operator }) => operator === sender.code);
  return sender.role === "customs" && !input.carrier ? shares : shares.filter((share) => share.carrier === carrier);
}

export function total(shares: readonly ManifestShare[], count: (share: ManifestShare) => number): number {
  return shares.reduce((sum, share) => sum + count(share), 0);
}

/** A B/L in SAS085. */
export function billStateValues(context: Services, state: BillState): Draft<Outputs["SAS085"]["bills"][number]> {
  const { billNumber, operator, temporaryLanding } = state;
  return {
    billNumber,
    operator,
    landingAndNotice: state.underNotice ? `${temporaryLanding || "  "}*` : temporaryLanding,
    discharged: Boolean(state.dischargedAt),
    containerCount: state.containerCount || "",
    declarationStatus: state.hasCustomsState ? declarationStatusOf(context, billNumber) : "",
    unfiled: Boolean(state.unfiled),
    departureUnreported: Boolean(state.departureUnreported),
  };
}

/** All that any other type shows of a B/L. */
export function billValues(context: Services, bill: ManifestBill): BillValues {
  const { store } = context;
  const cargo = store.cargo.get(bill);
  const notice = noticeOn(context, bill.billNumber);
  return {
    discharged: Boolean(bill.dischargedAt),
    ...cargo.text,
    ...cargo,
    ...bill.transit,
    ...bill,
    consigneeName: cargo.text.consignee?.name,
    containerCount: containersOfBill(context, bill).length || "",
    declarationStatus: declarationStatusOf(context, bill.billNumber),
    noticeCode: notice?.noticeCode,
    applicationNumber: notice?.applicationNumber,
    applicationStatus:
      notice?.noticeCode === "SPD" && APPLICATION_STATUS[notice.applicationNumber ? "made" : "awaited"],
  };
}

/** All that any type shows of a container. */
export function containerValues({ store }: Services, listed: ManifestContainer): Draft<Blocks["containerStatus"]> {
  const record = store.containers.find(listed);
  return {
    discharged: Boolean(listed.dischargedAt),
    ...listed.text,
    ...listed,
    listNumber: record && isSameCall(record, listed) ? record.listNumber : "",
  };
}
