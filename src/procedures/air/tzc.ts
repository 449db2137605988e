import { defineProcedure } from "../procedure.js";
import { permitStorage } from "./common/marking.js";

export const applyForAirStorage = defineProcedure("TZC", (context) =>
  permitStorage(context, { ...context.input, applicant: context.sender.code }),
);
