import { defineProcedure } from "../procedure.js";
import { checkActsForCarrier } from "../shared/carriers.js";
import { findBeforeSubmission } from "./changeable-entries.js";
import { recallEntries } from "./recalled-entries.js";

export const recallBeforeSubmission = defineProcedure("CMF11", (context) => {
  checkActsForCarrier(context, context.input);
  recallEntries(context, findBeforeSubmission(context, context.input));
});
