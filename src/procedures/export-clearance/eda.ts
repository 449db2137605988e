import { checkMayLodge } from "../common/clearance/access.js";
import {
  cancelStart,
  checkUnlodged,
  plannedDay,
  purgeUnlessWaiting,
  schedulePurge,
} from "../common/clearance/life-cycle.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { findExport, purgeOf, startOf } from "./common/declarations.js";
import { exportValues } from "./common/documents.js";
import { columnsOf, contentOf } from "./common/registration.js";

export const registerExportDeclaration = defineProcedure(
  "EDA",
  (context) => {
    const { input, sender, system, store, send } = context;
    const earlier = input.declarationNumber ? findExport(context, input.declarationNumber) : undefined;
    if (earlier) {
      checkMayLodge(context, earlier);
      checkUnlodged(context, earlier);
    }

    const declarationNumber = earlier?.declarationNumber ?? store.counters.issue("exportDeclaration");
    const day = plannedDay(context, input);
    const declaration = store.exportDeclarations.save({
      ...columnsOf(context, contentOf(context, input, declarationNumber, day), system),
      system,
      registrant: earlier?.registrant ?? sender.code,
      declarant: input.intendedDeclarant || sender.code,
      condition: "",
    });
    if (earlier) cancelStart(context, startOf(earlier));
    schedulePurge(context, purgeOf(declaration), day);
    context.answerIn(system);
    send.exportInputCopy(sender.code, exportValues(context, declaration));
    return { declarationNumber };
  },
  { purge },
);

function purge(context: TaskContext<"EDA">, declarationNumber: string): void {
  const declaration = findExport(context, declarationNumber);
  purgeUnlessWaiting(
    context,
    context.store.exportDeclarations,
    declaration,
    startOf(declaration),
    purgeOf(declaration),
  );
}
