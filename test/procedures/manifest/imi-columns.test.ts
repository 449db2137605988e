import { describe, expect, test } from "vitest";
import { ahr, amr, atd } from "../../support/messages/advance-filing.js";
import { dnc, lifting, placing } from "../../support/messages/advance-notices.js";
import { container, containerNumber, goods, parties } from "../../support/messages/cargo.js";
import { declareImport } from "../../support/messages/customs.js";
import { pid, pki, pkk } from "../../support/messages/discharge.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";

const NUMBER = expect.stringMatching(/^\d{11}$/);
const conventional = (billNumber, changes = {}) => mfr({ billNumber, containers: [], ...changes });

function registered(...entries) {
  const centre = new TestCentre();
  for (const entry of entries) centre.accepts("1ACAR", "MFR", entry);
  return centre;
}

/** The items of an answer, which must be the only output. */
function answer(centre, type, code, changes = {}) {
  const reply = centre.accepts("1ACAR", "IMI", imi(type, changes));
  expect(reply.sent).toEqual([`${code} 1ACAR`]);
  return reply.items;
}

describe("SAS085", () => {
  const column = (centre, key) => answer(centre, "B", "SAS0850").bills.map((bill) => bill[key]);

  test("has the published items, byte for byte", () => {
    const centre = registered(
      mfr({ containers: [container(1), container(2)], temporaryLanding: "28" }),
      conventional("DEMO0002", { operator: "99999" }),
    );
    const [{ header, lines }] = centre.accepts("1ACAR", "IMI", imi("B")).outputs;
    expect(header).toMatchObject({ outputCode: "SAS0850", class: "M", subject: "DEMO1    JPTYO" });
    expect(lines).toEqual([
      ...["00000-0000-0000".padEnd(75), "B", "DEMO1    ", "DEMO MARU".padEnd(35), "JPTYO", " ", "DEMO", "1ACAR"],
      ...["001E      ", "20260406", " ", "   2"],
      ...["DEMO0001".padEnd(35), "1ACYD", "28 ", " ", "  2", " ", "A", "D"],
      ...["DEMO0002".padEnd(35), "99999", "   ", " ", "   ", " ", " ", " "],
    ]);
  });

  test("items 7 to 12 follow the manifest", () => {
    const centre = new TestCentre();
    const secondCall = { dischargePortSuffix: "1" };
    const heading = () => centre.accepts("1ACAR", "IMI", imi("B", secondCall)).outputs[0].lines.slice(5, 11);
    centre.accepts("1AAGT", "MFR", mfr({ ...secondCall, voyage: "", arrivalDate: "" }));
    expect(heading()).toEqual(["1", "DEMO", "1AAGT", " ".repeat(10), " ".repeat(8), " "]);
    centre.accepts("1ACAR", "MFR", conventional("DEMO0002", secondCall));
    centre.accepts("1ACAR", "DMF", dmf({ ...secondCall, arrivalDate: "20260408" }));
    expect(heading()).toEqual(["1", "DEMO", "1AAGT", "001E      ", "20260408", "Y"]);
  });

  test("item 16 has a star in its third byte while a notice stands", () => {
    const centre = registered(mfr({ temporaryLanding: "28" }), conventional("DEMO0002"));
    for (const bill of ["DEMO0001", "DEMO0002"]) centre.accepts("1ACUS", "CDN01", placing("HLD", bill));
    expect(column(centre, "landingAndNotice")).toEqual(["28*", "  *"]);
    for (const bill of ["DEMO0001", "DEMO0002"]) centre.accepts("1ACUS", "CDN01", lifting("HLD", bill));
    expect(column(centre, "landingAndNotice")).toEqual(["28", ""]);
  });

  test("item 17 is set with the last of a B/L's containers", () => {
    const centre = registered(mfr({ containers: [container(1), container(2)] }), conventional("DEMO0002"));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKK", pkk([1, "DEMO0002"]));
    expect(column(centre, "discharged")).toEqual(["", "P"]);
    centre.accepts("1ACYD", "PKI", pki());
    expect(column(centre, "discharged")).toEqual(["P", "P"]);
  });

  test("item 19 shows each preliminary declaration until its moment starts it", () => {
    const centre = new TestCentre();
    for (const [index, condition] of ["G", "U", "Z", "I"].entries()) {
      const billNumber = `DEMO000${index}`;
      centre.accepts("1ACAR", "MFR", mfr({ billNumber, containers: [container(index)] }));
      declareImport(centre, condition, { billNumber });
    }
    expect(column(centre, "declarationStatus")).toEqual(["G", "U", "Z", ""]);
    centre.accepts("1ACAR", "DMF", dmf());
    expect(column(centre, "declarationStatus")).toEqual(["H", "U", "Z", ""]);
    centre.accepts("1ACAR", "PID", pid());
    expect(column(centre, "declarationStatus")).toEqual(["H", "H", "Z", ""]);
    centre.accepts("1ACYD", "PKI", pki());
    expect(column(centre, "declarationStatus")).toEqual(["H", "H", "H", "H"]);
  });

  test("items 20 and 21, and type S, last from DMF until AMR and ATD", () => {
    const centre = registered(mfr(), mfr({ billNumber: "DEMO0002" }), conventional("DEMO0003"));
    const flags = ({ bills }) => bills.map((bill) => (bill.unfiled || "-") + (bill.departureUnreported || "-"));
    centre.accepts("1ACAR", "AMR", amr());
    centre.accepts("1ACAR", "DMF", dmf());
    expect(flags(answer(centre, "B", "SAS0850"))).toEqual(["-D", "AD", "--"]);
    expect(flags(answer(centre, "S", "SZZ1290"))).toEqual(["-D", "AD"]);

    centre.accepts("1ACAR", "ATD", atd());
    expect(flags(answer(centre, "B", "SAS0850"))).toEqual(["--", "A-", "--"]);
    expect(answer(centre, "S", "SZZ1290").bills).toEqual([
      { billNumber: "DEMO0002", operator: "1ACYD", loadingPort: "KRPUS", unfiled: "A", departureUnreported: "" },
    ]);
  });
});

