import type { Blocks } from "../../../generated/layouts.js";
import { isYard } from "../../common/operators.js";
import type { Checking } from "../../procedure.js";
import { checkSellsSpace } from "./bookings.js";
import { checkSpace, type SpaceRule } from "./equipment.js";

export function checkBooking(
  context: Checking<SpaceRule | "otherCarrier" | "noAgency" | "loadingYardNotYard" | "receiptYardNotYard">,
  booking: Blocks["booking"],
): void {
  const { refuse } = context;
  checkSpace(context, booking);
  checkSellsSpace(context, booking);
  if (!isYard(context, booking.loadingYard)) refuse("loadingYardNotYard");
  if (booking.receiptYard && !isYard(context, booking.receiptYard)) refuse("receiptYardNotYard");
}
