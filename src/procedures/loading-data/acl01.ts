import { defineProcedure } from "../procedure.js";
import { warnOfCheckDigit } from "../shared/containers.js";
import { CONTAINER_SHIP, registerLoadingData } from "./registration.js";

export const registerContainerLoading = defineProcedure("ACL01", (context) => {
  const { containers } = context.input;
  for (const [index, { containerNumber }] of containers.entries()) warnOfCheckDigit(context, containerNumber, index);
  registerLoadingData(context, CONTAINER_SHIP, { containers });
});
