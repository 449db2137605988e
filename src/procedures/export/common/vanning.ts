import type { Blocks } from "../../../generated/layouts.js";
import { FULL, warnOfCheckDigit } from "../../common/containers.js";
import { checkUnmarked, DETAINING_MARKS } from "../../common/marks.js";
import { isYard } from "../../common/operators.js";
import { accessTo, takesPart } from "../../common/storage-places.js";
import type { Checking, Context, Sending, Services } from "../../procedure.js";
import { approvedTransportOf } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";
import { isPermitted } from "./clearance-state.js";
import { checkFreeForExport } from "./container-reuse.js";
import { isReshipment, standingExportCargo } from "./export-cargo.js";
import { carryOutPart, loosePartIn, outstandingPackages } from "./lot-parts.js";

type Vanning = Context<"VAN" | "VAE" | "VAH">;
type Route = Blocks["vanningRoute"];

/** Packs every lot into every container, one side being a single one, and sends the containers off to the yard. */
export function van(
  context: Vanning,
  containers: readonly Blocks["vannedContainer"][],
  lots: readonly { readonly exportNumber: string }[],
): void {
  const { input, procedure, sender, now, store, refuse, send } = context;
  if (takesPart(context, input.bondedArea) && !accessTo(context, input.bondedArea)) refuse("notOfVanningPlace");
  const yard = yardAt(context, input.destination);
  for (const [index, { exportNumber }] of lots.entries()) takeLot(context, input, exportNumber, index);
  const cargo = lots.map(({ exportNumber }) => vannedLot(context, exportNumber));

  for (const [index, container] of containers.entries()) {
    const { containerNumber } = container;
    checkFreeForExport(context, containerNumber, index);
    warnOfCheckDigit(context, containerNumber, index);
    const state = { kind: "export", emptyOrFull: FULL, boundFor: input.destination } as const;
    store.containers.renew({ origin: procedure, updatedAt: now, ...container, ...state });
    store.exportContainers.save({ containerNumber, vanningPlace: input.bondedArea, vanner: sender.code, voyage: "" });
    for (const lot of cargo) store.stowage.save({ billNumber: lot.exportNumber, containerNumber, unpacked: false });
    send.vanning(yard, { ...input, ...container, cargo });
  }
}

/** The user code of the yard that manages an area. */
export function yardAt(context: Checking<"destinationNotYard">, area: string): string {
  const manager = managerOf(context, area) ?? "";
  return isYard(context, manager) ? manager : context.refuse("destinationNotYard");
}

/** Takes all of a lot that lies in the vanning place. At a place outside the system, that is a lot which was never carried in. */
export function takeLot(
  context: Context<"VAN" | "VAE" | "VAH" | "VAA">,
  route: Route,
  billNumber: string,
  index: number,
): void {
  const { now, store, refuse } = context;
  const cargo = standingExportCargo(context, billNumber, index);
  const part = loosePartIn(context, cargo, route.bondedArea);
  const isImportCargoStill = store.exportLots.of(billNumber).importBillNumber;
  const isOutside =
    !cargo.carriedInAt && !isImportCargoStill && store.stowage.containersHolding(billNumber).length === 0;
  if (!part && (!isOutside || takesPart(context, route.bondedArea))) refuse("exportCargoElsewhere", index);
  if (part && outstandingPackages(context, cargo) > 0) refuse("lotIncomplete", index);
  checkUnmarked(context, billNumber, DETAINING_MARKS, index);

  const transport = approvedTransportOf(context, billNumber);
  const needsTransport = part && route.bondedArea !== route.destination && isUnclearedReshipment(context, billNumber);
  if (needsTransport && transport?.destination !== route.destination) refuse("reshipmentNeedsTransport", index);
  if (transport) store.transportCargo.update({ ...transport, billNumber }, { carriedOutAt: now });
  if (part) carryOutPart(context, part, { at: now, transportNumber: transport?.transportNumber });
}

function isUnclearedReshipment(context: Services, billNumber: string): boolean {
  return isReshipment(context, billNumber) && !isPermitted(context, billNumber);
}

function vannedLot({ store }: Services, exportNumber: string): { exportNumber: string; goods: string } {
  return { exportNumber, goods: store.cargo.get({ billNumber: exportNumber }).text.goods ?? "" };
}

/** The items of the block `vanningContents`. */
export function vanningValues(context: Services, containerNumber: string): Blocks["vanningContents"] {
  const { store, pick } = context;
  const container = store.containers.get({ containerNumber });
  return pick("vanningContents", {
    ...container,
    bondedArea: store.exportContainers.get(container).vanningPlace,
    destination: container.storedAt || container.boundFor,
    cargo: store.stowage.billsIn(containerNumber).map((billNumber) => vannedLot(context, billNumber)),
  });
}

/** Tells a container's yard, and any that it was bound for before, what it is and holds now. */
export function announceChange(
  context: Sending<{ vanningChanged: "SZZ662" }>,
  containerNumber: string,
  change: { readonly processType: string; readonly formerContainerNumber?: string; readonly formerYard?: string },
): void {
  const values = vanningValues(context, containerNumber);
  const { formerYard = "" } = change;
  const yards = [values.destination, formerYard].map((area) => managerOf(context, area));
  context.send.vanningChanged(yards, { ...values, ...change, destination: values.destination || formerYard });
}
