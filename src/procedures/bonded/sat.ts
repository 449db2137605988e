import { defineProcedure } from "../procedure.js";
import { runAutomaticStarts } from "../shared/automatic-starts.js";
import { enterArea } from "../shared/movements.js";
import { takesPart } from "../shared/storage-places.js";
import { endJourney, receiveContainer, unpack } from "./on-the-road.js";
import { isShipside, officeOverPlace } from "./places.js";

export const confirmArrivalOutside = defineProcedure("SAT", (context) => {
  const { input, sender, now, store, refuse } = context;
  const transport = store.transports.find(input) ?? refuse("transportUnknown");
  const { destination } = transport;
  if (officeOverPlace(context, destination)?.user !== sender.code) refuse("otherOffice");
  if (takesPart(context, destination)) refuse("destinationTakesPart");
  if (transport.status === "arrived") refuse("arrivedAlready");

  const arrival = { area: destination, at: now };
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
    enterArea(context, billNumber, arrival);
    runAutomaticStarts(context, "carryIn", billNumber, destination);
  }
});
