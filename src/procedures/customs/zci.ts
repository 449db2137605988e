import { checkUnmarked } from "../common/marks.js";
import { leaveArea } from "../common/movements.js";
import { takesPart } from "../common/storage-places.js";
import { defineProcedure } from "../procedure.js";

export const sendToInspection = defineProcedure("ZCI", (context) => {
  const { input, sender, now, store, refuse } = context;
  const { destination } = input;
  if (!takesPart(context, destination)) refuse("areaOutsideSystem");
  const { billNumber } = store.importDeclarations.find(input) ?? refuse("notDeclared");
  const declared = store.marks.find({ number: billNumber, mark: "importDeclared" });
  if (declared?.reference !== input.declarationNumber) refuse("notDeclared");
  const origin = store.cargo.get({ billNumber }).storedAt;
  const containers = store.stowage.containersHolding(billNumber);
  if (!origin || containers.length === 0) refuse("notInStoredContainers");
  checkUnmarked(context, billNumber, ["transportDeclared"]);
  if (containers.some((number) => store.stowage.billsIn(number).length > 1)) refuse("containerShared");

  for (const number of containers) {
    store.containers.update({ containerNumber: number }, { storedAt: "", boundFor: destination, updatedAt: now });
    store.carryOuts.save({ number, registrant: sender.code, origin, destination, carriedOutAt: now });
  }
  leaveArea(context, billNumber);
  return { billNumber };
});
