import { defineProcedure } from "../procedure.js";
import { warnOfCheckDigit } from "../shared/containers.js";
import { CANCEL } from "../shared/process-types.js";
import { issueGateSlip, sendGateSlip } from "./gate-slips.js";

export const registerGateSlip = defineProcedure("CYH", (context) => {
  const { input, sender, store, refuse } = context;
  if (input.processType === CANCEL) {
    if (store.gateSlips.find(input)?.registrant !== sender.code) refuse("gateSlipUnknown");
    store.gateSlips.remove(input);
    sendGateSlip(context, CANCEL, store.bookings.get(input));
  } else {
    warnOfCheckDigit(context, input.containerNumber);
    issueGateSlip(context, [input]);
  }
});
