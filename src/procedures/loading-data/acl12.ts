import { REGISTER } from "../common/process-types.js";
import { defineProcedure } from "../procedure.js";
import { maySee, namedLoadingData, ownLoadingData } from "./common/access.js";
import { recallOwn, sendRecalled } from "./common/recall.js";

export const recallHouseLoadingData = defineProcedure("ACL12", (context) => {
  const { input, refuse, pick } = context;
  const house = ownLoadingData(context, input);
  if (house) return recallOwn(context, house);

  const whole =
    namedLoadingData(context, { ...input, houseBillNumber: "" }, (data) => maySee(context, data)) ??
    refuse("loadingDataUnknown");
  if (!maySee(context, whole)) refuse("otherRegistrant");
  const voyage = pick("bookedVoyage", { ...whole.text, ...whole });
  sendRecalled(context, whole.shipKind, { processType: REGISTER, containers: whole.text.containers, ...voyage });
});
