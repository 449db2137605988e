import { defineProcedure } from "../procedure.js";
import { checkSellsSpace } from "../shared/bookings.js";
import { isInJapan } from "../shared/ports.js";
import { CANCEL, REGISTER } from "../shared/process-types.js";

export const setCutOff = defineProcedure("DCR", (context) => {
  const { input, sender, store, refuse } = context;
  if (!isInJapan(input.loadingPort)) refuse("loadingPortAbroad");
  const before = store.cutOffs.find(input);
  if (sender.role !== "yard") checkSellsSpace(context, input);
  else if (before && before.setter !== sender.code) refuse("otherSetter");
  if (before && input.processType === REGISTER) refuse("cutOffExists");
  if (!before && input.processType !== REGISTER) refuse("cutOffUnknown");

  if (input.processType === CANCEL) store.cutOffs.remove(input);
  else store.cutOffs.save({ setter: sender.code, ...input });
});
