import { biaTransport } from "./messages/bia.js";
import { pki } from "./messages/discharge.js";
import { inv, nvc01 } from "./messages/houses.js";
import { dmf, mfr } from "./messages/manifest.js";
import { cyo, olc } from "./messages/transport.js";
import { TestCentre } from "./test-centre.js";

/** A centre with short ways to take the master DEMO0001 from its manifest to a warehouse. */
export class Groupage extends TestCentre {
  /** Takes what `nvc01` takes. */
  registers(...what) {
    this.accepts("1ANVO", "NVC01", nvc01(...what));
    return this;
  }

  manifests() {
    this.accepts("1ACAR", "MFR", mfr());
    return this;
  }

  /** Up to the gate of the destination. */
  transports(destination = "1AWHS") {
    this.accepts("1ACAR", "DMF", dmf());
    this.accepts("1ACYD", "PKI", pki());
    this.accepts("1ABRK", "OLC", olc({ destination }));
    this.accepts("1ACYD", "CYO", cyo());
    return this;
  }

  /** The whole way to 1AWHS, where BIA sorts the houses that there are. */
  delivers() {
    this.manifests().transports().accepts("1AWHS", "BIA", biaTransport());
    return this;
  }

  /** What INV shows, such as `["DEMH0001 Y", "DEMH0002"]`, where Y is carried in. */
  housesOf(master = "DEMO0001") {
    const houses = this.pages("1ACUS", "INV", inv(master)).flatMap(({ items }) => items.houses);
    return houses.map(({ houseBillNumber, carriedIn }) => [houseBillNumber, carriedIn].filter(Boolean).join(" "));
  }

  /** Registers houses 1 to `count`. */
  fills(count) {
    const serials = Array.from({ length: count }, (_, index) => index + 1);
    while (serials.length > 0) this.registers(serials.splice(0, 20));
    return this;
  }
}

export const landed = { temporaryLanding: "28", landingReason: "TRS", landingDays: "7" };
export const inTransit = { ...landed, transitStart: "20260402", transitMode: "31", transitDestination: "2AWHS" };