describe("a B/L's items", () => {
  const declared = {
    ...parties,
    ...goods,
    notifyParties: [{ name: "HIBARI HOME" }],
    finalDestination: "SGSIN",
    volume: "12.5",
    volumeUnit: "MTQ",
    value: "9000",
    valueCurrency: "USD",
    temporaryLanding: "28",
    landingDays: "10",
    transitStart: "20260407",
    transitEnd: "20260409",
    transitDestination: "1AWHS",
    otherLaws: ["PL"],
    remarks: "水濡れ厳禁",
    reference: "REF-1",
  };
  const containers = [container(1, { listExclusion: "A" }), container(2, { seals: ["S1", "S2"] })];

  test("types F and D give back all that MFR declared", () => {
    const centre = registered(mfr({ ...declared, containers }));
    const bill = answer(centre, "F", "SZZ1230", { billNumber: "DEMO0001" });
    expect(bill).toMatchObject({ ...mfr({ ...declared, containers }), landingNumber: NUMBER });
    expect(bill).toMatchObject({ billCount: "1", containerCount: "2" });
    expect(answer(centre, "D", "SZZ1210")).toEqual({ ...bill, inquiryType: "D" });
  });

  test("type G gives the main ones", () => {
    const { hsCode, marks, ...quantities } = goods;
    expect(answer(registered(mfr({ ...declared, containers })), "G", "SZZ1240").bills).toMatchObject([
      {
        ...{ billNumber: "DEMO0001", operator: "1ACYD", loadingPort: "KRPUS", finalDestination: "SGSIN" },
        ...{ consigneeName: "KAMOME TRADING", ...quantities, volume: "12.5", volumeUnit: "MTQ" },
        ...{ containerCount: "2", temporaryLanding: "28" },
      },
    ]);
  });

  test("type H gives its containers, with the list that has cleared each", () => {
    const centre = registered(mfr({ containers }));
    centre.accepts("1ACAR", "DMF", dmf());
    const { listNumber } = centre.accepts("1ACYD", "PKI", pki({ withList: "Y" })).one("SZZ1710");
    const status = { operator: "1ACYD", loadingPort: "KRPUS", discharged: "P" };
    expect(answer(centre, "H", "SZZ1250").containers).toMatchObject([
      { ...containers[0], ...status, listNumber: "" },
      { ...containers[1], ...status, listNumber },
    ]);
  });
});

