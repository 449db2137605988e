import type { Blocks } from "../../generated/layouts.js";
import type { User } from "../../registry/schema.js";
import type { Checking, Services } from "../procedure.js";
import { checkSpace, type SpaceRule } from "../shared/equipment.js";

type Departure = Pick<Blocks["booking"], "carrier" | "loadingPort">;

/** A carrier or an NVOCC sells space under its own code, and an agent for the carriers that it serves at the port. */
export function sellsSpace({ registry }: Services, user: User, { carrier, loadingPort }: Departure): boolean {
  return user.role === "agent" ? registry.isAgentOf(user, carrier, loadingPort) : user.carrier === carrier;
}

export function checkSellsSpace(context: Checking<"otherCarrier" | "noAgency">, departure: Departure): void {
  const { sender, refuse } = context;
  if (!sellsSpace(context, sender, departure)) refuse(sender.role === "agent" ? "noAgency" : "otherCarrier");
}

export function checkBooking(
  context: Checking<SpaceRule | "otherCarrier" | "noAgency" | "loadingYardNotYard" | "receiptYardNotYard">,
  booking: Blocks["booking"],
): void {
  const { registry, refuse } = context;
  const isYard = (user: string): boolean => registry.users.get(user)?.role === "yard";
  checkSpace(context, booking);
  checkSellsSpace(context, booking);
  if (!isYard(booking.loadingYard)) refuse("loadingYardNotYard");
  if (booking.receiptYard && !isYard(booking.receiptYard)) refuse("receiptYardNotYard");
}
