import type { Task } from "../../store/centre/tasks.js";
import type { Moment } from "../../store/common/automatic-starts.js";
import type { Cargo } from "../../store/common/cargo.js";
import type { ImportDeclaration } from "../../store/import-clearance/import-declarations.js";
import { timeOf } from "../../time/stamp.js";
import { customsOverArea } from "../common/customs.js";
import { checkUnmarked, placeMark } from "../common/marks.js";
import { checkForImport, currentCargo } from "../customs/common/marking.js";
import { reviewPreliminaryDeclaration } from "../manifest/common/preliminary-declarations.js";
import { defineProcedure, type TaskContext } from "../procedure.js";

type Declaring = TaskContext<"IDC">;

const AT_CARRY_IN = "I";

export const declareImport = defineProcedure(
  "IDC",
  (context) => {
    const { input, sender, store, refuse } = context;
    const declaration = store.importDeclarations.find(input) ?? refuse("declarationUnknown");
    if (declaration.declarant !== sender.code) refuse("otherDeclarant");
    checkUnmarked(context, declaration.billNumber, ["importDeclared", "importPermit"]);
    store.automaticStarts.cancel(startOf(declaration));
    const starts = store.automaticStarts.ofBill(declaration.billNumber);
    if (starts.some(({ procedure }) => procedure === context.procedure)) refuse("otherDeclarationWaits");

    // The layout allows no other conditions.
    if (input.condition) wait(context, declaration, input.condition as Moment);
    else declareAtOnce(context, declaration);
  },
  { start },
);

function startOf({ declarationNumber }: ImportDeclaration): Task {
  return { procedure: "IDC", task: "start", reference: declarationNumber };
}

function start(context: Declaring, declarationNumber: string): void {
  const declaration = context.store.importDeclarations.get({ declarationNumber });
  checkUnmarked(context, declaration.billNumber, ["importPermit"]);
  declare(context, declaration, currentCargo(context, declaration));
}

function declareAtOnce(context: Declaring, declaration: ImportDeclaration): void {
  const { store, refuse } = context;
  const cargo = currentCargo(context, declaration);
  const preliminary = store.marks.find({ number: cargo.billNumber, mark: "preliminaryDeclared" });
  const mayPrecedeCargo = preliminary?.reference === declaration.declarationNumber;
  if (!mayPrecedeCargo && cargo.storedAt !== declaration.bondedArea) refuse("notCarriedIn");
  declare(context, declaration, cargo);
}

function wait(context: Declaring, declaration: ImportDeclaration, moment: Moment): void {
  const { procedure, sender, store, refuse } = context;
  const { declarationNumber, billNumber, bondedArea, dischargePort } = declaration;
  const isPreliminary = moment !== AT_CARRY_IN;
  if (isPreliminary && !store.cargo.find(declaration)) store.cargo.insert({ billNumber, origin: procedure });
  const cargo = currentCargo(context, declaration);
  // Temporarily landed cargo may be on its way to the port at which it is imported.
  if (cargo.kind !== "temporaryLanding") checkForImport(context, cargo);
  if (cargo.storedAt === bondedArea) refuse("carriedInAlready");

  const waiting = { billNumber, user: sender.code, moment, area: bondedArea, dischargePort };
  store.automaticStarts.insert({ ...startOf(declaration), ...waiting });
  if (isPreliminary) placeMark(context, billNumber, "preliminaryDeclared", declarationNumber);
  else store.marks.remove({ number: billNumber, mark: "preliminaryDeclared" });

  const entry = store.manifestBills.find(cargo);
  const containers = store.stowage.containersHolding(billNumber).map((containerNumber) => ({ containerNumber }));
  if (entry) reviewPreliminaryDeclaration(context, { ...entry, containers });
}

function declare(context: Declaring, declaration: ImportDeclaration, cargo: Cargo): void {
  const { now, today, store, send } = context;
  const { declarationNumber, declarant, billNumber, bondedArea } = declaration;
  checkForImport(context, cargo);
  checkUnmarked(context, billNumber, ["onHold", "accident", "correctionPending", "manualHandling"]);

  store.marks.remove({ number: billNumber, mark: "preliminaryDeclared" });
  placeMark(context, billNumber, "importDeclared", declarationNumber);
  send.declaration([declarant, customsOverArea(context, bondedArea)], {
    ...cargo.text,
    ...cargo,
    ...declaration,
    declarationDate: today,
    declarationTime: timeOf(now),
  });
}
