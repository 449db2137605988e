import { dayOf, timeOf } from "../../time/stamp.js";
import { type Call, freeCall, type Numbers, newNumbers } from "./numbers.js";
import { type IMPORT_STAGES, STAGES } from "./stages.js";
import type { Staging } from "./staging.js";
import type { GivenCargo, Stage } from "./types.js";

type ImportStage = (typeof IMPORT_STAGES)[number];
type Cargo = GivenCargo & Pick<Numbers, "billNumber" | "containerNumber">;

const IMPORTER = { code: "12345678901230000", name: "KAMOME TRADING" };

/** Full containers, each with a B/L of its own, on one call. Each method reaches the stage that it is named for. */
export class ImportCargo implements Record<ImportStage, () => void> {
  readonly call: Call;
  readonly cargo: readonly Cargo[];
  readonly #staging: Staging;
  readonly #today: string;

  constructor(staging: Staging, stage: Stage) {
    const { centre, cast } = staging;
    if (STAGES.indexOf(stage) >= STAGES.indexOf("onTheRoad")) {
      staging.keepOfficeAtWork(cast.broker, cast.yard.office, "bonded");
    }
    this.#staging = staging;
    this.#today = dayOf(staging.now);
    this.call = freeCall(
      staging,
      (vessel, dischargePortSuffix) =>
        centre.store.manifests.atCall({ vessel, dischargePort: cast.port, dischargePortSuffix }).length === 0,
    );
    this.cargo = newNumbers(staging).map(({ billNumber, containerNumber }) => ({ billNumber, containerNumber }));
  }

  /** The voyage is from a relaxed area, so that filing just before departure is in time. */
  filed(): void {
    const staging = this.#staging;
    const departure = { plannedDepartureDate: this.#today, plannedDepartureTime: timeOf(staging.now) };
    const filing = { processType: 9, ...departure, gmtOffset: "+0900", relaxedArea: "Y" };
    for (const cargo of this.cargo)
      staging.send(staging.cast.carrier.user, "AMR", { ...this.#entry(cargo), ...filing });
  }

  manifested(): void {
    const staging = this.#staging;
    const { carrier, yard } = staging.cast;
    const departure = { departureDate: this.#today, departureTime: timeOf(staging.now), gmtOffset: "+0900" };
    staging.send(carrier.user, "ATD", { processType: 9, ...this.#sailing, ...departure });
    for (const cargo of this.cargo) staging.send(carrier.user, "MFR", { ...this.#entry(cargo), operator: yard.user });
    staging.send(carrier.user, "DMF", { ...this.#manifest, arrivalDate: this.#today });
  }

  discharged(): void {
    const [startDate, startTime] = [this.#today, timeOf(this.#staging.now)];
    const times = { startDate, startTime, endDate: startDate, endTime: startTime };
    this.#staging.send(this.#staging.cast.yard.user, "PKI", { ...this.#manifest, ...times });
  }

  onTheRoad(): void {
    const staging = this.#staging;
    const { broker, yard, warehouse } = staging.cast;
    const route = {
      transportKind: "NR",
      origin: yard.area,
      destination: warehouse.area,
      transportMode: 31,
      purpose: "SHI",
    };
    for (const cargo of this.cargo) {
      const { billNumber, containerNumber } = cargo;
      cargo.transportNumber = `${staging.send(broker, "OLC", { processType: 9, ...route, bills: [{ billNumber }] }).transportNumber}`;
      staging.send(yard.user, "CYO", { processType: 9, carryOutDate: this.#today, containerNumber });
    }
  }

  stored(): void {
    const { warehouse } = this.#staging.cast;
    const arrival = { carryInDate: this.#today, arrivalKind: "C", bondedArea: warehouse.area };
    for (const { billNumber: number } of this.cargo) {
      this.#staging.send(warehouse.user, "BIA", {
        ...arrival,
        units: [{ number, packages: this.#staging.goods.packages }],
      });
    }
  }

  /** The tax is to be paid directly, so the declaration waits for it. */
  declared(): void {
    const staging = this.#staging;
    const { broker, warehouse } = staging.cast;
    const { goods, packages, packageUnit } = staging.goods;
    const lines = [{ itemCode: "620520000", goods, origin: "KR", taxes: [{ type: "F2" }] }];
    const invoice = { invoiceCurrency: "JPY", invoiceAmount: 1_000_000, lines };
    const registration = {
      largeOrSmall: "L",
      kind: "C",
      importer: IMPORTER,
      bondedArea: warehouse.area,
      packages,
      packageUnit,
    };
    staging.keepOfficeAtWork(broker, warehouse.office, "clearance");
    for (const cargo of this.cargo) {
      const notice = staging.send(broker, "IDA", { ...registration, ...invoice, billNumbers: [cargo.billNumber] });
      cargo.declarationNumber = `${notice.declarationNumber}`;
      staging.send(broker, "IDC", { declarationNumber: cargo.declarationNumber });
    }
  }

  /** Customs ends an examination, if the registry has asked for one, and confirms the payment. */
  permitted(): void {
    const staging = this.#staging;
    const { user } = staging.cast.warehouse.office;
    for (const { declarationNumber = "" } of this.cargo) {
      const standing = () => staging.centre.store.importDeclarations.get({ declarationNumber });
      if (!standing().examinedAt) staging.send(user, "CEA", { declarationNumber });
      if (standing().status !== "permitted") staging.send(user, "RCC", { declarationNumber });
    }
  }

  get #sailing() {
    const { cast, values } = this.#staging;
    const { vessel, voyage } = this.call;
    return { vessel, voyage, carrier: cast.carrier.code, loadingPort: values.foreignPort ?? "KRPUS" };
  }

  get #manifest() {
    const { vessel, suffix } = this.call;
    const { port, carrier } = this.#staging.cast;
    return { vessel, dischargePort: port, dischargePortSuffix: suffix, carrier: carrier.code };
  }

  #entry({ billNumber, containerNumber }: Cargo) {
    const kind = { emptyOrFull: 5, containerSize: 42, containerType: "GP", ownership: 2, convention: 1 };
    return {
      ...this.#sailing,
      ...this.#manifest,
      arrivalDate: this.#today,
      billNumber,
      consignor: { name: "HANBIT TEXTILE", address: "1 HARBOUR ROAD, BUSAN", country: "KR", phone: "82510000001" },
      consignee: { name: "KAMOME TRADING", address: "2-3 MINATO, TOKYO", country: "JP", phone: "81300000002" },
      ...this.#staging.goods,
      marks: "NO MARK",
      containers: [{ containerNumber, seals: ["SEAL0001"], ...kind }],
    };
  }
}
