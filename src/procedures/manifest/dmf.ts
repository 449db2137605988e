import type { Manifest } from "../../store/manifest/manifests.js";
import { announceHouseNotices } from "../advance-filing/common/advance-notices.js";
import { reviewCargo } from "../advance-filing/common/review.js";
import { runAutomaticStarts } from "../common/automatic-starts.js";
import { checkActsForCarrier, checkOceanCarrier } from "../common/carriers.js";
import { customsAtPort } from "../common/customs.js";
import { schedulePortStatistics } from "../common/due-reports.js";
import { NO_OPERATOR } from "../common/operators.js";
import { isInJapan, isSameCall } from "../common/ports.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { isFiledCargo, registerFiling } from "./common/filed-bills.js";
import { announceLandings } from "./common/landing-notices.js";

export const submitManifest = defineProcedure("DMF", (context) => {
  const { input, sender, now, store, refuse } = context;
  checkOceanCarrier(context, input.carrier);
  checkActsForCarrier(context, input);
  const known = store.manifests.find(input) ?? registerFromFilings(context);
  if (known.submittedAt) refuse("manifestSubmitted");

  const { arrivalDate } = input;
  const manifest = store.manifests.update(known, { arrivalDate, submittedAt: now, submitter: sender.code });
  const bills = store.manifestBills.onManifest(manifest);
  for (const bill of bills) {
    // Cargo that CMF03 has sent on takes this call's date when it gets here.
    if (bill.enteredWith !== "CMF03" || isSameCall(store.cargo.get(bill), bill))
      store.cargo.update(bill, { arrivalDate });
    runAutomaticStarts(context, "submission", bill.billNumber);
  }
  schedulePortStatistics(context, "K04", manifest.dischargePort);

  announceSubmission(context, manifest);
  announceLandings(context, manifest, bills, store.manifestContainers.onManifest(manifest));
  reviewCargo(context, bills);
  announceHouseNotices(context, bills);
});

/** A carrier that has sent no MFR submits what it has filed for the call, if all of that is fit for a manifest. */
function registerFromFilings(context: Context<"DMF">): Manifest {
  const { input, store, refuse } = context;
  const filings = store.filingLists.oceanBillsFor(input).filter((filing) => isFiledCargo(context, filing));
  if (filings.length === 0) refuse("manifestUnknown");
  const refuseAll = (): never => refuse("filingsUnfit");
  const isOneVoyage = new Set(filings.map(({ voyage }) => voyage)).size === 1;
  if (!isOneVoyage || !isInJapan(input.dischargePort) || !findVessel(context, input.vessel)) refuseAll();

  const registering = { ...context, refuse: refuseAll, warn: () => {} };
  for (const filing of filings) registerFiling(registering, filing, filing.text.operator ?? "");
  return store.manifests.get(input);
}

function announceSubmission(context: Context<"DMF">, manifest: Manifest): void {
  const { today, store, send } = context;
  const heading = { ...manifest, vesselName: findVessel(context, manifest.vessel)?.name, noticeDate: today };
  const shares = store.manifestShares.atCall(manifest).filter(({ carrier }) => carrier === manifest.carrier);
  send.submission(customsAtPort(context, manifest.dischargePort), { ...heading, shares });
  for (const share of shares) {
    if (share.operator !== NO_OPERATOR) send.submission(share.operator, { ...heading, shares: [share] });
  }
}
