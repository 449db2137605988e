import type { Cargo } from "../../../store/common/cargo.js";
import { checkUnmarked, RELEASING_MARKS } from "../../common/marks.js";
import type { Checking } from "../../procedure.js";
import { checkNotEnded } from "../../transport/common/transportable-cargo.js";

const BLOCKING_MARKS = ["correctionPending", "reshipmentRegistered", "accident", "onHold", "manualHandling"] as const;

type Blocking = (typeof BLOCKING_MARKS)[number];

/** The record of import cargo that has not ended. */
export function currentImportCargo(
  context: Checking<"billUnknown" | "notImportCargo" | "splitAway" | "sortedIntoHouses">,
  billNumber: string,
): Cargo {
  const cargo = checkNotEnded(context, billNumber);
  return cargo.kind === "import" ? cargo : context.refuse("notImportCargo");
}

/** What bars a split and its cancellation alike. */
export function checkUnblocked(context: Checking<Blocking>, billNumber: string): void {
  checkUnmarked(context, billNumber, BLOCKING_MARKS);
}

/** CHJ 4(4)(A) 12 to 21: customs has not decided on the cargo as a whole. */
export function checkSplittable(
  context: Checking<Blocking | "examinationDone" | "cargoReleased" | "permitAppliedFor">,
  billNumber: string,
): void {
  const { store, refuse } = context;
  checkUnmarked(context, billNumber, ["examinationDone"]);
  if (store.marks.has(billNumber, ...RELEASING_MARKS, "importByHand", "shipsideClearance")) refuse("cargoReleased");
  if (store.marks.has(billNumber, "handlingApplied", "sampleApplied")) refuse("permitAppliedFor");
  checkUnblocked(context, billNumber);
}
