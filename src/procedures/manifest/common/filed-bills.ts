import type { Filing } from "../../../store/advance-filing/filings.js";
import { checkBillIsNew } from "../../common/new-cargo.js";
import { checkOperator } from "../../common/operators.js";
import type { Context, Sending, Services } from "../../procedure.js";
import { saveEntry } from "./entries.js";
import { checkCallLimits, checkEntryBlanket, checkEntryContainers, checkEntryContent } from "./entry-checks.js";

type Registering = Sending<{ arrivalDeclaration: "SZZ100" }> & Pick<Context<"MFI">, "refuse" | "warn">;

/** A master known only through its houses has nothing to copy, and a B/L that BLL has replaced is no cargo any more. */
export function isFiledCargo({ store }: Services, filing: Filing): boolean {
  return Boolean(filing.filedAt) && !store.billLinks.isReplaced(filing);
}

/** Puts an ocean B/L on the manifest of the call that it is filed for, as MFR would. */
export function registerFiling(context: Registering, filing: Filing, operator: string): void {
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
