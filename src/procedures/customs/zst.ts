import type { Cargo } from "../../store/cargo.js";
import { type Context, defineProcedure } from "../procedure.js";
import { FULL } from "../shared/containers.js";
import { applyKind, isLifting, type Kinds, markContainer } from "./marking.js";

const KINDS: Kinds<Context<"ZST">> = {
  SHP: "shipsideClearance",
  IPC: "inspectionOrdered",
  EXM: "examinationDone",
  RCR: "reshipmentRegistered",
  CHU: "mergeParent",
  RSD: "reshipmentDeclared",
  RSP: "reshipmentPermit",
  EXH: "exportByHand",
  HDA: "handlingApplied",
  SMA: "sampleApplied",
  SMP: "samplePermitted",
  INS: "contentsInspected",
  EXB: setExportCargo,
  CTA: (context) => markContainer(context, "containerTransportApproved"),
  EXC: setExportContainer,
};

export const setState = defineProcedure("ZST", (context) => applyKind(context, KINDS));

function setExportCargo(context: Context<"ZST">): void {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input);
  if (isLifting(input)) {
    store.cargo.remove(cargo?.kind === "export" ? cargo : refuse("notPlaced"));
  } else {
    if (cargo) refuse("billRegistered");
    store.cargo.insert({ billNumber: input.billNumber, ...exportRecord(context) });
  }
}

function setExportContainer(context: Context<"ZST">): void {
  const { input, now, store, refuse } = context;
  const container = store.containers.find(input);
  const isForExport = container?.kind === "export" && !container.deleted;
  if (isLifting(input)) {
    if (!isForExport) refuse("notPlaced");
    store.containers.update(input, { deleted: true, updatedAt: now });
  } else {
    if (isForExport) refuse("alreadyPlaced");
    const { containerNumber } = input;
    store.containers.renew({ containerNumber, ...exportRecord(context), emptyOrFull: FULL, updatedAt: now });
  }
}

function exportRecord({
  input,
  procedure,
  now,
}: Context<"ZST">): Pick<Cargo, "origin" | "storedAt" | "carriedInAt"> & { kind: "export" } {
  return { origin: procedure, kind: "export", storedAt: input.bondedArea, carriedInAt: input.bondedArea && now };
}
