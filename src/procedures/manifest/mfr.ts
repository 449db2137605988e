import { defineProcedure } from "../procedure.js";
import { checkBillIsNew } from "../shared/new-cargo.js";
import { findVessel } from "../shared/vessels.js";
import { saveEntry } from "./entries.js";
import { checkCallLimits, checkEntryBlanket, checkEntryContainers, checkEntryItems } from "./entry-checks.js";

export const registerManifestEntry = defineProcedure("MFR", (context) => {
  const { input, store, refuse } = context;
  const entry = checkEntryItems(context, input);
  if (entry.billNumber && !entry.billNumber.startsWith(entry.carrier)) refuse("billPrefixWrong");
  if (store.manifests.find(entry)?.submittedAt) refuse("manifestSubmitted");
  checkBillIsNew(context, entry);
  checkEntryContainers(context, entry);
  if (!findVessel(context, entry.vessel)) refuse("vesselUnknown");
  checkEntryBlanket(context, entry);

  saveEntry(context, entry);
  checkCallLimits(context, entry);
});
