import type { Cargo } from "../../store/common/cargo.js";
import type { Handling, HandlingKind } from "../../store/splitting/handlings.js";
import { comparableWeight } from "../common/quantities.js";
import { takesPart } from "../common/storage-places.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { approvedTransportOf } from "../transport/common/on-the-road.js";
import { managerOf } from "../transport/common/places.js";
import { checkNotEnded } from "../transport/common/transportable-cargo.js";
import { customsProceduresOf } from "./common/cancellation.js";
import { inheritLot, liesWhollyAt, redescribe } from "./common/handled-lots.js";
import { checkSplittable } from "./common/split-checks.js";
import {
  createChild,
  described,
  descriptionOf,
  endAsParent,
  handledValues,
  registerHandling,
} from "./common/splitting.js";

/** 仕分数 names the kind. From 2 on it is a sorting. */
const KINDS: readonly HandlingKind[] = ["takeOut", "repacking"];
/** What stays, and what is taken. */
const TAKE_OUT_PARTS = 2;

export const handleCargo = defineProcedure("SHS", (context) => {
  const { input, sender, store, refuse, send } = context;
  const { billNumber, bondedArea, parts } = input;
  const kind = KINDS[Number(input.partCount)] ?? "sorting";
  if (parts.length !== (Number(input.partCount) || TAKE_OUT_PARTS)) refuse("partCountWrong");
  if (input.endDate + (input.endTime || "2359") < input.startDate + input.startTime) refuse("endsBeforeStart");
  const parent = checkNotEnded(context, billNumber);
  if (parent.kind === "temporaryLanding") refuse("notImportCargo");
  if (!takesPart(context, bondedArea)) refuse("placeOutsideSystem");
  if (!liesWhollyAt(context, parent, bondedArea)) refuse("notAtPlace");
  if (approvedTransportOf(context, billNumber)) refuse("transportApproved");
  if (store.marks.has(billNumber, "exportDeclared", "exportPermit", "switchedToAir")) refuse("exportDeclared");
  checkSplittable(context, billNumber);
  warnOfWeight(context, parent);

  const handling = registerHandling(context, { kind, billNumber });
  const results = parts.map((part, index) => {
    if (kind !== "sorting" && index === 0)
      return redescribe(context, parent, described(context, parent, part, parent.text));
    const child = createChild(context, handling, parent, part, { area: bondedArea, at: parent.carriedInAt });
    return parent.kind === "export" ? inheritLot(context, parent, child) : child;
  });
  keepForCancellation(context, handling, parent);
  if (kind === "sorting") endAsParent(context, handling);

  send.handling([sender.code, managerOf(context, bondedArea)], {
    ...handledValues(context, parent),
    ...input,
    ...handling,
    parts: results.map((cargo) => handledValues(context, cargo)),
  });
  return handling;
});

function keepForCancellation(context: Services, handling: Handling, parent: Cargo): void {
  const { store } = context;
  const handled = {
    area: parent.storedAt,
    containerNumbers: store.stowage.containersHolding(parent.billNumber),
    customsProcedures: customsProceduresOf(context, parent.billNumber),
    was: descriptionOf(context, parent),
    became: descriptionOf(context, store.cargo.get(parent)),
  };
  store.handlings.update(handling, { before: { handled } });
}

function warnOfWeight(context: Context<"SHS">, parent: Cargo): void {
  const weightOf = ({ grossWeight, weightUnit }: Pick<Cargo, "grossWeight" | "weightUnit">): bigint =>
    comparableWeight(context, grossWeight, weightUnit);
  const total = context.input.parts.reduce((sum, part) => sum + weightOf(part), 0n);
  if (total !== weightOf(parent)) context.warn("weightChanged");
}
