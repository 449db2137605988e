import { placeMark } from "../../common/marks.js";
import type { Services } from "../../procedure.js";
import { isReshipment } from "./export-cargo.js";

type Reading = Pick<Services, "store">;

const DECLARED = ["exportDeclared", "reshipmentDeclared"] as const;
const PERMITTED = ["exportPermit", "reshipmentPermit"] as const;

/** What a lot must know of its declaration. */
interface Declared {
  readonly declarationNumber: string;
  readonly area: string;
  /** The main goods code, for the port statistics. */
  readonly hsCode?: string | undefined;
  /** Who is to be told when CCL confirms the loading. */
  readonly confirmTo?: string | undefined;
}

export function markDeclared(context: Services, billNumber: string, declared: Declared): void {
  const { declarationNumber, area, hsCode = "", confirmTo = "" } = declared;
  const mark = isReshipment(context, billNumber) ? "reshipmentDeclared" : "exportDeclared";
  placeMark(context, billNumber, mark, declarationNumber);
  context.store.exportLots.save({ billNumber, declaredIn: area, declaredHsCode: hsCode, confirmTo });
}

export function markPermitted(context: Services, billNumber: string, permitNumber: string): void {
  placeMark(context, billNumber, isReshipment(context, billNumber) ? "reshipmentPermit" : "exportPermit", permitNumber);
}

/** For a declaration that is withdrawn, or changed to another lot. */
export function unmarkDeclared({ store }: Services, billNumber: string): void {
  for (const mark of [...DECLARED, ...PERMITTED]) store.marks.remove({ number: billNumber, mark });
  store.exportLots.save({ billNumber, declaredIn: "", declaredHsCode: "", confirmTo: "" });
}

/** A permitted lot counts as declared too. */
export function isDeclared({ store }: Reading, billNumber: string): boolean {
  return store.marks.has(billNumber, ...DECLARED, ...PERMITTED);
}

export function isPermitted({ store }: Reading, billNumber: string): boolean {
  return store.marks.has(billNumber, ...PERMITTED);
}

/** The permit includes the approval of the bonded transport to the port. */
export function permitNumberOf({ store }: Reading, billNumber: string): string {
  return PERMITTED.map((mark) => store.marks.find({ number: billNumber, mark })?.reference).find(Boolean) ?? "";
}
