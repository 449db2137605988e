import { approveAirTransport } from "../air/common/approval.js";
import { defineProcedure } from "../procedure.js";
import { announceApproval, announceCargo, approve } from "./common/approval.js";

export const endTransportExamination = defineProcedure("CET", (context) => {
  const { input, sender, store, registry, refuse } = context;
  const declared = store.transports.find(input) ?? store.airTransports.find(input) ?? refuse("transportUnknown");
  if (registry.customsOffices.get(declared.customsOffice)?.user !== sender.code) refuse("otherOffice");
  if (declared.status !== "underExamination") refuse("notUnderExamination");

  if ("awbs" in declared) {
    approveAirTransport(context, declared);
    return;
  }
  const transport = approve(context, declared);
  announceApproval(context, transport);
  announceCargo(context, transport);
});
