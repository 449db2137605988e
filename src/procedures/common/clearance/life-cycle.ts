import type { Classified } from "../../../registry/clearance-rules.js";
import type { Task } from "../../../store/centre/tasks.js";
import {
  type Content,
  type Declaration,
  type DeclarationStatus,
  type Declarations,
  firstNumberOf,
} from "../../../store/common/declarations.js";
import { addCountedDays } from "../../../time/calendar.js";
import { addDays, type Day } from "../../../time/stamp.js";
import type { Checking, Services } from "../../procedure.js";

const [SIMPLE, INSPECTION] = ["1", "3"];
const PAPERS_DUE = "Y";
const LAST_BRANCH = 9;
const DAYS_UNDECLARED = 10;

/** The values of the item `clearanceState`. */
export const STATE_CODES: Record<DeclarationStatus, string> = {
  registered: "R",
  preliminary: "Y",
  declared: "D",
  released: "B",
  permitted: "P",
  special: "T",
  void: "X",
};

export type Examination = Pick<Declaration, "examinationClass" | "examinedAt">;

/** Finds a declaration for a message about it, whose outputs are then those of its own system, sea or air. */
export function findDeclaration<Row extends Declaration>(
  context: Checking<"noSuchDeclaration">,
  table: Declarations<Row>,
  number: string,
): Row {
  const declaration = table.byNumber(number) ?? context.refuse("noSuchDeclaration");
  context.answerIn(declaration.system);
  return declaration;
}

/** The change that is registered, or else what stands. */
export function latestOf<Particulars, Assessment>(
  declaration: Declaration<Particulars, Assessment>,
): Content<Particulars, Assessment> {
  return declaration.change.declarationNumber === undefined ? declaration : declaration.change;
}

/** A task that stays the same through the declaration's changes. */
export function taskOf(procedure: string, task: string, { declarationNumber }: Declaration): Task {
  return { procedure, task, reference: firstNumberOf(declarationNumber) };
}

export function isWaiting({ store }: Services, start: Task): boolean {
  return store.tasks.isScheduled(start) || store.automaticStarts.ofTask(start).length > 0;
}

export function stopWaiting({ store }: Services, start: Task): void {
  store.tasks.cancel(start);
  store.automaticStarts.cancel(start);
}

/** The day whose rates a registration uses. */
export function plannedDay({ today }: Services, { plannedDate }: { readonly plannedDate: string }): Day {
  return plannedDate > today ? plannedDate : today;
}

export function schedulePurge({ sender, store }: Services, purge: Task, from: Day): void {
  store.tasks.schedule({
    ...purge,
    user: sender.code,
    dueAt: `${addDays(addCountedDays(from, DAYS_UNDECLARED), 1)}0000`,
  });
}

export function purgeUnlessWaiting<Row extends Declaration>(
  context: Services,
  table: Declarations<Row>,
  declaration: Row,
  start: Task,
  purge: Task,
): void {
  if (isWaiting(context, start)) schedulePurge(context, purge, context.today);
  else table.remove(declaration);
}

/** A registration can be recalled and corrected until it is declared, also while it waits to start. */
export function checkUnlodged({ refuse }: Checking<"lodgedAlready">, { status }: Declaration): void {
  if (status !== "registered") refuse("lodgedAlready");
}

/** What has been corrected is not what was lodged, so it no longer starts by itself. */
export function cancelStart(context: Services & { warn(rule: "startCancelled"): void }, start: Task): void {
  if (isWaiting(context, start)) context.warn("startCancelled");
  stopWaiting(context, start);
}

/** What makes a lodged declaration a mere registration again. */
export const UNLODGED = { status: "registered", examinationClass: "", examinedAt: "", declaredAt: "" } as const;

export function checkUnderExamination(
  { refuse }: Checking<"notLodged" | "declarationVoid" | "examinationEnded">,
  { status, examinedAt }: Declaration,
): void {
  if (status === "registered") refuse("notLodged");
  if (status === "void") refuse("declarationVoid");
  if (examinedAt) refuse("examinationEnded");
}

export const isToBeInspected = ({ examinationClass, examinedAt }: Examination): boolean =>
  examinationClass === INSPECTION && !examinedAt;

/** The number that a change gets. Registering it again gives the same. */
export function nextNumber({ refuse }: Checking<"changesUsedUp">, { declarationNumber }: Declaration): string {
  const branch = Number(declarationNumber.at(-1));
  return branch < LAST_BRANCH ? declarationNumber.slice(0, -1) + (branch + 1) : refuse("changesUsedUp");
}

/** It has been lodged, and customs has yet to decide on it. */
export function checkUndecided(
  { refuse }: Checking<"notLodged" | "permittedAlready" | "declarationVoid">,
  { status }: Declaration,
): void {
  if (status === "registered") refuse("notLodged");
  if (status === "void") refuse("declarationVoid");
  if (status !== "preliminary" && status !== "declared") refuse("permittedAlready");
}

/** Picks the class, never lower than an earlier one. Class 1 needs no examination, and any other starts it anew. */
export function classify(
  { now, registry }: Services,
  earlier: Pick<Declaration, "examinationClass">,
  facts: Classified,
  hasOriginals: boolean,
): Examination {
  const picked = registry.clearance.classOf(facts);
  const [kept = SIMPLE] = earlier.examinationClass;
  const examinationClass = String(Math.max(Number(kept), Number(picked.class)));
  if (examinationClass !== SIMPLE) return { examinationClass, examinedAt: "" };
  return { examinationClass: picked.papers || hasOriginals ? SIMPLE + PAPERS_DUE : SIMPLE, examinedAt: now };
}
