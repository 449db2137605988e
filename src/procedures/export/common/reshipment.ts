import type { Cargo } from "../../../store/common/cargo.js";
import { checkUnmarked, RELEASING_MARKS } from "../../common/marks.js";
import type { Checking, Services } from "../../procedure.js";
import { isReshipment } from "./export-cargo.js";
import { isUndivided } from "./lot-parts.js";

const DETAINING_MARKS = ["onHold", "accident", "correctionPending", "manualHandling"] as const;
/** Cargo in long-term storage is still foreign, and may be re-shipped. */
const CLEARING_MARKS = RELEASING_MARKS.filter((mark) => mark !== "storageApproval");

type Rule = (typeof DETAINING_MARKS)[number] | "outOfBond" | "underImportDeclaration";

/** Customs neither detains the import cargo nor is clearing it. */
export function checkFreeToReship(context: Checking<Rule>, billNumber: string): void {
  const { store, refuse } = context;
  checkUnmarked(context, billNumber, DETAINING_MARKS);
  if (store.marks.has(billNumber, ...CLEARING_MARKS)) refuse("outOfBond");
  const isDeclared = store.marks.has(billNumber, "importDeclared") && !store.marks.has(billNumber, "storageApproval");
  if (isDeclared) refuse("underImportDeclaration");
}

/** A lot that can go in a bonded transport: foreign cargo that lies in one area, or has yet to come in. */
export function isWholeReshipment(context: Services, cargo: Cargo): boolean {
  return isReshipment(context, cargo.billNumber) && (!cargo.carriedInAt || isUndivided(context, cargo));
}
