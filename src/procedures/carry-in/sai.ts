import { isDeepStrictEqual } from "node:util";
import type { Cargo } from "../../store/common/cargo.js";
import { timeOf } from "../../time/stamp.js";
import { warnOfCheckDigit } from "../common/containers.js";
import { checkOutsideVessel } from "../common/from-outside.js";
import { checkUnmarked } from "../common/marks.js";
import { isInJapan } from "../common/ports.js";
import { haveSameQuantities } from "../common/quantities.js";
import { renumberOnManifests } from "../manifest/common/shared-containers.js";
import { type Context, defineProcedure } from "../procedure.js";
import { cargoValues } from "../storage/common/cargo-values.js";
import { partNames } from "../storage/common/party-names.js";
import { findCorrectable, holdCorrection } from "./common/corrections.js";
import { passOnCorrection } from "./common/passing-on.js";

type Correcting = Context<"SAI">;
type Renumbering = Correcting["input"]["renumberings"][number];

const VOYAGE_ITEMS = ["approvals", "vessel", "vesselName", "dischargePort"] as const;

export const correctStoredCargo = defineProcedure("SAI", (context) => {
  const { input, store, refuse, warn, pick } = context;
  const { cargo, area } = findCorrectable(context);
  correctVoyage(context, cargo);
  if (input.carryInDate && !cargo.carriedInAt) refuse("houseNotCarriedIn");
  for (const [index, renumbering] of input.renumberings.entries()) renumber(context, area, renumbering, index);

  const { parties, longNames } = partNames(input);
  if (longNames.length > 0) warn("nameTooLongForOthers");
  const corrected = store.cargo.update(cargo, {
    ...pick("goodsDescription", input),
    arrivalDate: input.arrivalDate || cargo.arrivalDate,
    carriedInAt: input.carryInDate
      ? input.carryInDate + (input.carryInTime || timeOf(cargo.carriedInAt))
      : cargo.carriedInAt,
    text: pick("cargoText", { ...cargo.text, ...input, ...parties }),
    longNames,
  });
  passOnCorrection(context, cargo);

  const mismatch = store.marks.find({ number: cargo.billNumber, mark: "countMismatch" });
  if (mismatch) store.marks.remove(mismatch);
  const pending = Boolean(mismatch) || !haveSameQuantities(cargo, corrected);
  if (pending) holdCorrection(context, corrected, area, { reason: input.reason });
  return { pending };
});

function correctVoyage(context: Correcting, cargo: Cargo): void {
  const { input, store, refuse } = context;
  const before = cargoValues(context, cargo);
  const changed = VOYAGE_ITEMS.filter((key) => input[key].length > 0 && !isDeepStrictEqual(input[key], before[key]));
  if (changed.length === 0) return;
  if (changed.includes("vessel")) checkOutsideVessel(context, input.vessel);
  if (changed.includes("dischargePort") && !isInJapan(input.dischargePort)) refuse("portNotInJapan");
  if (!store.outsideArrivals.find(cargo)) refuse("voyageFixed");
  const changes = Object.fromEntries(changed.map((key) => [key, input[key]]));
  store.cargo.update(cargo, changes);
  store.outsideArrivals.update(cargo, changes);
}

/** The old record ends but stays, since the container list still names it. */
function renumber(context: Correcting, area: string, renumbering: Renumbering, index: number): void {
  const { input, procedure, now, store, refuse } = context;
  const container = store.containers.find(renumbering);
  const billNumbers = store.stowage.billsIn(renumbering.containerNumber);
  if (container?.storedAt !== area || !billNumbers.includes(input.billNumber)) refuse("containerNotOfBill", index);
  checkUnmarked(context, renumbering.containerNumber, ["containerOnHold"], index);
  const containerNumber = renumbering.newContainerNumber;
  if (store.containers.find({ containerNumber })?.deleted === false) refuse("containerInUse", index);
  warnOfCheckDigit(context, containerNumber, index);

  store.containers.renew({ ...container, containerNumber, origin: procedure, updatedAt: now });
  store.containers.update(renumbering, { deleted: true, storedAt: "", updatedAt: now });
  renumberOnManifests(context, renumbering.containerNumber, containerNumber);
  store.marks.move(renumbering.containerNumber, containerNumber);
  for (const billNumber of billNumbers) {
    store.stowage.update({ ...renumbering, billNumber }, { unpacked: true });
    store.stowage.save({ billNumber, containerNumber, unpacked: false });
  }
}
