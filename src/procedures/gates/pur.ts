import { defineProcedure } from "../procedure.js";
import { checkOrder, compareWithBooking } from "./common/orders.js";
import { partiesTo } from "./common/pickup-orders.js";

export const orderPickup = defineProcedure("PUR", (context) => {
  const { input, sender, store, send } = context;
  const booking = checkOrder(context);

  const pickupNumber = store.counters.issue("pickupOrder");
  const order = store.pickupOrders.insert({ pickupNumber, orderer: sender.code, status: "ordered", ...input });
  send.order(partiesTo(order), order);
  compareWithBooking(context, order, booking);
  return { pickupNumber };
});
