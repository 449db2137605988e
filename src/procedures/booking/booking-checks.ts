import type { Blocks } from "../../generated/layouts.js";
import type { Checking } from "../procedure.js";
import { checkSellsSpace } from "../shared/bookings.js";
import { checkSpace, type SpaceRule } from "../shared/equipment.js";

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
