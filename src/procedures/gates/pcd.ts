import { type Equipment, sizeAndTypeOf } from "../booking/common/equipment.js";
import { warnOfCheckDigit } from "../common/containers.js";
import { CANCEL } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { standingOrder } from "./common/orders.js";

export const handOverContainer = defineProcedure("PCD", (context) => {
  const { input, sender, store, refuse, send } = context;
  const order = standingOrder(context, input);
  if (![order.yard, order.answer.pickupPlace].includes(sender.code)) refuse("otherPlace");
  if (order.status !== "confirmed") refuse("notConfirmed");
  const known = store.handovers.find(input);
  if (input.processType === CANCEL) return store.handovers.remove(known ?? refuse("notHandedOver"));

  if (known) refuse("alreadyHandedOver");
  const isOfKind = (other: Equipment): boolean => sizeAndTypeOf(other) === sizeAndTypeOf(input);
  const line = order.answer.equipment?.find(isOfKind) ?? refuse("kindNotConfirmed");
  if (store.handovers.under(order).filter(isOfKind).length >= Number(line.containerCount)) refuse("countReached");
  warnOfCheckDigit(context, input.containerNumber);

  store.handovers.insert(input);
  const receipt = { ...order, ...order.answer, ...line, ...input };
  send.interchangeReceipt([sender.code, order.orderer, order.notifiedParty], receipt);
});
