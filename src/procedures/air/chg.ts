import { placeMark } from "../common/marks.js";
import { CANCEL, CORRECT } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { createAwb } from "./common/consignments.js";
import { checkChangeable, openSwitchOf, switchableCargo } from "./common/switches.js";

export const switchToAir = defineProcedure("CHG", (context) => {
  const { input, sender, store, refuse } = context;
  if (input.processType === CANCEL) return undoSwitch(context);
  if (input.processType === CORRECT) undoSwitch(context);

  const { kind, storedAt } = switchableCargo(context);
  if (openSwitchOf(context)) refuse("switchedToAir");
  const awb = { ...input, side: "export", registrant: sender.code } as const;
  if (store.awbs.find(awb)) refuse("awbRegistered");
  createAwb(context, awb, storedAt);
  placeMark(context, input.billNumber, "switchedToAir");
  if (kind === "temporaryLanding") store.airMarks.insert({ ...awb, mark: "temporaryLanding" });
  return {};
});

function undoSwitch(context: Context<"CHG">): { awbNumber: string } {
  const { store, refuse } = context;
  const awb = checkChangeable(context, openSwitchOf(context) ?? refuse("notSwitched"));
  store.airMarks.remove({ ...awb, mark: "temporaryLanding" });
  for (const stock of store.airStock.ofAwb(awb)) store.airStock.remove(stock);
  store.awbs.remove(awb);
  store.marks.remove({ number: awb.billNumber, mark: "switchedToAir" });
  return { awbNumber: awb.awbNumber };
}
