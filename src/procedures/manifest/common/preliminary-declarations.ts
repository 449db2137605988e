import type { Container, ManifestEntry } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestKey } from "../../../store/manifest/manifests.js";
import { preliminaryStartOf, runAutomaticStarts } from "../../common/automatic-starts.js";
import { areaOfOperator, NO_OPERATOR } from "../../common/operators.js";
import type { Sending, Services } from "../../procedure.js";

type PlacedBill = ManifestKey &
  Pick<ManifestEntry, "billNumber" | "operator" | "temporaryLanding"> & {
    readonly containers: readonly Pick<Container, "containerNumber">[];
  };

/** A declaration that cannot start on or before this arrival falls back to carry-in. The yard hears of one that can. */
export function reviewPreliminaryDeclaration(
  context: Sending<{ arrivalDeclaration: "SZZ100" }>,
  entry: PlacedBill,
): void {
  const { store, send } = context;
  const start = preliminaryStartOf(context, entry.billNumber);
  if (!start) return;
  // A declaration that names no port is for the one at which its cargo is listed.
  const isOtherPort = ![entry.dischargePort, ""].includes(start.dischargePort);
  const hasYard = entry.containers.length > 0 && entry.operator !== NO_OPERATOR;
  const fallsBack =
    start.moment === "U" ? isOtherPort || !hasYard : start.moment === "G" && isOtherPort && !entry.temporaryLanding;
  if (fallsBack) store.automaticStarts.update(start, { moment: "Z" });
  else if (start.moment === "U")
    send.arrivalDeclaration(entry.operator, { ...entry, declarationNumber: start.reference });
}

/** A B/L that becomes an import only after DMF, or after PID, starts what those would have started. */
export function startLateDeclarations(context: Services, bill: ManifestBill): void {
  const { submittedAt, arrivalConfirmedAt } = context.store.manifests.get(bill);
  if (submittedAt) runAutomaticStarts(context, "submission", bill.billNumber);
  if (arrivalConfirmedAt)
    runAutomaticStarts(context, "arrival", bill.billNumber, areaOfOperator(context, bill.operator));
}
