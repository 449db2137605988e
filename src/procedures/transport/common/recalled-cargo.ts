import type { TransportDeclaration } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import { areaOfOperator } from "../../common/operators.js";
import type { Draft, Services } from "../../procedure.js";
import { approvedTransportOf } from "./on-the-road.js";

/** OLC11 5(3): as much of a declaration as the cargo records hold. The first B/L gives the route. */
export function recalledCargo(context: Services, records: readonly Cargo[]): Draft<TransportDeclaration> {
  const [route] = records.map((cargo) => {
    const origin = originOf(context, cargo);
    const destination = destinationOf(context, cargo);
    return { origin, destination: destination === origin ? "" : destination };
  });
  return { ...route, bills: records.map(({ billNumber, text }) => ({ ...text, billNumber })) };
}

/** Where the cargo lies, or is next to be carried in. */
function originOf(context: Services, cargo: Cargo): string | undefined {
  const { store } = context;
  const house = store.houses.find(cargo);
  if (house && !house.sortedAt) return store.consolidations.find(house)?.sortingArea;
  const nextPlace = approvedTransportOf(context, cargo.billNumber)?.destination;
  return nextPlace ?? (cargo.storedAt || (areaOfOperator(context, cargo.operator) ?? cargo.dischargePort));
}

function destinationOf({ store }: Services, cargo: Cargo): string | undefined {
  const { transit } = store.houses.find(cargo) ?? store.manifestBills.find(cargo) ?? {};
  return transit?.transitDestination || store.consolidations.find({ masterBillNumber: cargo.billNumber })?.sortingArea;
}
