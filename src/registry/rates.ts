import type { Day } from "../time/stamp.js";
import type { ClearanceSpec, Dated, DutyRate, ExchangeRate, InternalTax } from "./clearance-schema.js";

/** The national part of the consumption tax since October 2019, standard and reduced. */
const CONSUMPTION_TAXES: readonly InternalTax[] = [
  { type: "F2", rate: "7.8", yenPerUnit: "0" },
  { type: "F3", rate: "6.24", yenPerUnit: "0" },
];
const FREE: DutyRate = { itemCode: "", rate: "0", taxedInSmallLots: false };

/** The registry's dated rates. Of those in force, the one that began last applies, and then the one written last. */
export class Rates {
  readonly #duties: DatedIndex<DutyRate>;
  readonly #taxes: DatedIndex<InternalTax>;
  readonly #currencies: DatedIndex<ExchangeRate>;

  constructor({ tariff, internalTaxes, exchangeRates }: ClearanceSpec) {
    this.#duties = new DatedIndex(tariff, ({ itemCode }) => itemCode);
    this.#taxes = new DatedIndex([...CONSUMPTION_TAXES, ...internalTaxes], ({ type }) => type);
    this.#currencies = new DatedIndex(exchangeRates, ({ currency }) => currency);
  }

  /** The entry that names most of the code's first digits. The default names none. */
  duty(itemCode: string, day: Day): DutyRate {
    for (let length = itemCode.length; length >= 0; length--) {
      const entry = this.#duties.inForce(itemCode.slice(0, length), day);
      if (entry) return entry;
    }
    return FREE;
  }

  internalTax(type: string, day: Day): InternalTax | undefined {
    return this.#taxes.inForce(type, day);
  }

  exchange(currency: string, day: Day): ExchangeRate | undefined {
    return this.#currencies.inForce(currency, day);
  }
}

class DatedIndex<Entry extends Dated> {
  readonly #entries = new Map<string, Entry[]>();

  constructor(entries: readonly Entry[], keyOf: (entry: Entry) => string) {
    for (const entry of entries.toSorted((one, other) => Number(one.from ?? 0) - Number(other.from ?? 0))) {
      const key = keyOf(entry);
      this.#entries.set(key, [entry, ...(this.#entries.get(key) ?? [])]);
    }
  }

  inForce(key: string, day: Day): Entry | undefined {
    return this.#entries.get(key)?.find(({ from = day, until = day }) => from <= day && day <= until);
  }
}
