import { checkBillIsNew } from "../common/new-cargo.js";
import { findVessel } from "../common/vessels.js";
import { defineProcedure } from "../procedure.js";
import { saveEntry } from "./common/entries.js";
import { checkCallLimits, checkEntryBlanket, checkEntryContainers, checkEntryItems } from "./common/entry-checks.js";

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
