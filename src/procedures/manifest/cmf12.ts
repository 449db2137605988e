import { defineProcedure } from "../procedure.js";
import { checkActsForCarrier } from "../shared/carriers.js";
import { findAfterSubmission } from "./changeable-entries.js";
import { recallEntries } from "./recalled-entries.js";

export const recallAfterSubmission = defineProcedure("CMF12", (context) => {
  checkActsForCarrier(context, context.input);
  recallEntries(context, findAfterSubmission(context, context.input));
});
