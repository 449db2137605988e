import { defineProcedure } from "../procedure.js";
import { findBeforeSubmission } from "./changeable-entries.js";
import { checkSameOperator, correctEntries, deleteEntries } from "./entry-changes.js";
import { checkEntryItems } from "./entry-checks.js";

export const correctBeforeSubmission = defineProcedure("CMF01", (context) => {
  const { input } = context;
  const entry = checkEntryItems(context, input);
  const entries = findBeforeSubmission(context, entry);
  checkSameOperator(context, entries, entry);

  if (input.processType === "1") deleteEntries(context, entry, entries);
  else correctEntries(context, entries, entry);
});
