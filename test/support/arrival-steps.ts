import { expect } from "vitest";
import { B1, Port } from "./discharge-steps.js";
import { containerNumber } from "./messages/cargo.js";
import { pki } from "./messages/discharge.js";
import { billsOf, cyo, olc } from "./messages/transport.js";

export const OK = "00000-0000-0000";

/** A centre with short ways to put cargo on the road from the yard to the warehouse 1AWHS. */
export class Road extends Port {
  #bills = {};

  /** `{ DEMO0001: [1, 2] }` is a B/L in two containers. `changes` are MFR's. */
  stores(bills = { [B1]: [1] }, changes = {}) {
    this.#bills = bills;
    for (const [billNumber, serials] of Object.entries(bills)) this.lists(billNumber, serials, changes);
    this.submits();
    if (changes.operator !== "99999") this.accepts("1ACYD", "PKI", pki());
    return this;
  }

  /** Leaves the cargo at the ship's side, where no yard discharges it. */
  lands(bills = { [B1]: [] }, changes = {}) {
    return this.stores(bills, { operator: "99999", ...changes });
  }

  /** One transport for all the B/Ls. `changes` are OLC's. */
  declares(changes = {}) {
    this.accepts("1ABRK", "OLC", olc({ bills: billsOf(...Object.keys(this.#bills)), ...changes }));
    return this;
  }

  /** Containers' serials and conventional B/Ls' numbers; by default all. */
  carriesOut(...loads) {
    const all = Object.entries(this.#bills).flatMap(([billNumber, serials]) => (serials.length ? serials : billNumber));
    for (const load of new Set(loads.length > 0 ? loads : all)) {
      const items = typeof load === "number" ? { containerNumber: containerNumber(load) } : { billNumber: load };
      this.accepts("1ACYD", "CYO", cyo(items));
    }
    return this;
  }

  sendsOff(bills = undefined, changes = {}) {
    return this.stores(bills, changes).declares().carriesOut();
  }

  /** Sends a BIA whose every unit must pass. */
  arrives(items, user = "1AWHS") {
    const reply = this.accepts(user, "BIA", items);
    expect(new Set(reply.all("SZZ4200").map((notice) => notice.items.resultCode))).toEqual(new Set([OK]));
    return reply;
  }

  /** Sends a BIA whose only unit must fail with this code, and change nothing. */
  fails(items, code, { user = "1AWHS", itemId = "OLT" } = {}) {
    const before = this.businessData();
    const reply = this.accepts(user, "BIA", items);
    expect(reply.sent).toEqual([`*SBIA ${user}`, `SZZ4200 ${user}`]);
    expect(reply.one("SZZ4200").resultCode).toBe(`${code}-${itemId} -0001`);
    expect(this.businessData()).toEqual(before);
  }
}

/** The B/Ls that a BIA has given a notice, in order. */
export const noticed = (reply) => reply.all("SZZ4200").map(({ items }) => items.billNumber);
