import type { Checking, Services } from "../procedure.js";
import { isInJapan } from "./ports.js";

interface CarrierAtPort {
  readonly carrier: string;
  readonly dischargePort: string;
}

/** A carrier acts for itself, and an agent for the carriers that it serves at a Japanese port. */
export function checkActsForCarrier(
  { sender, registry, refuse }: Checking<"otherCarrier" | "noAgency">,
  { carrier, dischargePort }: CarrierAtPort,
): void {
  if (sender.role === "carrier" && sender.carrier !== carrier) refuse("otherCarrier");
  if (sender.role === "agent" && isInJapan(dischargePort) && !registry.isAgentOf(sender, carrier, dischargePort)) {
    refuse("noAgency");
  }
}

export function checkOceanCarrier({ registry, refuse }: Checking<"houseCarrier">, carrier: string): void {
  if (registry.carriers.get(carrier)?.house) refuse("houseCarrier");
}

export function startsWithCarrierCode({ registry }: Services, billNumber: string): boolean {
  return [...registry.carriers.keys()].some((carrier) => billNumber.startsWith(carrier));
}
