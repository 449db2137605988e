import { FULL } from "../common/containers.js";
import { enterArea } from "../common/movements.js";
import { type Context, defineProcedure } from "../procedure.js";
import { applyKind, isLifting, type Kinds, markContainer } from "./common/marking.js";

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
  const { input, procedure, now, store, refuse } = context;
  const cargo = store.cargo.find(input);
  if (isLifting(input)) {
    store.cargo.remove(cargo?.kind === "export" ? cargo : refuse("notPlaced"));
  } else {
    if (cargo) refuse("billRegistered");
    store.cargo.insert({ billNumber: input.billNumber, origin: procedure, kind: "export" });
    if (input.bondedArea) enterArea(context, input.billNumber, { area: input.bondedArea, at: now });
  }
}

function setExportContainer(context: Context<"ZST">): void {
  const { input, procedure, now, store, refuse } = context;
  const container = store.containers.find(input);
  const isForExport = container?.kind === "export" && !container.deleted;
  if (isLifting(input)) {
    if (!isForExport) refuse("notPlaced");
    store.containers.update(input, { deleted: true, updatedAt: now });
  } else {
    if (isForExport) refuse("alreadyPlaced");
    const { containerNumber, bondedArea } = input;
    const place = { storedAt: bondedArea, carriedInAt: bondedArea && now };
    store.containers.renew({
      containerNumber,
      origin: procedure,
      kind: "export",
      emptyOrFull: FULL,
      ...place,
      updatedAt: now,
    });
  }
}
