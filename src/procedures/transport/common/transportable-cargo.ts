import type { Cargo, CargoKind } from "../../../store/common/cargo.js";
import { checkUnmarked } from "../../common/marks.js";
import { isWholeReshipment } from "../../export/common/reshipment.js";
import { isSortedMaster } from "../../house-cargo/common/sorting.js";
import type { Checking } from "../../procedure.js";

/** Each rule, and the decisions of customs that trip it. */
const BARRING_MARKS = [
  ["underShipsideClearance", ["shipsideClearance"]],
  ["releasedBySurveillance", ["unaccompaniedPermit", "storesLoading"]],
  ["removedFromBond", ["lossReported", "destruction", "seizedOnSite", "seizedByCustoms", "otherRemoval"]],
  [
    "clearedForImport",
    [
      "importPermit",
      "transferApproval",
      "integratedApproval",
      "exhibitionApproval",
      "releaseBeforePermit",
      "importByHand",
    ],
  ],
  ["clearedForReshipment", ["reshipmentPermit", "exportByHand"]],
] as const;

type ProcedureRule = (typeof BARRING_MARKS)[number][0] | "underImportDeclaration" | "underReshipment";
type TransportableRule =
  | ProcedureRule
  | "billUnknown"
  | "cargoForExport"
  | "splitAway"
  | "mergedAway"
  | "sortedIntoHouses"
  | "permitAppliedFor"
  | "landedCargoMixed"
  | "reshipmentCargoMixed"
  | "manualHandling"
  | "correctionPending"
  | "storageApprovalMixed";

export interface Leave {
  /** The cargo moves for the sake of its import declaration, which is therefore no bar. */
  readonly duringDeclaration: boolean;
}

/** (C): no customs procedure has taken the cargo out of bond, or is about to. */
function checkNoCustomsProcedure(
  { store, refuse }: Checking<ProcedureRule>,
  { billNumber, carriedInAt }: Cargo,
  { duringDeclaration }: Leave,
  index: number,
): void {
  // A decision comes before the declaration that led to it, since it says more.
  for (const [rule, marks] of BARRING_MARKS) if (store.marks.has(billNumber, ...marks)) refuse(rule, index);
  const isExcused = duringDeclaration || store.marks.has(billNumber, "inspectionOrdered", "storageApproval");
  if (!isExcused && store.marks.has(billNumber, "importDeclared")) refuse("underImportDeclaration", index);
  if (carriedInAt && store.marks.has(billNumber, "reshipmentDeclared")) refuse("underReshipment", index);
}

/** (A), (D) and (F), which CHJ and SHS ask too. Gives the record. */
export function checkNotEnded(
  context: Checking<"billUnknown" | "splitAway" | "sortedIntoHouses">,
  billNumber: string,
  index?: number,
): Cargo {
  const { store, refuse } = context;
  // These two come first, since splitting and sorting end the record.
  if (store.marks.has(billNumber, "splitParent")) refuse("splitAway", index);
  if (isSortedMaster(context, billNumber)) refuse("sortedIntoHouses", index);
  const cargo = store.cargo.find({ billNumber });
  if (!cargo || cargo.deleted || cargo.kind === "expected") return refuse("billUnknown", index);
  return cargo;
}

/** (A) to (F), which ask about one B/L alone. */
function checkBill(context: Checking<TransportableRule>, billNumber: string, leave: Leave, index: number): Cargo {
  const { store, refuse } = context;
  // A merge ends the record too.
  if (store.marks.has(billNumber, "mergeParent")) refuse("mergedAway", index);
  const cargo = checkNotEnded(context, billNumber, index);
  if (cargo.kind === "export" && !isWholeReshipment(context, cargo)) refuse("cargoForExport", index);
  checkNoCustomsProcedure(context, cargo, leave, index);
  return cargo;
}

/** OLC11 4(4): these B/Ls may go in one bonded transport. Gives their records. */
export function checkTransportable(
  context: Checking<TransportableRule>,
  bills: readonly { readonly billNumber: string }[],
  leave: Leave = { duringDeclaration: false },
): Cargo[] {
  const { store, refuse } = context;
  const kinds = new Set<CargoKind | "reshipment">();
  const storageApprovals = new Set<boolean>();
  return bills.map(({ billNumber }, index) => {
    const cargo = checkBill(context, billNumber, leave, index);
    kinds.add(store.marks.has(billNumber, "reshipmentRegistered") ? "reshipment" : cargo.kind);
    if (kinds.has("temporaryLanding") && kinds.has("import")) refuse("landedCargoMixed", index);
    if (kinds.has("temporaryLanding") && kinds.has("reshipment")) refuse("reshipmentCargoMixed", index);
    checkUnmarked(context, billNumber, ["manualHandling", "correctionPending"], index);
    if (store.marks.has(billNumber, "handlingApplied", "sampleApplied")) refuse("permitAppliedFor", index);
    storageApprovals.add(store.marks.has(billNumber, "storageApproval"));
    if (storageApprovals.size > 1) refuse("storageApprovalMixed", index);
    return cargo;
  });
}
