import type { Filing } from "../../store/advance-filing/filings.js";
import { inBatches } from "../common/grouping.js";
import { checkOperator } from "../common/operators.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkManifestKey } from "./common/entry-checks.js";
import { isFiledCargo, registerFiling } from "./common/filed-bills.js";

const BILLS_PER_RESULT = 1000;

export const registerFiledBills = defineProcedure("MFI", (context) => {
  const { input, sender, store, attempt, refuse, warn, send } = context;
  checkManifestKey(context, input);
  if (input.operator) checkOperator(context, input.operator);
  if (store.manifests.find(input)?.submittedAt) refuse("manifestSubmitted");
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  const filings = filingsToRegister(context);
  if (filings.length === 0) refuse("nothingFiled");

  const bills = filings.map((filing) => {
    const operator = filing.text.operator || input.operator;
    return {
      billNumber: filing.billNumber,
      operator,
      ...attempt(() => registerFiling(context, filing, operator), filing.billNumber),
    };
  });
  warn("internalProcessing");
  for (const listed of inBatches(bills, BILLS_PER_RESULT)) send.results(sender.code, { ...input, bills: listed });
});

function filingsToRegister(context: Context<"MFI">): Filing[] {
  const { input, store } = context;
  return store.filingLists
    .sailings(input)
    .flatMap((sailing) => [...store.filingLists.oceanBills({ ...input, ...sailing })])
    .filter((filing) => isFiledCargo(context, filing));
}
