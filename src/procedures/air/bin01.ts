import type { AirTransport } from "../../store/air/air-transports.js";
import { ownBondedArea } from "../common/operators.js";
import { type Context, defineProcedure } from "../procedure.js";
import { endAirTransport } from "./common/arrivals.js";

export const carryInAirTransport = defineProcedure("BIN01", (context) => {
  const { input, store, refuse } = context;
  const found = store.airTransports.find(input);
  const transport = found && !found.deleted ? found : refuse("transportUnknown");
  const { destination } = transport;
  if (!holdsPermits(context, transport) && ownBondedArea(context) !== destination) refuse("boundElsewhere");
  if (transport.status !== "approved") refuse("notUnderWay");

  endAirTransport(context, transport);
});

function holdsPermits({ sender, store }: Context<"BIN01">, { awbs, destination }: AirTransport): boolean {
  return awbs.every((awb) => store.airStoragePermits.find({ ...awb, area: destination })?.applicant === sender.code);
}
