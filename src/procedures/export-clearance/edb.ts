import type { ExportRegistration } from "../../generated/layouts.js";
import { checkMayLodge } from "../common/clearance/access.js";
import { checkUnlodged } from "../common/clearance/life-cycle.js";
import { shortPort } from "../common/clearance/values.js";
import { findVessel } from "../common/vessels.js";
import { lotValues } from "../export/common/export-cargo.js";
import { type Context, type Draft, defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { findLot } from "./common/lots.js";

type Recalling = Context<"EDB">;
type Recalled = Draft<ExportRegistration>;

export const recallExportRegistration = defineProcedure("EDB", (context) => {
  const { input, sender, send } = context;
  const recalled = input.declarationNumber ? registration(context) : fromCargo(context);
  const largeOrSmall = input.largeOrSmall || recalled.largeOrSmall || "L";
  const [large, small] = recalled.kind === "G" ? [send.largeExhibits, send.smallExhibits] : [send.large, send.small];
  const electronicInvoice = input.electronicInvoice || recalled.electronicInvoice;
  (largeOrSmall === "L" ? large : small)(sender.code, { ...recalled, largeOrSmall, electronicInvoice });
});

function registration(context: Recalling): Recalled {
  const { input, sender, refuse } = context;
  const declaration = findExport(context, input.declarationNumber);
  if (sender.role === "broker") checkMayLodge(context, declaration);
  else if (sender.code !== declaration.registrant) refuse("notOwnRegistration");
  checkUnlodged(context, declaration);
  return { ...declaration.particulars, declarationNumber: declaration.declarationNumber };
}

function fromCargo(context: Recalling): Recalled {
  const { input, system, store, refuse } = context;
  const { exportNumber } = input;
  const lot = findLot(context, { system, cargoNumber: exportNumber }) ?? refuse("noCargoToExport");
  const { packages, packageUnit } = lot;
  const known = {
    kind: lot.isReshipment ? "R" : "E",
    bondedArea: lot.areas[0] ?? lot.plannedArea,
    packages,
    packageUnit,
  };
  if (system === "air") {
    const { weight } = store.awbs.get({ side: "export", awbNumber: exportNumber });
    return { ...known, awbNumber: exportNumber, grossWeight: weight, weightUnit: "KGM" };
  }
  const cargo = lotValues(context, store.cargo.get({ billNumber: exportNumber }));
  const { grossWeight, weightUnit, marks, vessel, departureDate } = cargo;
  return {
    ...known,
    ...{ exportNumber, grossWeight, weightUnit, marks, vessel, departureDate },
    exporter: { code: cargo.exporterCode, name: cargo.exporterName },
    vesselName: findVessel(context, vessel)?.name,
    loadingPort: shortPort(cargo.loadingPort),
    finalDestination: cargo.finalDestination || cargo.dischargePort,
  };
}
