import type { Manifest } from "../../store/manifest/manifests.js";
import { announceHouseNotices } from "../advance-filing/common/advance-notices.js";
import { reviewCargo } from "../advance-filing/common/review.js";
import { runAutomaticStarts } from "../common/automatic-starts.js";
import { checkActsForCarrier, checkOceanCarrier } from "../common/carriers.js";
import { customsAtPort } from "../common/customs.js";
import { schedulePortStatistics } from "../common/due-reports.js";
import { NO_OPERATOR } from "../common/operators.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceLandings } from "./common/landing-notices.js";

export const submitManifest = defineProcedure("DMF", (context) => {
  const { input, sender, now, store, refuse } = context;
  checkOceanCarrier(context, input.carrier);
  checkActsForCarrier(context, input);
  const known = store.manifests.find(input) ?? refuse("manifestUnknown");
  if (known.submittedAt) refuse("manifestSubmitted");

  const { arrivalDate } = input;
  const manifest = store.manifests.update(known, { arrivalDate, submittedAt: now, submitter: sender.code });
  const bills = store.manifestBills.onManifest(manifest);
  for (const bill of bills) {
    store.cargo.update(bill, { arrivalDate });
    runAutomaticStarts(context, "submission", bill.billNumber);
  }
  schedulePortStatistics(context, "K04", manifest.dischargePort);

  announceSubmission(context, manifest);
  announceLandings(context, manifest, bills, store.manifestContainers.onManifest(manifest));
  reviewCargo(context, bills);
  announceHouseNotices(context, bills);
});

function announceSubmission(context: Context<"DMF">, manifest: Manifest): void {
  const { today, store, send } = context;
  const heading = { ...manifest, vesselName: findVessel(context, manifest.vessel)?.name, noticeDate: today };
  const shares = store.manifestShares.atCall(manifest).filter(({ carrier }) => carrier === manifest.carrier);
  send.submission(customsAtPort(context, manifest.dischargePort), { ...heading, shares });
  for (const share of shares) {
    if (share.operator !== NO_OPERATOR) send.submission(share.operator, { ...heading, shares: [share] });
  }
}
