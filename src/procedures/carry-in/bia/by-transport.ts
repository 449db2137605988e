import type { Transport } from "../../../store/transport/transports.js";
import { hasOpenLandingPlace } from "../../transport/common/on-the-road.js";
import { receiveCargo } from "./effects.js";
import { type Arriving, checkUnit, type Unit } from "./units.js";

/** Kind A: whatever of a transport has not come in by itself. */
export function arriveByTransport(context: Arriving, unit: Unit): void {
  const transport = checkUnit(context, unit, () => checkTransport(context, unit));
  if (!transport) return;
  for (const { billNumber } of transport.entered.bills) {
    const { arrivedAt } = context.store.transportCargo.get({ ...transport, billNumber });
    if (!arrivedAt) receiveCargo(context, unit, billNumber, transport);
  }
}

/** 4(3)(A) */
function checkTransport({ arrival, store, refuse }: Arriving, { number, index }: Unit): Transport {
  const transport = store.transports.find({ transportNumber: number });
  if (!transport || transport.status === "cancelled") return refuse("transportUnknown", index);
  if (transport.destination !== arrival.area) refuse("transportToElsewhere", index);
  if (transport.status === "arrived") refuse("transportArrived", index);
  if (hasOpenLandingPlace(transport)) refuse("transportFromShipside", index);
  for (const { billNumber } of transport.entered.bills) {
    const { carriedOutAt, arrivedAt } = store.transportCargo.get({ ...transport, billNumber });
    if (!arrivedAt && !store.cargo.find({ billNumber })) refuse("transportBillUnknown", index);
    if (!carriedOutAt) refuse("transportNotCarriedOut", index);
  }
  return transport;
}
