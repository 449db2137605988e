import type { Blocks } from "../../generated/layouts.js";
import type { Checking } from "../procedure.js";
import { checkActsForCarrier } from "../shared/carriers.js";
import { isInJapan } from "../shared/ports.js";

type Space = Pick<Blocks["booking"], "loadingPort" | "equipment">;
type SpaceRule = "loadingPortAbroad" | "equipmentRepeated";

/** An NVOCC sells space under its own code, as a carrier does. */
export function checkSellsSpace(
  context: Checking<"otherCarrier" | "noAgency">,
  { carrier, loadingPort }: Pick<Blocks["booking"], "carrier" | "loadingPort">,
): void {
  const { sender, refuse } = context;
  if (sender.role === "nvocc" && sender.carrier !== carrier) refuse("otherCarrier");
  checkActsForCarrier(context, { carrier, dischargePort: loadingPort });
}

export function checkSpace({ refuse }: Checking<SpaceRule>, { loadingPort, equipment }: Space): void {
  if (!isInJapan(loadingPort)) refuse("loadingPortAbroad");
  const kinds = equipment.map(({ containerSize, containerType }) => containerSize + containerType);
  const repeated = kinds.findIndex((kind, index) => kinds.indexOf(kind) < index);
  if (repeated >= 0) refuse("equipmentRepeated", repeated);
}

export function checkBooking(
  context: Checking<SpaceRule | "otherCarrier" | "noAgency" | "loadingYardNotYard" | "receiptYardNotYard">,
  booking: Blocks["booking"],
): void {
  const { registry, refuse } = context;
  const isYard = (user: string): boolean => registry.users.get(user)?.role === "yard";
  checkSellsSpace(context, booking);
  checkSpace(context, booking);
  if (!isYard(booking.loadingYard)) refuse("loadingYardNotYard");
  if (booking.receiptYard && !isYard(booking.receiptYard)) refuse("receiptYardNotYard");
}
