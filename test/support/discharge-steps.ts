import { container, containerNumber } from "./messages/cargo.js";
import { liftKind, placeKind } from "./messages/customs.js";
import { dmf, empties, imi, mfr } from "./messages/manifest.js";
import { TestCentre } from "./test-centre.js";

export const [C1, C2, C3] = [1, 2, 3].map((serial) => containerNumber(serial));
export const [B1, B2, B3] = ["DEMO0001", "DEMO0002", "DEMO0003"];

/** A centre with short ways to set up a port call that is to be discharged. */
export class Port extends TestCentre {
  /** Containers are serials or items. A B/L without any is conventional. */
  lists(billNumber, boxes, changes = {}) {
    const containers = boxes.map((box) => (typeof box === "number" ? container(box) : box));
    return this.#carrierSends("MFR", mfr({ billNumber, containers, ...changes }));
  }

  listsEmpties(serials, changes = {}) {
    return this.#carrierSends("MFR", empties(serials, changes));
  }

  submits(changes = {}) {
    return this.#carrierSends("DMF", dmf(changes));
  }

  dischargedBills(changes = {}) {
    const { bills } = this.#carrierSends("IMI", imi("B", { carrier: "DEMO", ...changes })).items;
    return bills.filter(({ discharged }) => discharged).map(({ billNumber }) => billNumber);
  }

  /** Ends a container's record behind its manifest's back, by way of a use for export. */
  loses(serial) {
    this.accepts("1ACUS", "ZST", placeKind("EXC", serial));
    this.accepts("1ACUS", "ZST", liftKind("EXC", serial));
  }

  /** A container whose record has ended can be put on a manifest for another port. */
  hasEnded(serial) {
    const elsewhere = empties([serial], { vessel: "DEMO2", dischargePort: "JPOSA", operator: "99999" });
    return this.send("1ACAR", "MFR", elsewhere).results[0].startsWith("00000");
  }

  #carrierSends(procedure, items) {
    return this.accepts(items.carrier === "SMPL" ? "1ACA2" : "1ACAR", procedure, items);
  }
}
