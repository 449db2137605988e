import { EMPTY } from "../common/containers.js";
import { clearContainer } from "../discharge/common/container-lists.js";
import { cancelImportWithdrawal, withdrawImport } from "../import-clearance/common/withdrawal.js";
import { type Context, defineProcedure } from "../procedure.js";
import { applyKind, currentContainer, isLifting, type Kinds } from "./common/marking.js";

const KINDS: Kinds<Context<"PAI">> = {
  IMP: "importPermit",
  STO: "storageApproval",
  TRF: "transferApproval",
  INT: "integratedApproval",
  EXH: "exhibitionApproval",
  REL: "releaseBeforePermit",
  MAN: "importByHand",
  UNA: "unaccompaniedPermit",
  WDR: (context) =>
    (isLifting(context.input) ? cancelImportWithdrawal : withdrawImport)(context, context.input.permitNumber),
  MCI: decideOnContainer,
  CNT: decideOnContainer,
};

export const registerImportDecision = defineProcedure("PAI", (context) => applyKind(context, KINDS));

function decideOnContainer(context: Context<"PAI">): void {
  if (isLifting(context.input)) cancelContainerPermit(context);
  else permitContainer(context);
}

function permitContainer(context: Context<"PAI">): void {
  const { input, refuse } = context;
  const container = currentContainer(context, input);
  if (container.kind !== "import") refuse("notImportContainer");
  if (container.cleared) refuse("alreadyPlaced");
  clearContainer(context, container, "");
}

function cancelContainerPermit({ input, now, store, refuse }: Context<"PAI">): void {
  const container = store.containers.find(input) ?? refuse("notPlaced");
  if (!container.cleared) refuse("notPlaced");
  if (container.listNumber) refuse("clearedByList");
  // It was the permit that ended the record of an empty container in a yard.
  const revived = container.emptyOrFull === EMPTY && container.carriedInAt ? { deleted: false } : {};
  store.containers.update(container, { cleared: false, updatedAt: now, ...revived });
}
