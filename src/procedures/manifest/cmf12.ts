import { checkActsForCarrier } from "../common/carriers.js";
import { defineProcedure } from "../procedure.js";
import { findAfterSubmission } from "./common/changeable-entries.js";
import { recallEntries } from "./common/recalled-entries.js";

export const recallAfterSubmission = defineProcedure("CMF12", (context) => {
  checkActsForCarrier(context, context.input);
  recallEntries(context, findAfterSubmission(context, context.input));
});
