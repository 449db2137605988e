import { DETAINING_MARKS, RELEASING_MARKS } from "../common/marks.js";
import { ownBondedArea } from "../common/operators.js";
import { currentCargo, isLifting } from "../customs/common/marking.js";
import { defineProcedure } from "../procedure.js";
import { registerPaperTransport } from "./common/paper-transports.js";

/** Cargo with a storage approval is still foreign, and may travel. */
const BARRING_MARKS = [...DETAINING_MARKS, ...RELEASING_MARKS].filter(
  (mark) => mark !== "storageApproval" && mark !== "switchedToAir",
);

export const confirmPaperTransport = defineProcedure("PAM", (context) => {
  const { input, sender, store, refuse } = context;
  const area = ownBondedArea(context);
  const { billNumber, storedAt } = currentCargo(context, input);
  if (isLifting(input)) {
    const mark = store.marks.find({ number: billNumber, mark: "transportDeclared" });
    if (mark && mark.placedBy !== sender.code) refuse("recordedByAnother");
  } else {
    if (storedAt && storedAt !== area) refuse("storedElsewhere");
    if (store.marks.has(billNumber, ...BARRING_MARKS)) refuse("cargoBarred");
  }
  return { permitNumber: registerPaperTransport(context) };
});
