import { checkUnmarked } from "../common/marks.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { confirmSwitch, isSwitchConfirmed, STAYING_MARKS, transportFromSea } from "./common/arrivals.js";
import { checkStillThere } from "./common/switches.js";

export const confirmSwitchToAir = defineProcedure("CHH", (context) => {
  const { input, store, refuse } = context;
  const area = ownBondedArea(context);
  const awb = store.awbs.find({ ...input, side: "export" }) ?? refuse("noSwitchWaiting");
  const { billNumber } = awb;
  if (isSwitchConfirmed(context, awb) || store.cargo.find(awb)?.storedAt !== area) refuse("noSwitchWaiting");
  checkUnmarked(context, billNumber, STAYING_MARKS);
  checkStillThere(context, billNumber);
  const transport = transportFromSea(context, awb);
  if (transport?.status === "underExamination") refuse("transportUnapproved");

  return { slipNumber: confirmSwitch(context, awb, transport) };
});
