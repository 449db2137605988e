import type { Sailing } from "../../../generated/layouts.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import { checkCargoItems } from "../../common/cargo-items.js";
import type { Checking, Context, Input, Services } from "../../procedure.js";
import { noticeOn } from "./advance-notices.js";
import { departureOf } from "./discrepancies.js";
import { checkSailing, isSameSailing, namesOf } from "./sailing.js";
import { checkServiceProvider } from "./service-provider.js";

type FilingProcedure = "AMR" | "CMR" | "AHR" | "CHR";

/** The checks on the items that masters and houses have in common. */
export function checkFilingItems(context: Context<FilingProcedure>): void {
  const { input } = context;
  const onlyNamesIt = input.processType === "1" || ("houseBillNumber" in input && !input.houseBillNumber);
  checkServiceProvider(context, input.serviceProvider);
  if (onlyNamesIt) return;
  checkSailing(context, input);
  checkCargoItems(context, input);
}

/** Once the departure is reported and the manifest submitted, only customs' notice reopens a filing. */
export function checkMayChange(
  context: Checking<"sailingDiffers" | "noticeRequired">,
  filing: Filing,
  sent: Sailing,
): void {
  if (!isSameSailing(filing, sent)) context.refuse("sailingDiffers");
  const isClosed = departureOf(context, filing) && isSubmitted(context, filing);
  if (isClosed && !noticeOn(context, filing.billNumber)) context.refuse("noticeRequired");
}

function isSubmitted({ store }: Services, filing: Filing): boolean {
  const ocean = store.filings.oceanBillOf(filing);
  const listing = store.manifestBills.ofBill(ocean.billNumber).map((bill) => store.manifests.get(bill));
  return [...listing, store.manifests.find(ocean)].some(
    (manifest) =>
      manifest?.submittedAt &&
      manifest.vessel === ocean.vessel &&
      manifest.carrier === ocean.carrier &&
      [ocean.voyage, ""].includes(manifest.voyage),
  );
}

/** The columns that a master's or a house's items fill. */
export function contentOf(context: Services, input: Input<FilingProcedure>): Partial<Filing> {
  const { pick } = context;
  return {
    dischargePort: input.dischargePort,
    ...pick("sailing", input),
    notifiedUsers: input.notifiedUsers.filter(Boolean),
    relaxedArea: Boolean(input.relaxedArea),
    grossWeight: input.grossWeight,
    weightUnit: input.weightUnit,
    text: pick("filingText", Object.assign({}, input, namesOf(context, input))),
    ...updatedNow(context),
  };
}

/** The columns that say who filed, and when. A correction leaves them. */
export function filedNow({ sender, now }: Services): Partial<Filing> {
  return { filer: sender.code, provider: sender.serviceProvider ?? "", filedAt: now, ownFiledAt: now };
}

export function updatedNow({ sender, now, procedure }: Services): Partial<Filing> {
  return { updatedAt: now, updatedWith: procedure, updatedBy: sender.code };
}

/** B/L不突合識別, for the notice. */
export function mismatchOf({ store }: Services, billNumber: string): string {
  const master = store.filings.find({ billNumber });
  if (master?.masterMissing) return "2";
  if (master?.housesMissing) return "3";
  return master?.filedAt && !master.masterFlag && store.filings.housesOf(billNumber).length > 0 ? "1" : "";
}
