import { type Equipment, sizeAndTypeOf } from "../booking/common/equipment.js";
import { EMPTY, warnOfCheckDigit } from "../common/containers.js";
import { CANCEL } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { standingOrder } from "./common/orders.js";

export const handOverContainer = defineProcedure("PCD", (context) => {
  const { input, sender, store, refuse, send } = context;
  const order = standingOrder(context, input);
  if (![order.yard, order.answer.pickupPlace].includes(sender.code)) refuse("otherPlace");
  if (order.status !== "confirmed") refuse("notConfirmed");
  const known = store.handovers.find(input);
  if (input.processType === CANCEL) {
    store.handovers.remove(known ?? refuse("notHandedOver"));
    return markTaken(context, false);
  }

  if (known) refuse("alreadyHandedOver");
  const isOfKind = (other: Equipment): boolean => sizeAndTypeOf(other) === sizeAndTypeOf(input);
  const line = order.answer.equipment?.find(isOfKind) ?? refuse("kindNotConfirmed");
  if (store.handovers.under(order).filter(isOfKind).length >= Number(line.containerCount)) refuse("countReached");
  warnOfCheckDigit(context, input.containerNumber);

  store.handovers.insert(input);
  markTaken(context, true);
  const receipt = { ...order, ...order.answer, ...line, ...input };
  send.interchangeReceipt([sender.code, order.orderer, order.notifiedParty], receipt);
});

/** The record of an empty container that CYA has carried in ends with its handover, so that VAN can take its number. */
function markTaken({ input, now, store }: Context<"PCD">, deleted: boolean): void {
  const record = store.containers.find(input);
  const isInStock = record?.kind === "export" && record.emptyOrFull === EMPTY && record.storedAt;
  if (isInStock) store.containers.update(input, { deleted, updatedAt: now });
}
