import { dayOf } from "../../time/stamp.js";
import { type Call, freeCall, type Numbers, newNumbers } from "./numbers.js";
import type { EXPORT_STAGES } from "./stages.js";
import type { Staging } from "./staging.js";
import type { GivenCargo } from "./types.js";

const BOX = { containerSize: 42, containerType: "GP" };
const WEIGHED = { grossWeight: 4800, weightUnit: "KGM", tareWeight: 3800, tareUnit: "KGM" };
const CONTAINERS_PER_LIST = 1200;

/** Export lots, each with a booking and a container of its own. Each method reaches the stage that it is named for. */
export class ExportCargo implements Record<(typeof EXPORT_STAGES)[number], () => void> {
  readonly call: Call;
  readonly cargo: readonly GivenCargo[];
  readonly #lots: readonly (Numbers & { readonly made: GivenCargo })[];
  readonly #staging: Staging;

  constructor(staging: Staging) {
    this.#staging = staging;
    this.call = freeCall(staging, () => true);
    this.#lots = newNumbers(staging).map((numbers) => ({ ...numbers, made: {} }));
    this.cargo = this.#lots.map(({ made }) => made);
  }

  booked(): void {
    const staging = this.#staging;
    const { carrier, yard } = staging.cast;
    const booking = {
      ...this.#voyage,
      loadingYard: yard.area,
      goods: staging.goods.goods,
      equipment: [{ ...BOX, containerCount: 1 }],
    };
    for (const { bookingNumber, made } of this.#lots) {
      staging.send(carrier.user, "BKR", { ...booking, bookingNumber });
      Object.assign(made, { bookingNumber });
    }
  }

  carriedIn(): void {
    const staging = this.#staging;
    const { broker, warehouse } = staging.cast;
    for (const { exportNumber, made } of this.#lots) {
      staging.send(broker, "ECR", { exportNumber, ...staging.goods, ...this.#voyage });
      staging.send(warehouse.user, "BIC", { exportNumber, bondedArea: warehouse.area });
      Object.assign(made, { exportNumber });
    }
  }

  vanned(): void {
    const staging = this.#staging;
    this.#clear();
    const { warehouse, yard, carrier } = staging.cast;
    const route = { bondedArea: warehouse.area, destination: yard.area, carrier: carrier.code };
    for (const { exportNumber, containerNumber, bookingNumber, made } of this.#lots) {
      staging.send(warehouse.user, "VAH", {
        containerNumber,
        ...BOX,
        ...route,
        bookingNumber,
        ...WEIGHED,
        cargo: [{ exportNumber, cargoWeight: staging.goods.grossWeight, cargoUnit: "KGM" }],
      });
      Object.assign(made, { containerNumber });
    }
  }

  loaded(): void {
    const staging = this.#staging;
    const { user } = staging.cast.yard;
    const { dischargePort: _abroad, ...call } = this.#voyage;
    const containers = this.#lots.map(({ containerNumber }) => ({
      containerNumber,
      emptyOrFull: 5,
      containerSize: 42,
    }));
    for (const { containerNumber } of containers)
      staging.send(user, "CYA", { containerNumber, carryInDate: dayOf(staging.now) });
    for (let first = 0; first < containers.length; first += CONTAINERS_PER_LIST) {
      staging.send(user, "CLR", {
        loadingType: "A",
        ...call,
        containers: containers.slice(first, first + CONTAINERS_PER_LIST),
      });
    }
  }

  /** Customs ends an examination, if the registry has asked for one. */
  #clear(): void {
    const staging = this.#staging;
    const { broker, warehouse, port } = staging.cast;
    const { goods, packages, packageUnit } = staging.goods;
    const { vessel, dischargePort: finalDestination } = this.#voyage;
    const cargo = {
      bondedArea: warehouse.area,
      packages,
      packageUnit,
      vessel,
      finalDestination,
      loadingPort: port.slice(2),
    };
    const invoice = {
      terms: "FOB",
      invoiceCurrency: "JPY",
      invoiceAmount: 500_000,
      lines: [{ itemCode: "620520000", goods }],
    };
    const registration = { largeOrSmall: "L", kind: "E", exporter: { name: "KAMOME TRADING" }, ...cargo, ...invoice };
    staging.keepOfficeAtWork(broker, warehouse.office, "clearance");
    for (const { exportNumber, made } of this.#lots) {
      const declarationNumber = `${staging.send(broker, "EDA", { ...registration, exportNumber }).declarationNumber}`;
      staging.send(broker, "EDC", { declarationNumber });
      const { status } = staging.centre.store.exportDeclarations.get({ declarationNumber });
      if (status !== "permitted") staging.send(warehouse.office.user, "CEE", { declarationNumber });
      Object.assign(made, { declarationNumber });
    }
  }

  get #voyage() {
    const { cast, values } = this.#staging;
    const { vessel, voyage } = this.call;
    return {
      vessel,
      voyage,
      carrier: cast.carrier.code,
      loadingPort: cast.port,
      dischargePort: values.foreignPort ?? "SGSIN",
    };
  }
}
