import { defineProcedure } from "../procedure.js";
import { findBeforeSubmission } from "./common/changeable-entries.js";
import { checkSameOperator, correctEntries, withdrawEntries } from "./common/entry-changes.js";
import { checkEntryItems } from "./common/entry-checks.js";

export const correctBeforeSubmission = defineProcedure("CMF01", (context) => {
  const { input } = context;
  const entry = checkEntryItems(context, input);
  const entries = findBeforeSubmission(context, entry);
  checkSameOperator(context, entries, entry);

  if (input.processType === "1") withdrawEntries(context, entries, entry);
  else correctEntries(context, entries, entry);
});
