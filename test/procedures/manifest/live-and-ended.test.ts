import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, Port } from "../../support/discharge-steps.js";
import { amr } from "../../support/messages/advance-filing.js";
import { addition, cmf03, correction, nextCall, recall } from "../../support/messages/corrections.js";
import { errorsIn, pki } from "../../support/messages/discharge.js";
import { cya } from "../../support/messages/export.js";
import { empties, mfi, mfr } from "../../support/messages/manifest.js";
import { cyb } from "../../support/messages/outside.js";
import { chj } from "../../support/messages/split.js";
import { chg } from "../air/airport.js";

let port = new Port();
const otherVessel = { vessel: "DEMO2", billNumber: B2 };

beforeEach(() => {
  port = new Port();
});

describe("a live import container serves one call", () => {
  test.each([
    ["aboard", () => port.lists(B1, [1])],
    ["in the yard", () => [port.lists(B1, [1]), port.submits(), port.accepts("1ACYD", "PKI", pki({ withList: "Y" }))]],
    ["empty", () => port.listsEmpties([1])],
    ["from outside the system", () => port.accepts("1ACYD", "CYB", cyb())],
  ])("one that is %s is refused by MFR and MFI", (_, setUp) => {
    setUp();
    port.refuses("1ACAR", "MFR", mfr(otherVessel), "E9018-CNO -0001");
    port.refuses("1ACAR", "MFR", empties([1], { dischargePortSuffix: "1" }), "E9018-CNO -0001");
    port.accepts("1ACAR", "AMR", amr(otherVessel));
    const { bills } = port.accepts("1ACAR", "MFI", mfi({ vessel: "DEMO2" })).one("SZZ1020");
    expect(bills).toMatchObject([{ resultCode: "E9020-0000-0000" }]);
  });

  test("and by the corrections", () => {
    port.lists(B1, [1]);
    port.lists(B2, [2], otherVessel);
    port.refuses("1ACAR", "CMF01", correction(otherVessel), "E9023-CNO -0001");
    port.submits({ vessel: "DEMO2" });
    port.refuses("1ACAR", "CMF02", addition({ vessel: "DEMO2", billNumber: "DEMO0003" }), "E9030-CNO -0001");
  });

  test("but a landed empty one may go on to another call at the same port", () => {
    port.listsEmpties([1], { temporaryLanding: "28" });
    port.submits();
    port.listsEmpties([1], { vessel: "DEMO2" });
    expect(errorsIn(port.accepts("1ACYD", "PKI", pki()))).toEqual([]);
  });
});

test("an export container that was last used on Monday is free on Saturday", () => {
  port.setClock("2026-04-06T10:00");
  port.accepts("1ACYD", "CYA", cya(1, { emptyOrFull: "4" }));
  port.setClock("2026-04-10T23:59");
  port.refuses("1ACAR", "MFR", mfr(), "E9010-CNO -0001");
  port.setClock("2026-04-11T00:00");
  port.lists(B1, [1]);
});

test("cargo that has been switched to air is no longer the carrier's to change or send on", () => {
  port.lists(B1, [1], { temporaryLanding: "28" });
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  port.accepts("1ABRK", "CHG", chg());
  port.refuses("1ACAR", "CMF12", recall(), "E9013-BLN -0000");
  port.refuses("1ACAR", "CMF13", recall(B1, nextCall), "E9008-BLN -0000");
  port.refuses("1ACAR", "CMF03", cmf03(), "E9021-BLN -0000");
});

test("nor is a B/L that has been split", () => {
  port.lists(B1, [1]);
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  port.accepts("1ACYD", "CHJ", chj());
  port.refuses("1ACAR", "CMF02", correction(), "E9031-BLN -0000");
});
