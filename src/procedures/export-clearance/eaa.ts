import type { ExportParticulars } from "../../generated/layouts.js";
import { defineProcedure } from "../procedure.js";
import { findExport } from "./common/declarations.js";
import { checkMayChangePermit } from "./common/permit-changes.js";
import { registerChange } from "./common/registration.js";

type Key = keyof ExportParticulars;

const OF_VESSEL: readonly Key[] = [
  "vessel",
  "vesselName",
  "loadingPort",
  "departureDate",
  "customsRemarks",
  "brokerRemarks",
  "ownerRemarks",
];
const FIXED: readonly Key[] = ["kind", "exporter", "customsOffice", "bondedArea", "exportNumber", "awbNumber"];

export const registerPermitChange = defineProcedure("EAA", (context) => {
  const { input, refuse } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkMayChangePermit(context, declaration);
  const { declarationNumber, particulars } = registerChange(context, declaration, input);

  const isChanged = (key: Key): boolean =>
    JSON.stringify(particulars[key]) !== JSON.stringify(declaration.particulars[key]);
  const isBarred = (key: Key): boolean => (input.changeKind === "S" ? !OF_VESSEL.includes(key) : FIXED.includes(key));
  if ((Object.keys(particulars) as Key[]).some((key) => isChanged(key) && isBarred(key))) refuse("beyondChangeKind");
  return { declarationNumber };
});
