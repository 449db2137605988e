import type { Cargo } from "../../store/common/cargo.js";
import { checkUnmarked, DETAINING_MARKS, placeMark } from "../common/marks.js";
import { comparableWeight } from "../common/quantities.js";
import { type Context, defineProcedure } from "../procedure.js";
import { inheritLot } from "../splitting/common/handled-lots.js";
import { createChild, registerHandling } from "../splitting/common/splitting.js";
import { managerOf } from "../transport/common/places.js";
import { keptArea } from "./common/carry-in-moment.js";
import { isDeclared } from "./common/clearance-state.js";
import { isReshipment, lotValues, standingExportCargo } from "./common/export-cargo.js";
import { isUndivided, loosePartIn } from "./common/lot-parts.js";

type Merging = Context<"CHU">;

export const mergeLots = defineProcedure("CHU", (context) => {
  const { input, sender, store, refuse, warn, send } = context;
  const area = keptArea(context);
  if (input.endDate + (input.endTime || "2359") < input.startDate + input.startTime) refuse("endsBeforeStart");
  const parents = input.lots.map(({ exportNumber }, index) => mergeableLot(context, area, exportNumber, index));
  const [first = refuse("exportCargoUnknown", 0)] = parents;
  const reshipment = isReshipment(context, first.billNumber);
  const odd = parents.findIndex(({ billNumber }) => isReshipment(context, billNumber) !== reshipment);
  if (odd >= 0) refuse("reshipmentMixed", odd);
  const weightOf = (lot: Pick<Cargo, "grossWeight" | "weightUnit">): bigint =>
    comparableWeight(context, lot.grossWeight, lot.weightUnit);
  if (parents.reduce((sum, parent) => sum + weightOf(parent), 0n) !== weightOf(input)) warn("weightChanged");

  const before = { mergedLots: parents.map(({ billNumber }) => billNumber) };
  const handling = registerHandling(context, { kind: "merging", billNumber: first.billNumber, before });
  const child = createChild(context, handling, first, input, { area, at: first.carriedInAt });
  const { billNumber } = child;
  const merged = inheritLot(context, first, child);
  if (reshipment) placeMark(context, billNumber, "reshipmentRegistered");
  for (const parent of parents) {
    store.cargo.update(parent, { deleted: true });
    placeMark(context, parent.billNumber, "mergeParent", handling.handlingNumber);
  }

  const values = { ...input, ...lotValues(context, merged), bondedArea: area, handlingNumber: handling.handlingNumber };
  send.merged([sender.code, managerOf(context, area)], {
    ...values,
    lots: parents.map((lot) => lotValues(context, lot)),
  });
  return values;
});

function mergeableLot(context: Merging, area: string, exportNumber: string, index: number): Cargo {
  const { store, refuse } = context;
  const cargo = standingExportCargo(context, exportNumber, index);
  if (!loosePartIn(context, cargo, area) || !isUndivided(context, cargo)) refuse("lotNotWhollyHere", index);
  if (isDeclared(context, exportNumber)) refuse("lotDeclared", index);
  if (store.marks.has(exportNumber, "transportDeclared")) refuse("lotUnderTransport", index);
  checkUnmarked(context, exportNumber, DETAINING_MARKS, index);
  return cargo;
}
