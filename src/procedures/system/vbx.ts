import { findVessel, UNKNOWN_VESSEL } from "../common/vessels.js";
import { defineProcedure } from "../procedure.js";

export const registerVessel = defineProcedure("VBX", (context) => {
  const { input, store, registry, refuse } = context;
  if (input.vessel === UNKNOWN_VESSEL) refuse("vesselCodeReserved");
  if (registry.carriers.get(input.carrier)?.house) refuse("houseCarrier");
  if (findVessel(context, input.vessel)) refuse("vesselRegistered");

  const { vessel, vesselName: name, vesselNationality: nationality, carrier: operator } = input;
  store.vessels.insert({ vessel, name, nationality, operator });
});
