import { checkLoadingPort, checkSellsSpace } from "../booking/common/bookings.js";
import { CANCEL, checkProcessType } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";

export const setCutOff = defineProcedure("DCR", (context) => {
  const { input, sender, store, refuse } = context;
  checkLoadingPort(context, input.loadingPort);
  const before = store.cutOffs.find(input);
  if (sender.role !== "yard") checkSellsSpace(context, input);
  else if (before && before.setter !== sender.code) refuse("otherSetter");
  checkProcessType(context, before, { exists: "cutOffExists", unknown: "cutOffUnknown" });

  if (input.processType === CANCEL) store.cutOffs.remove(input);
  else store.cutOffs.save({ setter: sender.code, ...input });
});
