import { warnOfCheckDigit } from "../common/containers.js";
import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { issueGateSlip } from "./common/gate-slips.js";

export const registerGateSlip = defineProcedure("CYH", (context) => {
  const { input, sender, store, refuse, send } = context;
  if (input.processType === CANCEL) {
    const slip = store.gateSlips.find(input);
    if (slip?.registrant !== sender.code) return refuse("gateSlipUnknown");
    store.gateSlips.remove(slip);
    send.gateSlip(slip.recipients, { ...store.bookings.get(slip), ...input });
  } else {
    warnOfCheckDigit(context, input.containerNumber);
    issueGateSlip(context, [input]);
  }
});
