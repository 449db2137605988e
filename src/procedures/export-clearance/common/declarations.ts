import type { Task } from "../../../store/centre/tasks.js";
import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { findDeclaration, isWaiting, taskOf } from "../../common/clearance/life-cycle.js";
import type { Checking, Services } from "../../procedure.js";

export const startOf = (declaration: ExportDeclaration): Task => taskOf("EDC", "start", declaration);
export const resumptionOf = (declaration: ExportDeclaration): Task => taskOf("EDC", "resume", declaration);
export const carryInOf = (declaration: ExportDeclaration): Task => taskOf("1CE", "start", declaration);
export const applicationOf = (declaration: ExportDeclaration): Task => taskOf("EAC", "start", declaration);
export const purgeOf = (declaration: ExportDeclaration): Task => taskOf("EDA", "purge", declaration);

/** 特定輸出 and its kin, which need no bonded area. */
export const isAuthorised = ({ kind }: ExportDeclaration): boolean => ["T", "N", "M"].includes(kind);
export const isForReshipment = ({ kind }: ExportDeclaration): boolean => ["R", "G"].includes(kind);

export function findExport(context: Checking<"noSuchDeclaration">, declarationNumber: string): ExportDeclaration {
  return findDeclaration(context, context.store.exportDeclarations, declarationNumber);
}

/** The declarations of a lot that EDC has left for its carry-in or for the opening. */
export function waitingFor(
  context: Services,
  system: ExportDeclaration["system"],
  number: string,
): ExportDeclaration[] {
  return context.store.exportDeclarations.ofCargo(system, number).filter((other) => isWaiting(context, startOf(other)));
}

/** Leaves a task for the moment when all of the declaration's cargo has come into a bonded area, or into any. */
export function awaitCargo(
  { sender, store }: Services,
  declaration: ExportDeclaration,
  task: Task,
  area: string,
): void {
  const { cargoNumber: billNumber, system } = declaration;
  const moment = task.procedure === carryInOf(declaration).procedure ? "X" : "I";
  store.automaticStarts.insert({
    ...task,
    billNumber,
    awbSide: system === "air" ? "export" : "",
    user: sender.code,
    moment,
    area,
  });
}
