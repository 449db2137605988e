import { describe, expect, test } from "vitest";
import { Groupage, inTransit } from "../../support/house-steps.js";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { goods, parties } from "../../support/messages/cargo.js";
import { declareImport, declareImportEarly } from "../../support/messages/customs.js";
import { correctHouses, house, nvc01, nvc11, unlinked } from "../../support/messages/houses.js";
import { ctsSingly } from "../../support/messages/sorting.js";
import { FIRST_TRANSPORT } from "../../support/messages/transport.js";
import { message } from "../../support/test-centre.js";

const recall = (centre, items, user = "1ANVO") => centre.accepts(user, "NVC11", items).one("SZZ3100", user);
const refused = (centre, items, ...slots) => centre.refuses("1ANVO", "NVC11", items, ...slots);

test("needs houses, each once, and none that is the master", () => {
  const centre = new Groupage();
  refused(centre, nvc11([]), "R0001-CBL -0001");
  refused(centre, nvc11([1, 1]), "R0002-CBL -0002");
  refused(centre, nvc11([1, "DEMO0001"]), "R0003-OBL -0000", "R0003-CBL -0002");
});

test("takes 20 houses at most", () => {
  const serials = Array.from({ length: 20 }, (_, index) => index + 1);
  const centre = new Groupage().registers(serials);
  expect(recall(centre, nvc11(serials)).houses).toHaveLength(20);
  const text = Buffer.from(message("1ANVO", "NVC11", nvc11(serials))).toString("latin1");
  const line = `${"DEMH0021".padEnd(35)}\r\n`;
  const longer =
    text.replace(/\d{6}(?=\r\n)/, (length) => String(Number(length) + line.length).padStart(6, "0")) + line;
  expect(centre.sendBytes(Buffer.from(longer, "latin1")).results).toEqual(["E0001-0000-0000"]);
});

describe("from cargo records", () => {
  test("gives a correction that changes nothing", () => {
    const full = house(2, {
      ...inTransit,
      notifyParties: [{ name: "TSUBAME STORES" }],
      otherLaws: ["FD"],
      remarks: "冷蔵",
    });
    const centre = new Groupage().registers([1, full], { customsOffice: "1A" });
    const reply = centre.accepts("1ANVO", "NVC11", nvc11([2, 1]));
    expect(reply.sent).toEqual(["*SNVC11 1ANVO", "SZZ3100 1ANVO"]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.one("SZZ3100")).toMatchObject(correctHouses([full, 1], { customsOffice: "1A" }));

    const before = centre.businessData();
    centre.accepts("1ANVO", "NVC01", reply.one("SZZ3100"));
    expect(centre.businessData()).toEqual(before);
  });

  test("recalls a house that has no master", () => {
    const centre = new Groupage().registers([1], unlinked);
    expect(recall(centre, nvc11([1], ""))).toMatchObject({ processType: "5", ...unlinked, houses: [house(1)] });
  });

  test("is for the registrant alone", () => {
    const centre = new Groupage().registers([1]).registers([2], unlinked);
    centre.refuses("1ANV2", "NVC11", nvc11([1]), "U0002-OBL -0000");
    centre.refuses("1ANV2", "NVC11", nvc11([2], ""), "U0003-CBL -0001");
  });

  test("checks the master", () => {
    const centre = new Groupage().registers([1], unlinked);
    refused(centre, nvc11(), "E0002-OBL -0000");
    refused(centre.manifests(), nvc11(), "E0003-OBL -0000");
  });

  test("checks each house", () => {
    const centre = new Groupage().manifests().registers([1]).registers([2], unlinked);
    refused(centre, nvc11([2, "DEMO0001"], ""), "E9001-CBL -0002");
    refused(centre, nvc11([1, 2]), "E9002-CBL -0002");
    refused(centre, nvc11([2, 1], ""), "E9003-CBL -0002");
    refused(centre, nvc11([3, 1]), "E9005-CBL -0001");
  });

  test("refuses a sorted house, but not one that waits for CTS", () => {
    const centre = new Groupage().delivers().registers();
    centre.accepts("1AWHS", "CTS", ctsSingly(["DEMH0002"]));
    refused(centre, nvc11([1, 2]), "E9004-CBL -0002");
  });

  test("refuses a house whose arrival outside the system SAT has confirmed", () => {
    const centre = new Groupage().registers([1], { bondedArea: "1AOUT" }).manifests().transports("1AOUT");
    expect(recall(centre, nvc11()).houses).toHaveLength(1);
    centre.accepts("1ACUS", "SAT", { transportNumber: FIRST_TRANSPORT });
    refused(centre, nvc11(), "E9004-CBL -0001");
  });

  test("refuses a declared house only if it is sorted outside the system", () => {
    const centre = new Groupage()
      .registers([1], { bondedArea: "1AOUT" })
      .registers([2], { masterBillNumber: "DEMO0002" });
    declareImportEarly(centre, { billNumber: "DEMH0001", bondedArea: "1AOUT" });
    declareImportEarly(centre, { billNumber: "DEMH0002", bondedArea: "1AWHS" });
    refused(centre, nvc11([1]), "E9004-CBL -0001");
    expect(recall(centre, nvc11([2], "DEMO0002")).houses).toHaveLength(1);
  });
});

