import { CORRECT, REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { maySee, ownLoadingData } from "./common/access.js";
import { sendRecalled } from "./common/recall.js";

export const recallHouseLoadingData = defineProcedure("ACL12", (context) => {
  const { input, store, refuse, pick } = context;
  const house = ownLoadingData(context, input);
  if (house) return sendRecalled(context, house.shipKind, { processType: CORRECT, ...house.text });

  const whole = store.loadingData.find({ ...input, houseBillNumber: "" }) ?? refuse("loadingDataUnknown");
  if (!maySee(context, whole)) refuse("otherRegistrant");
  const { containers } = whole.text;
  sendRecalled(context, whole.shipKind, { processType: REGISTER, containers, ...pick("bookedVoyage", whole.text) });
});
