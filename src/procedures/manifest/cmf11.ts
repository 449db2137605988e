import { checkActsForCarrier } from "../common/carriers.js";
import { defineProcedure } from "../procedure.js";
import { findBeforeSubmission } from "./common/changeable-entries.js";
import { recallEntries } from "./common/recalled-entries.js";

export const recallBeforeSubmission = defineProcedure("CMF11", (context) => {
  checkActsForCarrier(context, context.input);
  recallEntries(context, findBeforeSubmission(context, context.input));
});
