import { runAutomaticStarts } from "../common/automatic-starts.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { areaOfOperator } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";

export const confirmArrival = defineProcedure("PID", (context) => {
  const { input, now, store, refuse } = context;
  checkActsForCarrier(context, input);
  const manifest = store.manifests.find(input) ?? refuse("manifestUnknown");
  if (!manifest.submittedAt) refuse("manifestAwaitsSubmission");

  store.manifests.update(manifest, { arrivalDate: input.arrivalDate, arrivalConfirmedAt: now });
  for (const { billNumber, operator } of store.manifestBills.onManifest(manifest)) {
    runAutomaticStarts(context, "arrival", billNumber, areaOfOperator(context, operator));
  }
});
