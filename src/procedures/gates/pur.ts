import { defineProcedure } from "../procedure.js";
import { partiesTo } from "../shared/pickup-orders.js";
import { checkOrder, compareWithBooking } from "./orders.js";

export const orderPickup = defineProcedure("PUR", (context) => {
  const { input, sender, store, send } = context;
  const booking = checkOrder(context);

  const pickupNumber = store.counters.issue("pickupOrder");
  const order = store.pickupOrders.insert({ pickupNumber, orderer: sender.code, status: "ordered", ...input });
  send.order(partiesTo(order), order);
  compareWithBooking(context, order, booking);
  return { pickupNumber };
});
