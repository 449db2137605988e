import type { Filing } from "../../store/filings.js";
import type { Context, Input, Services } from "../procedure.js";
import { checkCargoItems } from "../shared/cargo-items.js";
import { checkSailing, namesOf } from "./sailing.js";
import { checkServiceProvider } from "./service-provider.js";

/** The checks on the items that masters and houses have in common. */
export function checkFilingItems(context: Context<"AMR" | "AHR">): void {
  checkServiceProvider(context, context.input.serviceProvider);
  checkSailing(context, context.input);
  checkCargoItems(context, context.input);
}

/** The columns that a master's or a house's items fill, as filed by the sender now. */
export function filingOf(context: Services, input: Input<"AMR" | "AHR">): Partial<Filing> {
  const { sender, now, pick } = context;
  return {
    ...pick("sailing", input),
    dischargePort: input.dischargePort,
    notifiedUsers: input.notifiedUsers.filter(Boolean),
    relaxedArea: Boolean(input.relaxedArea),
    grossWeight: input.grossWeight,
    weightUnit: input.weightUnit,
    text: pick("filingText", { ...input, ...namesOf(context, input) }),
    filer: sender.code,
    provider: sender.serviceProvider ?? "",
    filedAt: now,
  };
}

/** B/L不突合識別, for the notice. */
export function mismatchOf(master: Filing): string {
  if (master.masterMissing) return "2";
  if (master.housesMissing) return "3";
  return master.masterFlag ? "" : "1";
}
