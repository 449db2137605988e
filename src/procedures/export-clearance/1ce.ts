import { stopWaiting } from "../common/clearance/life-cycle.js";
import { officeOf } from "../common/clearance/office.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { carryInOf, findExport } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";
import { announceInspection } from "./common/examination.js";
import { differsFrom, findLot } from "./common/lots.js";
import { permitIfReady } from "./common/permit.js";

export const goOnAtCarryIn = defineProcedure("1CE", (context) => start(context, context.input.declarationNumber), {
  start,
});

function start(context: TaskContext<"1CE">, number: string): { declarationNumber: string } {
  const { store, refuse, send } = context;
  const waiting = findExport(context, number);
  const lot = findLot(context, waiting) ?? refuse("notAtCarryIn");
  const isLodged = waiting.status === "declared" || waiting.status === "permitted";
  const isIn = waiting.bondedArea ? lot.areas.includes(waiting.bondedArea) : lot.areas.length > 0;
  if (!isLodged || !isIn) refuse("notAtCarryIn");
  if (differsFrom(lot, waiting.particulars)) refuse("packagesDiffer");

  stopWaiting(context, carryInOf(waiting));
  const bondedArea = waiting.bondedArea || (lot.areas[0] ?? "");
  const declaration = store.exportDeclarations.update(waiting, { awaitsCargo: false, bondedArea });
  send.carryInState([declaration.declarant, officeOf(context, declaration).user], exportValues(context, declaration));
  announceInspection(context, declaration);
  permitIfReady(context, declaration);
  return { declarationNumber: declaration.declarationNumber };
}
