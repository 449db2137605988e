import type { Blocks } from "../../../generated/layouts.js";
import type { Booking } from "../../../store/booking/bookings.js";
import type { PickupOrder } from "../../../store/gates/pickups.js";
import { standingBooking } from "../../booking/common/bookings.js";
import { agreeIn, checkSpace, sizeAndTypeOf } from "../../booking/common/equipment.js";
import { checkOceanCarrier } from "../../common/carriers.js";
import { isYard } from "../../common/operators.js";
import type { Checking, Context } from "../../procedure.js";

type Ordering = Context<"PUR" | "PUH">;

const VOYAGE = ["vessel", "voyage", "loadingPort", "dischargePort"] as const;

export function standingOrder(
  { store, refuse }: Checking<"pickupUnknown" | "pickupEnded">,
  key: Pick<PickupOrder, "pickupNumber">,
): PickupOrder {
  const order = store.pickupOrders.find(key) ?? refuse("pickupUnknown");
  if (order.status === "ended") refuse("pickupEnded");
  return order;
}

export function checkNothingHandedOver({ store, refuse }: Checking<"pickupHandedOver">, order: PickupOrder): void {
  if (store.handovers.under(order).length > 0) refuse("pickupHandedOver");
}

/** Gives the booking that the entered order names. */
export function checkOrder(context: Ordering): Booking {
  const { input, refuse } = context;
  checkOceanCarrier(context, input.carrier);
  checkSpace(context, input);
  if (!isYard(context, input.yard)) refuse("pickupYardNotYard");
  return standingBooking(context, input);
}

export function compareWithBooking({ warn, send }: Ordering, ordered: PickupOrder, booked: Booking): void {
  const kindAndCount = (line: Blocks["bookedEquipment"]): string =>
    `${sizeAndTypeOf(line)} ${Number(line.containerCount)}`;
  const isSameVoyage = VOYAGE.every((key) => ordered[key] === booked[key]);
  if (isSameVoyage && agreeIn(kindAndCount, ordered.equipment, booked.equipment)) return;
  warn("differsFromBooking");
  send.bookingDifference([ordered.orderer, ordered.yard, ordered.notifiedParty], { booked, ordered, ...ordered });
}
