import type { Moment } from "../../../store/common/automatic-starts.js";
import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { plannedDay } from "../../common/clearance/life-cycle.js";
import { reviewPreliminaryDeclaration } from "../../manifest/common/preliminary-declarations.js";
import type { TaskContext } from "../../procedure.js";
import { currentLot } from "../common/cargo-checks.js";
import { isOutline, purgeOf, startOf, unlodgeImport, updateImport } from "../common/declarations.js";
import { announceClass, classOfImport } from "../common/examination.js";
import { checkRates } from "../common/lodging.js";
import { findLot, markLots, unmarkLots } from "../common/lots.js";

type Declaring = TaskContext<"IDC">;

const MOMENTS = { I: "I", T: "T", Z: "Z", S: "Z", U: "U", G: "G", J: "G" } as const satisfies Record<string, Moment>;

/** Leaves a declaration to start when its cargo comes. All but condition I make a preliminary declaration now. */
export function waitForCargo(
  context: Declaring,
  declaration: ImportDeclaration,
  condition: keyof typeof MOMENTS,
): void {
  const { sender, store, refuse } = context;
  const { system, bondedArea, dischargePort, particulars } = declaration;
  const moment = MOMENTS[condition];
  const awaited = particulars.billNumbers.filter((number) => !hasCome(context, declaration, number, moment));
  if (awaited.length === 0) refuse("carriedInAlready");
  checkRates(context, declaration, plannedDay(context, particulars));

  for (const billNumber of awaited) {
    const start = { ...startOf(declaration), billNumber, user: sender.code, moment, area: bondedArea };
    store.automaticStarts.insert({ ...start, dischargePort, awbSide: system === "air" ? "import" : "" });
    if (system === "sea") reviewAgainstManifest(context, billNumber);
  }
  if (moment === "I") withdrawPreliminary(context, declaration);
  else declarePreliminarily(context, declaration, system === "sea" && (moment === "U" || moment === "G"));
}

/** Checks a B/L or AWB that is to be waited for, and tells whether it is in the bonded area already. */
function hasCome(context: Declaring, declaration: ImportDeclaration, number: string, moment: Moment): boolean {
  const { procedure, store, refuse } = context;
  if (moment !== "I" && !findLot(context, declaration.system, number)) {
    if (declaration.system === "sea") store.cargo.insert({ billNumber: number, origin: procedure });
    return false;
  }
  const lot = currentLot(context, declaration, number);
  // Temporarily landed cargo may be on its way to the port at which it is imported.
  if (lot.kind === "export") refuse("notImportCargo");
  return lot.storedAt === declaration.bondedArea;
}

/** For cargo that CMF03 has sent on, that is the manifest of its next port. */
function reviewAgainstManifest(context: Declaring, billNumber: string): void {
  const { store } = context;
  const entry = store.manifestBills.ofBill(billNumber).at(-1);
  const containers = store.stowage.containersHolding(billNumber).map((containerNumber) => ({ containerNumber }));
  if (entry) reviewPreliminaryDeclaration(context, { ...entry, containers });
}

function withdrawPreliminary(context: Declaring, declaration: ImportDeclaration): void {
  if (declaration.status === "preliminary") unmarkLots(context, declaration, "preliminaryDeclared");
  unlodgeImport(context, declaration);
}

function declarePreliminarily(context: Declaring, declaration: ImportDeclaration, precedesCargo: boolean): void {
  const { now, today, store } = context;
  const needsClass = !isOutline(declaration) && !declaration.examinationClass;
  const preliminary = updateImport(context, declaration, {
    ...(needsClass && classOfImport(context, declaration)),
    status: "preliminary",
    wasPreliminary: true,
    precedesCargo,
    declaredAt: now,
    listedOn: today,
  });
  store.tasks.cancel(purgeOf(preliminary));
  markLots(context, preliminary, "preliminaryDeclared");
  if (!isOutline(preliminary)) announceClass(context, preliminary);
}
