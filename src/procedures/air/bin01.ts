import type { AirTransport } from "../../store/air/air-transports.js";
import { ownBondedArea } from "../common/operators.js";
import { type Context, defineProcedure } from "../procedure.js";
import { awbOn, kindOf } from "./common/routes.js";

export const carryInAirTransport = defineProcedure("BIN01", (context) => {
  const { input, store, refuse } = context;
  const found = store.airTransports.find(input);
  const transport = found && !found.deleted ? found : refuse("transportUnknown");
  const { origin, destination } = transport;
  if (!holdsPermits(context, transport) && ownBondedArea(context) !== destination) refuse("boundElsewhere");
  if (transport.status !== "approved") refuse("notUnderWay");

  for (const carried of transport.awbs) {
    const awb = awbOn(transport, carried);
    const stored = Number(carried.packages);
    const forReshipment = kindOf(transport) === "reshipment" ? stored : 0;
    const { damaged } = store.airStock.at(awb, origin);
    store.airStock.add(awb, origin, { stored: -stored, declared: -stored, forReshipment: -forReshipment });
    store.airStock.add(awb, destination, { stored, forReshipment, damaged });
    const departure = store.airMarks.find({ ...awb, mark: "onTheRoad" });
    if (departure?.area === origin) store.airMarks.remove(departure);
  }
  store.airTransports.update(transport, { status: "arrived" });
});

function holdsPermits({ sender, store }: Context<"BIN01">, { awbs, destination }: AirTransport): boolean {
  return awbs.every((awb) => store.airStoragePermits.find({ ...awb, area: destination })?.applicant === sender.code);
}
