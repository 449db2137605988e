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
  // CHJ and SHS may split cargo whose transport is not approved yet.
  if (declared.entered.bills.some((bill) => store.cargo.find(bill)?.deleted ?? true)) refuse("cargoEnded");
  const transport = approve(context, declared);
  announceApproval(context, transport);
  announceCargo(context, transport);
});
