import type { Cargo } from "../../store/cargo.js";
import type { Checking } from "../procedure.js";
import { checkUnmarked } from "./marks.js";

/** Each rule, and the decisions of customs that trip it. */
const BARRING_MARKS = [
  ["underReshipment", ["reshipmentDeclared"]],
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

type ProcedureRule = (typeof BARRING_MARKS)[number][0] | "underImportDeclaration";
type TransportableRule =
  | ProcedureRule
  | "billUnknown"
  | "cargoForExport"
  | "mergedAway"
  | "permitAppliedFor"
  | "landedCargoMixed"
  | "manualHandling"
  | "correctionPending"
  | "storageApprovalMixed";

interface Leave {
  /** The cargo moves for the sake of its import declaration, which is therefore no bar. */
  readonly duringDeclaration: boolean;
}

/** No customs procedure has taken the cargo out of bond, or is about to. */
function checkNoCustomsProcedure(
  { store, refuse }: Checking<ProcedureRule>,
  billNumber: string,
  { duringDeclaration }: Leave,
  index: number,
): void {
  // A decision comes before the declaration that led to it, since it says more.
  for (const [rule, marks] of BARRING_MARKS) if (store.marks.has(billNumber, ...marks)) refuse(rule, index);
  const isExcused = duringDeclaration || store.marks.has(billNumber, "storageApproval");
  if (!isExcused && store.marks.has(billNumber, "importDeclared")) refuse("underImportDeclaration", index);
}

/** OLC11 4(4): these B/Ls may go in one bonded transport. Gives their records. */
export function checkTransportable(
  context: Checking<TransportableRule>,
  bills: readonly { readonly billNumber: string }[],
  leave: Leave,
): Cargo[] {
  const { store, refuse } = context;
  const hasStorageApproval = ({ billNumber }: Cargo): boolean => store.marks.has(billNumber, "storageApproval");
  let first: Cargo | undefined;
  return bills.map((bill, index) => {
    const cargo = store.cargo.find(bill);
    if (!cargo || cargo.deleted || cargo.kind === "expected") return refuse("billUnknown", index);
    first ??= cargo;
    if (cargo.kind === "export") refuse("cargoForExport", index);
    checkNoCustomsProcedure(context, cargo.billNumber, leave, index);
    if (store.marks.has(cargo.billNumber, "mergeParent")) refuse("mergedAway", index);
    if (cargo.kind !== first.kind) refuse("landedCargoMixed", index);
    checkUnmarked(context, cargo.billNumber, ["manualHandling", "correctionPending"], index);
    if (store.marks.has(cargo.billNumber, "handlingApplied", "sampleApplied")) refuse("permitAppliedFor", index);
    if (hasStorageApproval(cargo) !== hasStorageApproval(first)) refuse("storageApprovalMixed", index);
    return cargo;
  });
}
