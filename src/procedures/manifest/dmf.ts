import { announceHouseNotices } from "../advance-filing/advance-notices.js";
import { reviewCargo } from "../advance-filing/review.js";
import { defineProcedure } from "../procedure.js";
import { checkActsForCarrier, checkOceanCarrier } from "../shared/carriers.js";

export const submitManifest = defineProcedure("DMF", (context) => {
  const { input, sender, now, store, refuse } = context;
  checkOceanCarrier(context, input.carrier);
  checkActsForCarrier(context, input);
  const manifest = store.manifests.find(input) ?? refuse("manifestUnknown");
  if (manifest.submittedAt) refuse("manifestSubmitted");

  const { arrivalDate } = input;
  store.manifests.update(manifest, { arrivalDate, submittedAt: now, submitter: sender.code });
  const bills = store.manifestBills.onManifest(manifest);
  for (const bill of bills) store.cargo.update(bill, { arrivalDate });
  reviewCargo(context, bills);
  announceHouseNotices(context, bills);
});
