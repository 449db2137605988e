import { InputError } from "../../errors/input-error.js";
import { givenText } from "../../language/catalogue/given.js";
import type { Registry } from "../../registry/registry.js";
import type { BondedArea, CustomsOffice, Role, User } from "../../registry/schema.js";
import type { GivenValues } from "./types.js";

/** A bonded area, with the user who sends its messages. */
export interface Place {
  readonly area: string;
  readonly user: string;
  readonly office: CustomsOffice;
}

/** The parties to a staging. Each is looked for when it is first needed, so a small registry serves the early stages. */
export class Cast {
  readonly #registry: Registry;
  readonly #values: GivenValues;

  constructor(registry: Registry, values: GivenValues) {
    this.#registry = registry;
    this.#values = values;
  }

  /** By its user code or its carrier code. */
  get carrier(): { readonly user: string; readonly code: string } {
    const { carrier: named } = this.#values;
    const carriers = this.#users("carrier").filter(({ serviceProvider }) => !serviceProvider);
    const user = carriers.find(({ code, carrier }) => !named || named === code || named === carrier);
    if (!user?.carrier) throw this.#lacking("carrier", carriers);
    return { user: user.code, code: user.carrier };
  }

  get broker(): string {
    const { broker: named } = this.#values;
    const licensed = [...this.#registry.users.values()].filter(({ brokerLicence }) => brokerLicence);
    const brokers = [...this.#users("broker"), ...licensed];
    const user = brokers.find(({ code }) => !named || named === code);
    if (!user) throw this.#lacking("broker", brokers);
    return user.code;
  }

  get port(): string {
    const { port, yard } = this.#values;
    const [firstOffice] = this.#registry.customsOffices.values();
    return port ?? (yard ? this.yard.office : firstOffice)?.ports[0] ?? "JPTYO";
  }

  get yard(): Place {
    return this.#place("yard");
  }

  get warehouse(): Place {
    return this.#place("warehouse");
  }

  /** By its area's code or its manager's; else the first, at the port if there is one. */
  #place(role: "yard" | "warehouse"): Place {
    const [registry, named] = [this.#registry, this.#values[role]];
    const areas = [...registry.bondedAreas.values()].filter(
      ({ manager = "" }) => registry.users.get(manager)?.role === role,
    );
    const isAtPort = ({ office }: BondedArea): boolean => office === registry.officeOverPort(this.port)?.code;
    const area = named
      ? areas.find(({ code, manager }) => named === code || named === manager)
      : (areas.find(isAtPort) ?? areas[0]);
    const office = area && registry.officeOverArea(area.code);
    if (!area?.manager || !office) throw this.#lacking(role, areas);
    return { area: area.code, user: area.manager, office };
  }

  #users(role: Role): User[] {
    return [...this.#registry.users.values()].filter((user) => user.role === role);
  }

  #lacking(role: "carrier" | "broker" | "yard" | "warehouse", known: readonly { code: string }[]): InputError {
    const [named, codes] = [this.#values[role], known.map(({ code }) => code)];
    return new InputError(named && codes[0] ? givenText.notOneOf(role, named, codes) : givenText.noParty(role));
  }
}
