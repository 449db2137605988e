import { defineProcedure } from "../procedure.js";
import { CONVENTIONAL_SHIP, registerLoadingData } from "./common/registration.js";

export const registerConventionalLoading = defineProcedure("ACL02", (context) => {
  registerLoadingData(context, CONVENTIONAL_SHIP, { chassisNumbers: context.input.chassisNumbers });
});
