import { carryIn } from "../common/carry-in.js";
import { checkUnmarked, DETAINING_MARKS } from "../common/marks.js";
import { leaveArea } from "../common/movements.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { managerOf, officeOverPlace } from "../transport/common/places.js";
import { contentsOf } from "./common/loads.js";

export const moveWithinZone = defineProcedure("ZMV", (context) => {
  const { input, now, store, refuse } = context;
  const { containerNumber, bondedArea: area } = input;
  const yard = ownBondedArea(context);
  const isInZone = officeOverPlace(context, area)?.code === officeOverPlace(context, yard)?.code;
  if (area === yard || !isInZone || !managerOf(context, area)) refuse("outsideZone");
  const container = store.containers.find(input);
  if (container?.storedAt !== yard || container.deleted) refuse("containerNotHere");
  checkUnmarked(context, containerNumber, ["containerOnHold", "containerAccident"]);

  store.containers.update(input, { storedAt: area, carriedInAt: now, updatedAt: now });
  const isThere = (number: string): boolean => store.containers.get({ containerNumber: number }).storedAt === area;
  for (const billNumber of contentsOf(context, containerNumber)) {
    checkUnmarked(context, billNumber, DETAINING_MARKS);
    const isSettled = store.cargo.get({ billNumber }).carriedInAt && !store.marks.has(billNumber, "transportDeclared");
    if (!isSettled) refuse("cargoUnderWay");
    if (store.stowage.containersHolding(billNumber).every(isThere)) carryIn(context, billNumber, { area, at: now });
    else leaveArea(context, billNumber);
  }
});
