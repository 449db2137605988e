import type { AirMark } from "../../../store/air/air-marks.js";
import type { Mark } from "../../../store/common/marks.js";
import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import type { Day } from "../../../time/stamp.js";
import { areaOfWholeAwb } from "../../common/automatic-starts.js";
import { importingManifestOf } from "../../common/clearance/onward-imports.js";
import { placeMark } from "../../common/marks.js";
import { isSortedMaster } from "../../house-cargo/common/sorting.js";
import type { Services } from "../../procedure.js";

/** A B/L or an AWB, as a declaration sees it. */
export interface Lot {
  readonly number: string;
  /** `landed` is temporarily landed. */
  readonly kind: "import" | "landed" | "export";
  readonly hasEnded: boolean;
  readonly houses: "none" | "registered" | "sorted";
  /** Where the whole of it lies. */
  readonly storedAt: string;
  readonly packages: string;
  readonly packageUnit: string;
  readonly arrivalDate: Day;
  /** Air cargo's states go by the names of their twins by sea. */
  readonly marks: readonly string[];
}

type System = ImportDeclaration["system"];

const SEA_KINDS = { expected: "import", import: "import", temporaryLanding: "landed", export: "export" } as const;
const AIR_TWINS: Partial<Record<AirMark, Mark>> = {
  splitShipmentParent: "splitParent",
  disposal: "destruction",
  deletionAccepted: "otherRemoval",
  transportByHand: "otherRemoval",
  aircraftStores: "storesLoading",
  shipStores: "storesLoading",
};
/** The marks of a declaration that air cargo keeps too. */
const AIR_MARKS = [
  "importDeclared",
  "importPermit",
  "releaseBeforePermit",
  "storageApproval",
  "transferApproval",
  "integratedApproval",
  "exhibitionApproval",
] as const satisfies readonly (Mark & AirMark)[];

export function findLot(context: Services, system: System, number: string): Lot | undefined {
  return system === "air" ? findAwb(context, number) : findBill(context, number);
}

/** Those of its B/Ls or AWBs that have a record. */
export function lotsOf(context: Services, { system, particulars }: ImportDeclaration): Lot[] {
  return particulars.billNumbers.flatMap((number) => findLot(context, system, number) ?? []);
}

export function markLots(context: Services, declaration: ImportDeclaration, mark: Mark): void {
  const airMark = AIR_MARKS.find((name) => name === mark);
  for (const { number, hasEnded } of lotsOf(context, declaration)) {
    // Cargo that was released before its permit has left when that comes.
    if (hasEnded && mark !== "importPermit") continue;
    if (declaration.system === "sea") placeMark(context, number, mark, declaration.declarationNumber);
    else if (airMark) context.store.airMarks.save({ side: "import", awbNumber: number, mark: airMark });
  }
}

export function unmarkLots(
  { store }: Services,
  { system, particulars }: ImportDeclaration,
  ...marks: readonly Mark[]
): void {
  const airMarks = AIR_MARKS.filter((name) => marks.includes(name));
  for (const number of particulars.billNumbers) {
    if (system === "sea") for (const mark of marks) store.marks.remove({ number, mark });
    else for (const mark of airMarks) store.airMarks.remove({ side: "import", awbNumber: number, mark });
  }
}

function findBill(context: Services, billNumber: string): Lot | undefined {
  const { store } = context;
  const cargo = store.cargo.find({ billNumber });
  if (!cargo) return undefined;
  const isMaster = store.consolidations.find({ masterBillNumber: billNumber }) !== undefined;
  return {
    ...cargo,
    number: billNumber,
    kind: importingManifestOf(context, cargo) ? "import" : SEA_KINDS[cargo.kind],
    hasEnded: cargo.deleted,
    houses: isSortedMaster(context, billNumber) ? "sorted" : isMaster ? "registered" : "none",
    marks: store.marks.on(billNumber).map(({ mark }) => mark),
  };
}

function findAwb(context: Services, awbNumber: string): Lot | undefined {
  const { store } = context;
  const awb = store.awbs.find({ side: "import", awbNumber });
  if (!awb) return undefined;
  const placed = store.airMarks.on(awb).map(({ mark }) => mark);
  const standing = placed.filter((mark) => mark !== "accident" || !placed.includes("accidentConfirmed"));
  const isInTransport = store.airStock.ofAwb(awb).some(({ declared }) => declared > 0);
  return {
    number: awbNumber,
    kind: placed.includes("temporaryLanding") ? "landed" : "import",
    hasEnded: false,
    houses: placed.includes("housesConfirmed") ? "sorted" : store.awbs.hasHouses(awb) ? "registered" : "none",
    storedAt: areaOfWholeAwb(context, awb),
    packages: String(awb.packages),
    packageUnit: "",
    arrivalDate: awb.arrivalDate,
    marks: [...standing.map((mark) => AIR_TWINS[mark] ?? mark), ...(isInTransport ? ["transportDeclared"] : [])],
  };
}
