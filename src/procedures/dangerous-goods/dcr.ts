import { defineProcedure } from "../procedure.js";
import { checkLoadingPort, checkSellsSpace } from "../shared/bookings.js";
import { CANCEL, checkProcessType } from "../shared/process-types.js";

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
