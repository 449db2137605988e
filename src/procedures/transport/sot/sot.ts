import { defineProcedure } from "../../procedure.js";
import { DURING_DECLARATION, SPECIFIED } from "../common/declaration-checks.js";
import { changeAirTransport } from "./by-air.js";
import { changeSeaTransport } from "./by-sea.js";
import { EXTEND } from "./changes.js";

export const changeTransport = defineProcedure("SOT", (context) => {
  const { input, sender, today, store, refuse } = context;
  if (input.transportKind === SPECIFIED && !sender.specifiedCarrier) refuse("notSpecifiedCarrier");
  if (input.plannedStart && input.processType === EXTEND) refuse("startInExtension");
  if (input.plannedStart && input.plannedStart <= today) refuse("startTooEarly");
  if (input.purpose === DURING_DECLARATION && input.processType === EXTEND) refuse("purposeInExtension");

  const transport = store.transports.find(input) ?? store.airTransports.find(input);
  if (!transport || transport.status === "cancelled" || ("deleted" in transport && transport.deleted)) {
    return refuse("transportUnknown");
  }
  if (transport.declarant !== sender.code) refuse("otherDeclarant");
  if (transport.status === "registered" || transport.status === "waiting") refuse("notDeclaredYet");
  if (!transport.declaredAt) refuse("approvedOnPaper");
  if (transport.status === "arrived") refuse("arrivedAlready");
  if (input.processType === EXTEND && transport.status !== "approved") refuse("noPeriodYet");

  if ("awbs" in transport) changeAirTransport(context, transport);
  else changeSeaTransport(context, transport);
});
