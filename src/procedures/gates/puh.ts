import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { checkNothingHandedOver, checkOrder, compareWithBooking, standingOrder } from "./common/orders.js";
import { cancelOrder, partiesTo } from "./common/pickup-orders.js";

export const changePickup = defineProcedure("PUH", (context) => {
  const { input, sender, store, refuse, send } = context;
  const before = standingOrder(context, input);
  if (before.orderer !== sender.code) refuse("otherOrderer");
  checkNothingHandedOver(context, before);
  if (input.processType === CANCEL) return cancelOrder(context, before);

  const booking = checkOrder(context);
  const order = store.pickupOrders.update(before, { status: "ordered", answer: {}, ...input });
  send.changedOrder([before, order].flatMap(partiesTo), order);
  compareWithBooking(context, order, booking);
});
