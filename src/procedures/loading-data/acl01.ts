import { warnOfCheckDigit } from "../common/containers.js";
import { defineProcedure } from "../procedure.js";
import { CONTAINER_SHIP, registerLoadingData } from "./common/registration.js";

export const registerContainerLoading = defineProcedure("ACL01", (context) => {
  const { containers, loadingPortName } = context.input;
  for (const [index, { containerNumber }] of containers.entries()) warnOfCheckDigit(context, containerNumber, index);
  registerLoadingData(context, CONTAINER_SHIP, { containers, loadingPortName });
});
