import type { Cargo } from "../../../store/common/cargo.js";
import type { LotPart } from "../../../store/export/lot-parts.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Context } from "../../procedure.js";
import { keptArea } from "./carry-in-moment.js";
import { standingExportCargo } from "./export-cargo.js";
import { partsOf } from "./lot-parts.js";

/** The input's lot, and so much of it as lies in the sender's area. */
export function correctableLot(context: Context<"BIF" | "BIF11">): { cargo: Cargo; part: LotPart } {
  const { input, refuse } = context;
  const area = keptArea(context);
  const cargo = standingExportCargo(context, input.exportNumber);
  const part = partsOf(context, cargo).find((stored) => stored.area === area) ?? refuse("lotNotInArea");
  checkUnmarked(context, cargo.billNumber, [
    "manualHandling",
    "onHold",
    "correctionPending",
    "accident",
    "switchedToAir",
  ]);
  return { cargo, part };
}
