import type { ShippingInstruction } from "../../../store/export/shipping-instructions.js";

/** Who may see a shipping instruction, and register cargo under it. */
export function partiesTo({ registrant, text }: ShippingInstruction): string[] {
  return [registrant, text.declarant, text.notifiedUser, text.forwarder].filter(Boolean);
}
