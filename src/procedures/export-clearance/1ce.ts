import { stopWaiting } from "../common/clearance/life-cycle.js";
import { officeOf } from "../common/clearance/office.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { carryInOf } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";
import { announceInspection } from "./common/examination.js";
import { differsFrom, findLot } from "./common/lots.js";
import { permitIfReady } from "./common/permit.js";

/** No user may send it, so only its task runs. */
export const goOnAtCarryIn = defineProcedure("1CE", (context) => start(context, context.input.declarationNumber), {
  start,
});

function start(context: TaskContext<"1CE">, number: string): { declarationNumber: string } {
  const { store, refuse, send } = context;
  const waiting = store.exportDeclarations.byNumber(number);
  if (!waiting) throw new Error(`A carry-in has started ${number}, which is no export declaration`);
  context.answerIn(waiting.system);
  const lot = findLot(context, waiting);
  if (!lot || differsFrom(lot, waiting.particulars)) return refuse("packagesDiffer");

  stopWaiting(context, carryInOf(waiting));
  const bondedArea = waiting.bondedArea || (lot.areas[0] ?? "");
  const declaration = store.exportDeclarations.update(waiting, { awaitsCargo: false, bondedArea });
  send.carryInState([declaration.declarant, officeOf(context, declaration).user], exportValues(context, declaration));
  announceInspection(context, declaration);
  permitIfReady(context, declaration);
  return { declarationNumber: declaration.declarationNumber };
}
