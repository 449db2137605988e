import { endAirTransport } from "../air/common/arrivals.js";
import { isInSystem } from "../air/common/routes.js";
import { fallBackToCarryIn, preliminaryStartOf, runAutomaticStarts } from "../common/automatic-starts.js";
import { type Arrival, enterArea } from "../common/movements.js";
import { takesPart } from "../common/storage-places.js";
import { finishSorting, isSortedAt, separateHouse, unsortedHousesOf } from "../house-cargo/common/sorting.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { endJourney, receiveContainer, unpack } from "./common/on-the-road.js";
import { isShipside, officeOverPlace } from "./common/places.js";

export const confirmArrivalOutside = defineProcedure("SAT", (context) => {
  const { input, sender, now, store, refuse } = context;
  const transport = store.transports.find(input) ?? store.airTransports.find(input);
  if (!transport || transport.status === "cancelled") return refuse("transportUnknown");
  const { destination } = transport;
  if (officeOverPlace(context, destination)?.user !== sender.code) refuse("otherOffice");
  if (("awbs" in transport ? isInSystem : takesPart)(context, destination)) refuse("destinationTakesPart");
  if (transport.status === "arrived") refuse("arrivedAlready");
  if ("awbs" in transport) {
    if (transport.status !== "approved") refuse("notCarriedOut");
    return endAirTransport(context, transport);
  }

  const arrival = { area: destination, at: now, transportNumber: transport.transportNumber };
  for (const { billNumber } of transport.entered.bills) {
    const { carriedOutAt, arrivedAt } = store.transportCargo.get({ ...transport, billNumber });
    // Under a transport of kind EA, a B/L may have been carried in at another place.
    if (arrivedAt) continue;
    if (!carriedOutAt) refuse("notCarriedOut");
    endJourney(context, transport, billNumber, now);
    if (isShipside(context, destination)) {
      for (const number of store.stowage.containersHolding(billNumber)) receiveContainer(context, number, arrival);
    } else {
      unpack(context, billNumber, arrival);
    }
    receive(context, billNumber, arrival);
    if (isSortedAt(context, billNumber, destination)) receiveHouses(context, billNumber, arrival);
  }
});

function receive(context: Services, billNumber: string, arrival: Arrival): void {
  enterArea(context, billNumber, arrival);
  if (preliminaryStartOf(context, billNumber)?.moment === "G") fallBackToCarryIn(context, billNumber, arrival.area);
  runAutomaticStarts(context, "carryIn", billNumber, arrival.area);
}

/** NVC11 4(3)(b)④: outside the system, this stands for the confirmation of their sorting. */
function receiveHouses(context: Context<"SAT">, masterBillNumber: string, arrival: Arrival): void {
  for (const house of unsortedHousesOf(context, masterBillNumber)) {
    separateHouse(context, house, arrival);
    receive(context, house.billNumber, arrival);
  }
  finishSorting(context, masterBillNumber, { keep: context.store.marks.has(masterBillNumber, "onHold") });
}