test("types K and T pick out temporary landing and blanket approvals", () => {
  const landing = { temporaryLanding: "28", landingReason: "TRS", landingDays: "10" };
  const centre = registered(
    conventional("DEMO0001"),
    conventional("DEMO0002", landing),
    mfr({ billNumber: "DEMO0003", blanketApproval: "BLANKET0001" }),
  );
  expect(answer(centre, "K", "SZZ1260")).toMatchObject({
    billCount: "3",
    bills: [{ billNumber: "DEMO0002", ...landing, landingNumber: NUMBER }],
  });
  expect(answer(centre, "T", "SZZ1270").bills).toMatchObject([
    { billNumber: "DEMO0003", operator: "1ACYD", blanketApproval: "BLANKET0001" },
  ]);
});

describe("type R", () => {
  const notices = (centre) => answer(centre, "R", "SZZ1280").bills;

  test("follows an application for discharge from SPD to the permission", () => {
    const centre = registered(mfr(), conventional("DEMO0002"), conventional("DEMO0003"));
    const held = { billNumber: "DEMO0003", noticeCode: "HLD", applicationStatus: "" };
    const suspended = { billNumber: "DEMO0001", noticeCode: "SPD" };
    centre.accepts("1ACUS", "CDN01", placing("SPD"));
    centre.accepts("1ACUS", "CDN01", placing("HLD", "DEMO0003"));
    expect(notices(centre)).toMatchObject([{ ...suspended, applicationStatus: "1", applicationNumber: "" }, held]);

    const { applicationNumber } = centre.accepts("1ACAR", "DNC", dnc()).items;
    expect(notices(centre)).toMatchObject([{ ...suspended, applicationStatus: "2", applicationNumber }, held]);
    centre.accepts("1ACUS", "CDN01", lifting("SPD"));
    expect(notices(centre)).toMatchObject([held]);
  });

  test("lists a master for DNU on its house, and for no other notice on it", () => {
    const centre = registered(mfr());
    centre.accepts("1ANVO", "AHR", ahr());
    centre.accepts("1ACUS", "CDN01", placing("HLD", "DEMH0001"));
    centre.refuses("1ACAR", "IMI", imi("R"), "E9006-0000-0000");
    centre.accepts("1ACUS", "CDN01", placing("DNU", "DEMH0001"));
    expect(notices(centre)).toMatchObject([{ billNumber: "DEMO0001", noticeCode: "DNU" }]);
  });
});

describe("7(1): an empty container with a next-port record", () => {
  const nextPort = { vessel: "DEMO2", dischargePort: "JPYOK" };

  function landedAndListedAgain() {
    const centre = registered(empties([1], { temporaryLanding: "28" }));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    centre.accepts("1ACAR", "MFR", empties([1], { ...nextPort, operator: "2ACYD" }));
    return centre;
  }

  test("is counted at the next port, but listed at the previous one", () => {
    const centre = landedAndListedAgain();
    expect(answer(centre, "A", "SZZ1010", nextPort).containerCount).toBe("1");
    expect(answer(centre, "C", "SZZ1200").containers).toMatchObject([{ operator: "1ACYD", discharged: "P" }]);
    for (const [type, code] of Object.entries({ C: "E9012", D: "E9008", E: "E9013", H: "E9012" })) {
      centre.refuses("1ACAR", "IMI", imi(type, nextPort), `${code}-0000-0000`);
    }
  });

  const confirmLoading = (centre) => centre.accepts("1ACAR", "CCL", ccl());
  const dischargeAtNextPort = (centre) => {
    centre.accepts("1ACAR", "DMF", dmf(nextPort));
    centre.accepts("2ACYD", "PKI", pki(nextPort));
  };

  test.each([
    ["CCL at the previous port", confirmLoading],
    ["PKI at the next port", dischargeAtNextPort],
  ])("moves to the next port with %s", (_, switchRecord) => {
    const centre = landedAndListedAgain();
    centre.accepts("1ACYD", "CLR", clr([loaded(1, "4")]));
    switchRecord(centre);
    expect(answer(centre, "C", "SZZ1200", nextPort).containers).toMatchObject([
      { containerNumber: containerNumber(1), operator: "2ACYD" },
    ]);
    centre.refuses("1ACAR", "IMI", imi("C"), "E9012-0000-0000");
  });
});
