import {
  carryInFromOutside,
  checkOutsideVessel,
  checkOutsideVoyage,
  registerOutsideBill,
} from "../common/from-outside.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { CANCEL, REGISTER } from "../common/process-types.js";
import { takesPart } from "../common/storage-places.js";
import { type Context, defineProcedure } from "../procedure.js";
import { isBuiltOn } from "./common/outside-carry-in.js";

type Registering = Context<"SCR">;

export const registerSimpleCargo = defineProcedure("SCR", (context) => {
  const { processType } = context.input;
  if (processType !== REGISTER) withdraw(context);
  if (processType !== CANCEL) register(context);
});

function register(context: Registering): void {
  const { input, now, registry, refuse, pick } = context;
  const { billNumber, bondedArea: area } = input;
  const voyage = pick("outsideVoyage", input);
  if (takesPart(context, area) || registry.bondedAreas.get(area)?.needsPermit) refuse("placeNotOutside");
  checkOutsideVoyage(context, voyage);
  checkBillIsNew(context, { ...voyage, billNumber });
  checkOutsideVessel(context, voyage.vessel);

  const papers = { ...voyage, vesselName: input.vesselName, approvals: [] };
  registerOutsideBill(context, papers, pick("outsideBill", input));
  carryInFromOutside(context, billNumber, { area, at: now });
}

/** A correction registers the B/L afresh. */
function withdraw(context: Registering): void {
  const { input, procedure, sender, store, refuse } = context;
  const cargo = store.cargo.find(input) ?? refuse("notSimpleCargo");
  if (cargo.origin !== procedure) refuse("notSimpleCargo");
  if (store.outsideArrivals.get(cargo).registrant !== sender.code) refuse("otherBroker");
  if (isBuiltOn(context, cargo.billNumber)) refuse("cargoBuiltOn");
  store.cargo.remove(cargo);
}
