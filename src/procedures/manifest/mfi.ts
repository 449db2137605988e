import type { Filing } from "../../store/advance-filing/filings.js";
import { inBatches } from "../common/grouping.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { checkOperator } from "../common/operators.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { saveEntry } from "./common/entries.js";
import {
  checkCallLimits,
  checkEntryBlanket,
  checkEntryContainers,
  checkEntryContent,
  checkManifestKey,
} from "./common/entry-checks.js";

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
    return { billNumber: filing.billNumber, operator, ...attempt(() => register(context, filing, operator)) };
  });
  warn("internalProcessing");
  for (const listed of inBatches(bills, BILLS_PER_RESULT)) send.results(sender.code, { ...input, bills: listed });
});

/** A master known only through its houses has nothing to copy, and a B/L that BLL has replaced is no cargo any more. */
function filingsToRegister({ input, store }: Context<"MFI">): Filing[] {
  return store.filingLists
    .sailings(input)
    .flatMap((sailing) => [...store.filingLists.oceanBills({ ...input, ...sailing })])
    .filter((filing) => filing.filedAt && store.billLinks.find(filing)?.linkSide !== "B");
}

function register(context: Context<"MFI">, filing: Filing, operator: string): void {
  const { refuse, pick } = context;
  if (!operator) refuse("operatorMissing");
  checkOperator(context, operator);
  const entry = checkEntryContent(context, pick("manifestEntry", { ...filing.text, ...filing, operator }));
  checkBillIsNew(context, entry);
  checkEntryContainers(context, entry);
  checkEntryBlanket(context, entry);

  saveEntry(context, entry);
  checkCallLimits(context, entry);
}
