import { defineProcedure } from "../procedure.js";
import { checkBillFree, findLanding } from "./common/changeable-entries.js";
import { carriersTransportOf } from "./common/entry-transports.js";
import { voyageOfEntry } from "./common/entry-voyages.js";

export const recallForNextPort = defineProcedure("CMF13", (context) => {
  const { input, sender, store, registry, refuse, warn, send } = context;
  if (sender.role === "agent" && !registry.isAgentOf(sender, input.carrier, input.dischargePort)) refuse("noAgency");
  findLanding(context, input);
  const manifest = store.manifests.find(input);
  if (manifest?.submittedAt) refuse("manifestSubmitted");
  checkBillFree(context, input.billNumber);

  const named = store.manifestBills.find(input);
  const entry = named && { ...named, ...voyageOfEntry(context, named), ...carriersTransportOf(named) };
  warn("entryRecalled");
  send.recall(sender.code, { ...manifest, ...entry, ...input, processType: named ? "5" : "9" });
});
