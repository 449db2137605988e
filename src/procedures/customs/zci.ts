import { billNumbersOf } from "../../store/import-clearance/import-declarations.js";
import { checkUnmarked } from "../common/marks.js";
import { leaveArea } from "../common/movements.js";
import { takesPart } from "../common/storage-places.js";
import { type Context, defineProcedure } from "../procedure.js";

export const sendToInspection = defineProcedure("ZCI", (context) => {
  const { input, sender, now, store, refuse } = context;
  const { destination } = input;
  if (!takesPart(context, destination)) refuse("areaOutsideSystem");
  const declaration = store.importDeclarations.byNumber(input.declarationNumber) ?? refuse("notDeclared");
  const declared = store.marks.find({ number: declaration.billNumber, mark: "importDeclared" });
  if (declared?.reference !== declaration.declarationNumber) refuse("notDeclared");
  const billNumbers = billNumbersOf(declaration);
  const loads = billNumbers.map((billNumber) => checkLoad(context, billNumber, billNumbers));

  for (const { billNumber, origin, containers } of loads) {
    for (const number of containers) {
      store.containers.update({ containerNumber: number }, { storedAt: "", boundFor: destination, updatedAt: now });
      store.carryOuts.save({ number, registrant: sender.code, origin, destination, carriedOutAt: now });
    }
    leaveArea(context, billNumber);
  }
  return { billNumber: declaration.billNumber };
});

/** A B/L leaves in containers that hold only the declaration's cargo. */
function checkLoad(
  context: Context<"ZCI">,
  billNumber: string,
  declared: readonly string[],
): { billNumber: string; origin: string; containers: string[] } {
  const { store, refuse } = context;
  const origin = store.cargo.find({ billNumber })?.storedAt || refuse("notInStoredContainers");
  const containers = store.stowage.containersHolding(billNumber);
  if (containers.length === 0) refuse("notInStoredContainers");
  checkUnmarked(context, billNumber, ["transportDeclared"]);
  const aboard = containers.flatMap((number) => store.stowage.billsIn(number));
  if (aboard.some((number) => !declared.includes(number))) refuse("containerShared");
  return { billNumber, origin, containers };
}
