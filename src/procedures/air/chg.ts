import { checkUnmarked, placeMark } from "../common/marks.js";
import { currentCargo } from "../customs/common/marking.js";
import { defineProcedure } from "../procedure.js";
import { createAwb } from "./common/consignments.js";

export const switchToAir = defineProcedure("CHG", (context) => {
  const { input, store, refuse } = context;
  const { kind, storedAt } = currentCargo(context, input);
  if (kind !== "temporaryLanding" && kind !== "export") refuse("notLeavingJapan");
  if (!storedAt) refuse("notInBond");
  checkUnmarked(context, input.billNumber, ["switchedToAir", "transportDeclared"]);
  const awb = { ...input, side: "export" } as const;
  if (store.awbs.find(awb)) refuse("awbRegistered");

  createAwb(context, awb, storedAt);
  placeMark(context, input.billNumber, "switchedToAir");
  if (kind === "temporaryLanding") store.airMarks.insert({ ...awb, mark: "temporaryLanding" });
});
