import type { Blocks } from "../../generated/layouts.js";
import type { PickupOrder } from "../../store/gates/pickups.js";
import { agreeIn, checkKindsDiffer } from "../booking/common/equipment.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkNothingHandedOver, standingOrder } from "./common/orders.js";
import { cancelOrder } from "./common/pickup-orders.js";

type Answering = Context<"PUA">;

const [CONFIRM, DECLINE, CANCEL] = ["9", "8", "1"];

export const answerPickup = defineProcedure("PUA", (context) => {
  const { input, sender, store, refuse, send } = context;
  const order = standingOrder(context, input);
  if (order.yard !== sender.code) refuse("otherYard");
  const isFirstAnswer = [CONFIRM, DECLINE].includes(input.processType);
  if (isFirstAnswer && order.status !== "ordered") refuse("alreadyAnswered");
  if (!isFirstAnswer && order.status !== "confirmed") refuse("notConfirmed");
  checkNothingHandedOver(context, order);

  if (input.processType === CANCEL) {
    send.answerCancellation(order.orderer, order);
    cancelOrder(context, order);
  } else if (input.processType === DECLINE) {
    store.pickupOrders.update(order, { status: "declined" });
    send.declining(order.orderer, { remarksToOrderer: input.remarksToOrderer, ...order });
  } else {
    confirm(context, order);
  }
});

function confirm(context: Answering, order: PickupOrder): void {
  const { input, sender, store, send } = context;
  checkKindsDiffer(context, input.equipment);
  const answer = answerTo(context, order);
  store.pickupOrders.update(order, { status: "confirmed", answer });

  const values = { ...order, ...answer };
  const correction = agreeIn(byValue, answer.equipment, order.answer.equipment ?? [])
    ? "correction"
    : "correctionOfLines";
  send[order.status === "confirmed" ? correction : "confirmation"](order.orderer, values);
  const places = [order.answer.pickupPlace, answer.pickupPlace].filter((place) => place !== sender.code);
  send.releaseInstruction([...places, order.notifiedParty], values);
}

function answerTo({ input, pick }: Answering, order: PickupOrder): Blocks["pickupAnswer"] {
  return pick("pickupAnswer", {
    ...input,
    pickupPlace: input.pickupPlace || order.yard,
    releaseDate: input.releaseDate || order.pickupDate,
    equipment: input.equipment.length > 0 ? input.equipment : order.equipment,
  });
}

/** 02 containers are 2, and +4 degrees are 4.0. */
function byValue(line: Blocks["pickupEquipment"]): string {
  const { containerCount, humidity, temperature, highestTemperature, lowestTemperature, ...codes } = line;
  const numbers = [containerCount, humidity, temperature, highestTemperature, lowestTemperature];
  return JSON.stringify([numbers.map((number) => number && Number(number)), Object.entries(codes).sort()]);
}
