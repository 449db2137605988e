import type { Blocks } from "../../generated/layouts.js";
import type { ShippingInstruction } from "../../store/export/shipping-instructions.js";
import { checkLoadingPort } from "../booking/common/bookings.js";
import { withFallback } from "../common/fallback.js";
import { CANCEL, REGISTER } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { partiesTo } from "./common/instructions.js";

type Instructing = Context<"SIR">;

export const registerShippingInstruction = defineProcedure("SIR", (context) => {
  const { input, sender, store, refuse, send } = context;
  const { processType } = input;
  const before = processType === REGISTER ? undefined : ownInstruction(context);
  if (before && processType === CANCEL) {
    if (store.exportLots.ofInstruction(before.instructionNumber).length > 0) refuse("instructionInUse");
    store.shippingInstructions.remove(before);
    send.instruction(partiesTo(before), { processType, ...before.text, ...before });
    return before;
  }

  const text = instructed(context);
  const instructionNumber = before?.instructionNumber ?? store.counters.issue("shippingInstruction");
  const after = store.shippingInstructions.save({ instructionNumber, registrant: sender.code, text });
  send.instruction([...partiesTo(after), ...(before ? partiesTo(before) : [])], { processType, ...text, ...after });
  return after;
});

function ownInstruction({ input, sender, store, refuse }: Instructing): ShippingInstruction {
  const instruction = store.shippingInstructions.find(input) ?? refuse("instructionUnknown");
  return instruction.registrant === sender.code ? instruction : refuse("otherInstructor");
}

/** A booking that the centre knows fills in the voyage. */
function instructed(context: Instructing): Blocks["shippingInstruction"] {
  const { input, store, registry, refuse, pick } = context;
  const declarant = registry.users.get(input.declarant);
  if (declarant && declarant.role !== "broker" && !declarant.brokerLicence) refuse("declarantNoBroker");
  if (input.loadingPort) checkLoadingPort(context, input.loadingPort);
  const booking = store.bookings.find(input);
  if (booking?.cancelledAt) refuse("bookingCancelled");
  return withFallback(pick("shippingInstruction", input), booking && pick("bookedVoyage", booking));
}
