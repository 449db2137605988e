import { describe, expect, test } from "vitest";
import { Groupage, inTransit, landed } from "../../support/house-steps.js";
import { bia, biaTransport } from "../../support/messages/bia.js";
import { removal } from "../../support/messages/corrections.js";
import { declareImport, lift, place } from "../../support/messages/customs.js";
import { correctHouses, deleteHouses, house, inv, nvc01, unlinked } from "../../support/messages/houses.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { bib, cargoOf, recallAndCorrect, statusOf } from "../../support/messages/records.js";
import { ctsInBulk, ctsSingly } from "../../support/messages/sorting.js";
import { billsOf, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { inYard, LANDED } from "../../support/port-call.js";

const ONWARD = { origin: "1AWHS", destination: "2AWHS", startMoment: "I", bills: billsOf("DEMH0001") };

const send = (centre, items) => centre.accepts("1ANVO", "NVC01", items);
const refused = (centre, items, ...slots) => centre.refuses("1ANVO", "NVC01", items, ...slots);
const moveTo = (bondedArea) => correctHouses([], { bondedArea });

describe("registration", () => {
  test("tells the sender and the sorting area of each house", () => {
    const centre = new Groupage();
    const consignee = { code: "1234567890123", name: "TSUBAME STORES" };
    const reply = send(centre, nvc01([1, house(2, { consignee, otherLaws: ["FD", "PL"] })]));
    expect(reply.sent).toEqual(["*SNVC01 1ANVO", "SAS0711 1ANVO", "SAS0711 1AWHS"]);
    expect(reply.one("SAS0711", "1AWHS")).toMatchObject({
      masterBillNumber: "DEMO0001",
      bondedArea: "1AWHS",
      registrant: "1ANVO",
      houses: [
        { houseBillNumber: "DEMH0001", goods: "COTTON TOWELS", packages: "50", grossWeight: "500" },
        { consigneeCode: "1234567890123", consigneeName: "TSUBAME STORES", otherLaws: ["FD", "PL"] },
      ],
    });
    expect(statusOf(centre, "DEMH0001")).toBe("NON");
  });

  test.each([unlinked, { bondedArea: "1AOUT" }])("tells only the sender with %j", (link) => {
    expect(send(new Groupage(), nvc01([1], link)).sent).toEqual(["*SNVC01 1ANVO", "SAS0711 1ANVO"]);
  });

  test.each([
    [{ houseBillNumber: "NOPE0001" }, "S9101-HBLN-0002"],
    [{ deliveryPlace: "JPQQQ" }, "S9102-DLVP-0002"],
    [{ finalDestination: "JPQQQ" }, "S9103-FDST-0002"],
    [{ houseBillNumber: "DEMO0001" }, "R9101-MBLN-0000", "R9101-HBLN-0002"],
    [{ value: "1.5", valueCurrency: "JPY" }, "R9102-FRGT-0002", "R9102-PRS -0002"],
    [{ ...inTransit, transitDestination: "" }, "R9103-SDT -0002", "R9103-ARR -0002"],
    [{ transitStart: "20260402", transitDestination: "2AWHS" }, "R9104-SDT -0002"],
    [{ houseBillNumber: "DEMH0001" }, "R9001-HBLN-0002"],
    [{ goods: "" }, "S9001-GOOD-0002"],
  ])("refuses a second house with %j", (changes, ...slots) => {
    refused(new Groupage(), nvc01([1, house(2, changes)]), ...slots);
  });

  test("needs a house, and a sorting area with a master and only then", () => {
    refused(new Groupage(), nvc01([]), "S9001-HBLN-0001");
    refused(new Groupage(), nvc01([1], { bondedArea: "" }), "S9001-AREA-0000");
    refused(new Groupage(), nvc01([1], { masterBillNumber: "" }), "S9008-AREA-0000");
  });

  test("refuses a number that is cargo, or a master", () => {
    const centre = new Groupage().registers([1]);
    refused(centre, nvc01([2, 1]), "E9001-HBLN-0002");
    refused(centre, nvc01(["DEMO0001"], unlinked), "E9001-HBLN-0001");
  });

  test("keeps a master to one registrant and one sorting area", () => {
    const centre = new Groupage().registers([1]);
    centre.refuses("1ANV2", "NVC01", nvc01(["SMPH0001"]), "U9001-MBLN-0000");
    refused(centre, nvc01([2], { bondedArea: "2AWHS" }), "E9005-AREA-0000");
  });

  test("gives a master 99 houses", () => {
    const centre = new Groupage().fills(98);
    refused(centre, nvc01([99, 100]), "E9006-MBLN-0000");
    send(centre, nvc01([99]));
  });

  test("refuses a master that has been declared as a whole", () => {
    const centre = new Groupage().delivers();
    declareImport(centre, "", { bondedArea: "1AWHS" });
    refused(centre, nvc01(), "E9004-MBLN-0000");
  });

  test("a master whose manifest entry is deleted keeps its houses, and can be entered again", () => {
    const centre = new Groupage().manifests().registers();
    centre.accepts("1ACAR", "CMF01", removal());
    expect(centre.housesOf()).toEqual(["DEMH0001", "DEMH0002"]);
    expect(centre.delivers().housesOf()).toEqual(["DEMH0001 Y", "DEMH0002 Y"]);
  });

  test("a preliminary declaration outlasts a deleted house, and starts when the house is sorted", () => {
    const centre = new Groupage();
    declareImport(centre, "Z", { billNumber: "DEMH0001", bondedArea: "1AWHS" });
    send(centre.registers([1]), deleteHouses([1]));
    const reply = centre.registers([1]).manifests().transports().accepts("1AWHS", "BIA", biaTransport());
    expect(reply.outputs.filter(({ items }) => items.declarationNumber).map(({ to }) => to)).toContain("1ABRK");
  });

  test("a house without a master goes after 20 days, counting the first", () => {
    const centre = new Groupage().registers([1], unlinked).registers([2]);
    centre.setClock("2026-04-20T23:59");
    send(centre, correctHouses([1], unlinked));
    expect(centre.setClock("2026-04-21T00:00").sent).toEqual([]);
    refused(centre, correctHouses([1], unlinked), "E9009-HBLN-0001");
    expect(centre.housesOf()).toEqual(["DEMH0002"]);
  });
});

describe("temporary landing", () => {
  test("is notified to customs at the master's port, and withdrawn by a deletion", () => {
    const centre = new Groupage().manifests();
    const heading = { carrier: "DEMO", vesselName: "DEMO MARU", dischargePort: "JPTYO", submitter: "1ANVO" };
    const reply = send(centre, nvc01([1, house(2, landed)]));
    expect(reply.sent.slice(3)).toEqual(["SAS0120 1ANVO", "SAS0120 1ACUS"]);
    const houses = [{ houseBillNumber: "DEMH0002", landingNumber: "11000000010" }];
    expect(reply.one("SAS0120", "1ACUS")).toMatchObject({ ...heading, houses });

    const deleted = send(centre, deleteHouses([1, 2]));
    expect(deleted.one("SAS0740", "1ACUS")).toMatchObject({ ...heading, houses: [{ houseBillNumber: "DEMH0002" }] });
  });

  test("needs an office while the master is on no manifest", () => {
    const centre = new Groupage();
    refused(centre, nvc01([house(1, landed)]), "E9007-OFFC-0000");
    expect(send(centre, nvc01([house(1, landed)], { customsOffice: "2A" })).sent).toContain("SAS0120 2ACUS");
  });

  test("is withdrawn from the office that was notified, though another has been named since", () => {
    const centre = new Groupage().manifests().registers([house(1, landed)]);
    centre.registers([house(2, landed)], { customsOffice: "2A" });
    const reply = send(centre, deleteHouses([1, 2]));
    expect(reply.one("SAS0740", "1ACUS").houses).toEqual([{ houseBillNumber: "DEMH0001" }]);
    expect(reply.one("SAS0740", "2ACUS").houses).toEqual([{ houseBillNumber: "DEMH0002" }]);
  });

  test("is withdrawn from customs even once the master has left the manifest", () => {
    const centre = new Groupage().manifests().registers([house(1, landed)]);
    centre.accepts("1ACAR", "CMF01", removal());
    expect(send(centre, deleteHouses([1])).sent).toContain("SAS0740 1ACUS");
  });

  test("is notified or withdrawn by a correction only if that changes it", () => {
    const centre = new Groupage().manifests().registers([1]);
    const toCustoms = (changes) =>
      send(centre, correctHouses([house(1, changes)])).sent.filter((output) => output.endsWith("1ACUS"));
    expect([landed, landed, {}, {}].map(toCustoms)).toEqual([["SAS0120 1ACUS"], [], ["SAS0740 1ACUS"], []]);
  });

  test("keeps an unknown place as its country", () => {
    const centre = new Groupage().manifests();
    const places = { deliveryPlace: "USQ0Q", finalDestination: "CNQQQ" };
    const { warnings } = send(centre, nvc01([1, house(2, { ...landed, ...places })]));
    expect(warnings).toEqual(["W9001-DLVP-0002", "W9002-FDST-0002"]);
    const [, shown] = centre.accepts("1ANVO", "INV", inv()).items.houses;
    expect(shown).toMatchObject({ deliveryPlace: "USZZZ", finalDestination: "CNZZZ" });
  });

  test("a transit is declared when its house is sorted, unless a correction has taken it off", () => {
    const centre = new Groupage().manifests().registers([house(1, inTransit), house(2, inTransit)]);
    send(centre, correctHouses([house(2, landed)]));
    const reply = centre.transports().accepts("1AWHS", "BIA", biaTransport());
    expect(reply.one("SAS0371", "1ANVO")).toMatchObject({
      billNumber: "DEMH0001",
      origin: "1AWHS",
      destination: "2AWHS",
    });
  });

  test("a transit needs a master that has not been carried in", () => {
    const centre = new Groupage().delivers().registers([1]);
    refused(centre, nvc01([house(2, inTransit)], unlinked), "R9105-HBLN-0001");
    refused(centre, nvc01([house(2, inTransit)]), "E9008-SDT -0001");
    refused(centre, correctHouses([house(1, inTransit)]), "E9008-SDT -0001");
  });
});

describe("correcting the sorting area", () => {
  test("before BIA moves the houses from one area to the other", () => {
    const centre = new Groupage().registers([1, 2], { bondedArea: "2AWHS" });
    const reply = send(centre, moveTo("1AWHS"));
    expect(reply.sent.slice(1)).toEqual(["SAS0731 1ANVO", "SAS0731 2AWHS", "SAS0711 1ANVO", "SAS0711 1AWHS"]);
    expect(reply.one("SAS0711", "1AWHS").houses).toHaveLength(2);
    expect(centre.delivers().housesOf()).toEqual(["DEMH0001 Y", "DEMH0002 Y"]);
  });

  test("after BIA is followed by CTS, and is impossible at END", () => {
    const centre = new Groupage().registers([1], { bondedArea: "2AWHS" }).delivers();
    send(centre, moveTo("1AWHS"));
    centre.accepts("1AWHS", "CTS", ctsInBulk());
    expect([statusOf(centre), statusOf(centre, "DEMH0001")]).toEqual(["END", "BND"]);
    refused(centre, moveTo("2AWHS"), "E9003-MBLN-0000");
  });

  test("is impossible once a house has a transit, or has been sorted", () => {
    refused(new Groupage().manifests().registers([house(1, inTransit)]), moveTo("2AWHS"), "E9018-AREA-0000");
    const centre = new Groupage().delivers().registers();
    centre.accepts("1AWHS", "CTS", ctsSingly(["DEMH0001"]));
    refused(centre, moveTo("2AWHS"), "E9019-AREA-0000");
  });

  test("is impossible once SAT has confirmed the arrival at an area outside the system", () => {
    const centre = new Groupage().registers([1], { bondedArea: "1AOUT" }).manifests().transports("1AOUT");
    centre.accepts("1ACUS", "SAT", { transportNumber: FIRST_TRANSPORT });
    refused(centre, moveTo("1AWHS"), "E9003-MBLN-0000");
  });

  test("needs an area, and a master with the sender's houses", () => {
    const centre = new Groupage().manifests();
    refused(centre, moveTo(""), "R9106-AREA-0000");
    refused(centre, moveTo("2AWHS"), "E9017-MBLN-0000");
    centre.registers().refuses("1ANV2", "NVC01", moveTo("2AWHS"), "U9001-MBLN-0000");
  });
});

describe("correcting and deleting houses", () => {
  test("a correction writes over the house, and may leave the area out", () => {
    const centre = new Groupage().registers();
    const reply = send(centre, correctHouses([house(2, { packages: "7", marks: "" })], { bondedArea: "" }));
    expect(reply.one("SAS0711", "1AWHS").houses).toMatchObject([{ houseBillNumber: "DEMH0002", packages: "7" }]);
    const { houses } = centre.accepts("1ANVO", "INV", inv()).items;
    expect(houses.map(({ packages, marks }) => [packages, marks])).toEqual([
      ["50", "NO MARK"],
      ["7", ""],
    ]);
  });

  test("a wrong number is deleted and registered again", () => {
    const centre = new Groupage().registers();
    const reply = send(centre, deleteHouses([2]));
    expect(reply.sent).toEqual(["*SNVC01 1ANVO", "SAS0731 1ANVO", "SAS0731 1AWHS"]);
    expect(reply.one("SAS0731", "1AWHS")).toEqual({
      masterBillNumber: "DEMO0001",
      bondedArea: "1AWHS",
      registrant: "1ANVO",
    });
    expect(centre.registers([3]).housesOf()).toEqual(["DEMH0001", "DEMH0003"]);
  });

  test("deleting every house leaves nothing behind", () => {
    const centre = new Groupage();
    const before = centre.businessData(["counters"]);
    centre.registers([1, house(2, inTransit)], { customsOffice: "1A" }).registers([3], unlinked);
    send(centre, deleteHouses([1, 2]));
    send(centre, deleteHouses([3], unlinked));
    expect(centre.businessData(["counters"])).toEqual(before);
  });

  describe.each([correctHouses, deleteHouses])("%o", (change) => {
    test("names the sender's house with its own master", () => {
      const centre = new Groupage().registers([1]).registers([2], unlinked);
      centre.refuses("1ANV2", "NVC01", change([2], unlinked), "U9002-HBLN-0001");
      refused(centre, change([1, 3]), "E9009-HBLN-0002");
      refused(centre, change([1, 2]), "E9010-HBLN-0002");
      refused(centre, change([2, 1], unlinked), "E9011-HBLN-0002");
    });

    test.each([
      ["ZHD", "E9013"],
      ["ZMH", "E9014"],
    ])("waits while customs has sent %s", (procedure, code) => {
      const centre = new Groupage().registers();
      centre.accepts("1ACUS", procedure, place("DEMH0002"));
      refused(centre, change([1, 2]), `${code}-HBLN-0002`);
      centre.accepts("1ACUS", procedure, lift("DEMH0002"));
      send(centre, change([1, 2]));
    });

    test("is impossible for a sorted house, and at END", () => {
      const centre = new Groupage().manifests().registers().transports();
      centre.accepts("1AWHS", "BIA", bia([{ number: "DEMH0001", packages: "50" }]));
      refused(centre, change([1]), "E9012-HBLN-0001");
      refused(new Groupage().registers().delivers(), change([1]), "E9003-MBLN-0000");
    });
  });

  test("after BIA the warehouse corrects a house with SAI", () => {
    const centre = new Groupage().registers().delivers();
    recallAndCorrect(centre, "1AWHS", { billNumber: "DEMH0001", remarks: "棚卸済" });
    expect(cargoOf(centre, "DEMH0001").remarks).toBe("棚卸済");
  });

  test("a house that waits for CTS can be corrected, but not deleted", () => {
    const centre = new Groupage().delivers().registers();
    send(centre, correctHouses([1]));
    refused(centre, deleteHouses([1]), "E9015-HBLN-0001");
  });

  test("a correction by SAI is not written over while it is pending", () => {
    const centre = new Groupage().delivers().registers();
    recallAndCorrect(centre, "1AWHS", { billNumber: "DEMH0002", packages: "49" });
    refused(centre, correctHouses([1, 2]), "E9020-HBLN-0002");
    centre.accepts("1ACUS", "ZCP", lift("DEMH0002"));
    send(centre, correctHouses([1, 2]));
  });

  test("a house is not deleted from under a transport", () => {
    const centre = new Groupage().manifests().registers();
    centre.accepts("1ABRK", "OLC", olc(ONWARD));
    refused(centre, deleteHouses([1]), "E9016-HBLN-0001");
  });
});

describe("adding houses", () => {
  test("after BIA is followed by CTS, and at END takes BIB", () => {
    const centre = new Groupage().delivers().registers([1]).registers([2]);
    centre.accepts("1AWHS", "CTS", ctsInBulk());
    expect(centre.housesOf()).toEqual(["DEMH0001 Y", "DEMH0002 Y"]);
    refused(centre, nvc01([3]), "E9003-MBLN-0000");
    centre.accepts("1AWHS", "BIB", bib({ billNumber: "DEMH0003" }));
    expect(statusOf(centre, "DEMH0003")).toBe("BND");
  });

  test("below a house waits until that house has been carried in", () => {
    const centre = new Groupage().registers();
    const grandchildren = nvc01(["SMPH0001"], { masterBillNumber: "DEMH0001" });
    centre.refuses("1ANV2", "NVC01", grandchildren, "E9002-MBLN-0000");
    centre.delivers().accepts("1ANV2", "NVC01", grandchildren);
    centre.accepts("1AWHS", "CTS", ctsInBulk("DEMH0001"));
    expect([statusOf(centre, "DEMH0001"), statusOf(centre, "SMPH0001")]).toEqual(["END", "BND"]);
  });
});

test("houses that sail on inside their master are removed with it", () => {
  const centre = inYard([LANDED]);
  centre.accepts("1ANVO", "NVC01", nvc01([house(1, landed)]));
  centre.accepts("1ACYD", "CLR", clr([loaded(1)]));
  centre.accepts("1ACAR", "CCL", ccl());
  centre.setClock("2026-04-10T10:00");
  centre.refuses("1ACUS", "ICG", { billNumber: "DEMH0001" }, "E9001-BLN -0000");
});