describe("from advance filings", () => {
  function filed(changes = {}) {
    const centre = new Groupage();
    centre.accepts("1ANVO", "AHR", ahr(changes));
    return centre;
  }

  test("gives a registration that lacks only its sorting area", () => {
    const centre = filed();
    declareImport(centre, "Z", { billNumber: "DEMH0001" });
    const reply = centre.accepts("1ANVO", "NVC11", nvc11([1], ""));
    expect(reply.warnings).toEqual(["W9001-0000-0000", "W9002-0000-0000"]);
    const houses = [{ houseBillNumber: "DEMH0001", ...parties, ...goods }];
    expect(reply.one("SZZ3100")).toMatchObject({ processType: "9", masterBillNumber: "DEMO0001", houses });
    centre.accepts("1ANVO", "NVC01", { ...reply.one("SZZ3100"), bondedArea: "1AWHS" });
    expect(centre.housesOf()).toEqual(["DEMH0001"]);
  });

  test("leaves the master out if there are several", () => {
    const centre = filed();
    centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0002", houseBillNumber: "DEMH0002" }));
    const reply = centre.accepts("1ANVO", "NVC11", nvc11([1, 2]));
    expect(reply.warnings).toEqual(["W9001-0000-0000", "W9002-0000-0000", "W9003-OBL -0000"]);
    expect(reply.one("SZZ3100").masterBillNumber).toBe("");
  });

  test("is for the filer, a notified user, and the registrant of the master's houses", () => {
    const centre = filed({ notifiedUsers: ["1ABRK"] });
    expect(recall(centre, nvc11(), "1ABRK").houses).toHaveLength(1);
    centre.refuses("1AFWD", "NVC11", nvc11(), "U9001-CBL -0001");
    centre.accepts("1AFWD", "NVC01", nvc01([2]));
    expect(recall(centre, nvc11(), "1AFWD").bondedArea).toBe("1AWHS");
    centre.accepts("1AFWD", "NVC01", nvc01([3], { masterBillNumber: "DEMO0002" }));
    centre.refuses("1AFWD", "NVC11", nvc11([1], "DEMO0002"), "U9001-CBL -0001");
  });

  test("needs the filing of a house", () => {
    const centre = filed();
    refused(centre, nvc11([1, 2]), "E9006-CBL -0002");
    refused(centre, nvc11(["DEMO0001"], ""), "E9006-CBL -0001");
    centre.accepts("1ACAR", "AMR", amr());
    refused(centre, nvc11(["DEMO0001"], ""), "E9007-CBL -0001");
  });
});
