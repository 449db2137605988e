import type { ImportRegistration } from "../../generated/layouts.js";
import { shortPort } from "../common/clearance/values.js";
import { findVessel } from "../common/vessels.js";
import { type Context, type Draft, defineProcedure } from "../procedure.js";
import { checkCorrectable, findImport } from "./common/declarations.js";
import { kindOf } from "./common/kinds.js";

type Recalling = Context<"IDB">;
type Recalled = Draft<ImportRegistration> & { readonly kind: string };

export const recallImportRegistration = defineProcedure("IDB", (context) => {
  const { input, sender, system, send } = context;
  const isRegistered = input.declarationNumber || input.commonNumber;
  const recalled = isRegistered ? registration(context) : system === "air" ? fromAwb(context) : fromBill(context);
  const kind = input.kind || recalled.kind;
  send[kindOf({ kind }).screen](sender.code, { ...recalled, kind });
  return { declarationNumber: recalled.declarationNumber };
});

function registration(context: Recalling): Recalled {
  const { input, store, refuse } = context;
  const number =
    input.declarationNumber ||
    (store.importDeclarations.withCommonNumber(input.commonNumber) ?? refuse("commonNumberLapsed")).declarationNumber;
  const declaration = findImport(context, number);
  checkCorrectable(context, declaration);
  return { ...declaration.particulars, declarationNumber: declaration.declarationNumber };
}

function fromBill(context: Recalling): Recalled {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input) ?? refuse("noCargoToDeclare");
  if (cargo.deleted || cargo.kind === "expected") refuse("noCargoToDeclare");
  if (cargo.kind !== "import") refuse("notImportCargo");
  const { billNumber, storedAt, packages, packageUnit, grossWeight, weightUnit, vessel, text } = cargo;
  return {
    ...{ packages, packageUnit, grossWeight, weightUnit, vessel },
    kind: "C",
    billNumbers: [billNumber],
    bondedArea: storedAt,
    marks: text.marks,
    vesselName: findVessel(context, vessel)?.name,
    dischargePort: shortPort(cargo.dischargePort),
    loadingPlace: cargo.loadingPort,
    containerCount: store.stowage.containersHolding(billNumber).length || "",
  };
}

function fromAwb({ input, store, refuse }: Recalling): Recalled {
  const awb = store.awbs.find({ side: "import", awbNumber: input.billNumber }) ?? refuse("noCargoToDeclare");
  return {
    kind: "C",
    billNumbers: [awb.awbNumber],
    bondedArea: store.airStock.ofAwb(awb).find(({ stored }) => stored > 0)?.area,
    packages: awb.packages,
    grossWeight: awb.weight,
    weightUnit: "KGM",
    arrivalDate: awb.arrivalDate,
  };
}
