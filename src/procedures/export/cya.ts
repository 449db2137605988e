import { enterArea } from "../common/movements.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";

export const carryInVannedContainer = defineProcedure("CYA", (context) => {
  const { input, now, store, refuse } = context;
  const area = ownBondedArea(context);
  const container = store.containers.find(input);
  if (container?.kind !== "export" || container.boundFor !== area) refuse("notBoundHere");

  store.containers.update(input, { storedAt: area, carriedInAt: now, boundFor: "", updatedAt: now });
  const hasCome = (containerNumber: string): boolean => !store.containers.get({ containerNumber }).boundFor;
  for (const billNumber of store.stowage.billsIn(input.containerNumber)) {
    if (store.stowage.containersHolding(billNumber).every(hasCome)) enterArea(context, billNumber, { area, at: now });
  }
});
