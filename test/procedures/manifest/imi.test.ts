import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { pki, pkk } from "../../support/messages/discharge.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const sample = (changes) => mfr({ carrier: "SMPL", voyage: "77W", ...changes });

/** DEMO has two B/Ls and three containers, and SMPL two of each. 1ACYD works for both, 1ACY2 for SMPL. */
function sharedVessel(options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ACAR", "MFR", mfr({ containers: [container(1), container(2)], temporaryLanding: "28" }));
  centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", operator: "99999", containers: [] }));
  centre.accepts("1ACAR", "MFR", empties([5]));
  centre.accepts("1ACA2", "MFR", sample({ billNumber: "SMPL0001", containers: [container(3)] }));
  centre.accepts("1ACA2", "MFR", sample({ billNumber: "SMPL0002", operator: "1ACY2", containers: [container(4)] }));
  return centre;
}

const agentOfBoth = { registry: { agencies: [{ agent: "1AAGT", carrier: "SMPL", ports: ["JPTYO"] }] } };
const secondOffice = {
  registry: { users: { "2ACAR": { role: "carrier", name: "DEMO LINE WEST", password: "DEMOPASS", carrier: "DEMO" } } },
};
const serials = ({ containers }) => containers.map((row) => Number(row.containerNumber.slice(4, -1)));

describe("who sees what", () => {
  const billPage = ({ items }) => `${items.carrier} ${items.billCount}: ${items.bills.map((bill) => bill.billNumber)}`;
  const containerPage = ({ items }) => `${items.carrier} ${items.containerCount}: ${serials(items)}`;

  test.each([
    ["1ACAR", {}, ["DEMO 2: DEMO0001,DEMO0002"], ["DEMO 3: 1,2,5"]],
    ["2ACAR", {}, ["DEMO 2: DEMO0001,DEMO0002"], ["DEMO 3: 1,2,5"]],
    ["1AAGT", {}, ["DEMO 2: DEMO0001,DEMO0002"], ["DEMO 3: 1,2,5"]],
    ["1ACYD", {}, ["DEMO 2: DEMO0001", "SMPL 2: SMPL0001"], ["DEMO 4: 1,2,5", "SMPL 4: 3"]],
    ["1ACYD", { carrier: "SMPL" }, ["SMPL 2: SMPL0001"], ["SMPL 4: 3"]],
    ["1ACY2", {}, ["SMPL 1: SMPL0002"], ["SMPL 1: 4"]],
    ["1ACUS", {}, ["DEMO 4: DEMO0001,DEMO0002", "SMPL 4: SMPL0001,SMPL0002"], ["DEMO 5: 1,2,5", "SMPL 5: 3,4"]],
    ["1ACUS", { carrier: "SMPL", operator: "1ACY2" }, ["SMPL 2: SMPL0001,SMPL0002"], ["SMPL 2: 3,4"]],
  ])("%s with %j gets its share and its counts, one carrier to a page", (user, change, bills, containers) => {
    const centre = sharedVessel(secondOffice);
    expect(centre.pages(user, "IMI", imi("B", change)).map(billPage)).toEqual(bills);
    expect(centre.pages(user, "IMI", imi("C", change)).map(containerPage)).toEqual(containers);
  });

  test("an agent of two carriers gets the count of the one on the page", () => {
    const pages = sharedVessel(agentOfBoth).pages("1AAGT", "IMI", imi("B"));
    expect(pages.map(billPage)).toEqual(["DEMO 2: DEMO0001,DEMO0002", "SMPL 2: SMPL0001,SMPL0002"]);
  });

  test.each([
    ["1ACAR", "B", { inquiryType: "" }, "S0010-KBN -0000"],
    ["1ACAR", "B", { carrier: "SMPL" }, "U9001-SCA -0000"],
    ["1ACA2", "A", { carrier: "DEMO" }, "U9001-SCA -0000"],
    ["1AAGT", "B", { carrier: "SMPL" }, "U0341-SCA -0000"],
    ["2ACYD", "A", {}, "U0342-0000-0000"],
    ["1ACY2", "B", { carrier: "DEMO" }, "U0342-0000-0000"],
    ["1ACAR", "B", { dischargePortSuffix: "1" }, "E9001-SEN -0000"],
    ["1ACUS", "B", { carrier: "DEMH" }, "U0340-0000-0000"],
    ["1ACUS", "B", { operator: "2ACYD" }, "E9003-OPER-0000"],
    ["1ACA2", "K", {}, "E9004-0000-0000"],
    ["1ACUS", "T", {}, "E9005-0000-0000"],
    ["1ACUS", "R", {}, "E9006-0000-0000"],
    ["1ACUS", "D", { carrier: "DEMO", operator: "1ACY2" }, "E9008-0000-0000"],
    ["1ACUS", "F", {}, "S9001-BLN -0000"],
    ["1ACUS", "F", { billNumber: "DEMO0009" }, "E9009-BLN -0000"],
    ["1ACAR", "F", { billNumber: "SMPL0001" }, "U0530-BLN -0000"],
    ["1AAGT", "F", { billNumber: "SMPL0001" }, "U0531-BLN -0000"],
    ["1ACYD", "F", { billNumber: "SMPL0002" }, "U0620-BLN -0000"],
    ["1ACYD", "F", { billNumber: "SMPL0001", carrier: "DEMO" }, "E9011-SCA -0000"],
    ["1ACUS", "F", { billNumber: "SMPL0001", carrier: "DEMO" }, "E9011-SCA -0000"],
  ])("%s is refused type %s with %j in the summary output", (user, type, change, slot) => {
    expect(sharedVessel().refuses(user, "IMI", imi(type, change), slot).sent).toEqual([`SZZ1010 ${user}`]);
  });

  test("type S finds nothing among cargo that needs no filing", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr({ containers: [] }));
    centre.refuses("1ACUS", "IMI", imi("S"), "E9007-0000-0000");
  });

  test("type F does not reach a B/L of another port call", () => {
    const centre = sharedVessel();
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0003", dischargePortSuffix: "1", containers: [] }));
    centre.refuses("1ACAR", "IMI", imi("F", { billNumber: "DEMO0003" }), "E9010-BLN -0000");
  });

  test("empty containers have no B/L to list, and conventional cargo no container", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", empties([1]));
    centre.accepts("1ACA2", "MFR", sample({ billNumber: "SMPL0001", containers: [] }));
    for (const type of "BG") centre.refuses("1ACAR", "IMI", imi(type), "E9002-0000-0000");
    for (const type of "CH") centre.refuses("1ACA2", "IMI", imi(type), "E9012-0000-0000");
    expect(centre.pages("1ACUS", "IMI", imi("B")).map(billPage)).toEqual(["SMPL 1: SMPL0001"]);
    expect(centre.pages("1ACUS", "IMI", imi("C")).map(containerPage)).toEqual(["DEMO 1: 1"]);
  });
});

describe("type A", () => {
  const progress = (row) =>
    `${row.discharged || "-"} ${row.billsAboard}/${row.billCount} ${row.containersAboard}/${row.containerCount}`;
  function summary(centre, user, change = {}) {
    const reply = centre.accepts(user, "IMI", imi("A", change));
    expect(reply.sent).toEqual([`SZZ1010 ${user}`]);
    const { operators, carriers } = reply.items;
    const rows = [...operators, ...carriers].map((row) => `${row.operator ?? row.carrier} ${progress(row)}`);
    return [progress(reply.items), ...rows];
  }

  test("follows the submission and the discharge of each carrier and yard", () => {
    const centre = sharedVessel();
    centre.accepts("1ACA2", "DMF", dmf({ carrier: "SMPL", arrivalDate: "20260407" }));
    const { items } = centre.accepts("1ACUS", "IMI", imi("A"));
    expect(items).toMatchObject({ inquiryType: "A", vessel: "DEMO1", vesselName: "DEMO MARU", dischargePort: "JPTYO" });
    expect(items.carriers.map((row) => [row.registrant, row.voyage, row.arrivalDate, row.submitted])).toEqual([
      ["1ACAR", "001E", "20260406", ""],
      ["1ACA2", "77W", "20260407", "Y"],
    ]);

    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki({ carrier: "" }));
    expect(summary(centre, "1ACUS")).toEqual([
      ...["- 2/4 1/5", "1ACY2 - 1/1 1/1", "1ACYD P 0/2 0/4", "99999 - 1/1 0/0"],
      ...["DEMO P 1/2 0/3", "SMPL - 1/2 1/2"],
    ]);
    centre.accepts("1ACY2", "PKI", pki({ carrier: "SMPL" }));
    expect(summary(centre, "1ACUS")[0]).toBe("P 1/4 0/5");
  });

  test.each([
    ["1ACA2", {}, ["- 2/2 2/2", "1ACY2 - 1/1 1/1", "1ACYD - 1/1 1/1", "SMPL - 2/2 2/2"]],
    ["1AAGT", {}, ["- 2/2 3/3", "1ACYD - 1/1 3/3", "99999 - 1/1 0/0", "DEMO - 2/2 3/3"]],
    ["1ACYD", {}, ["- 2/2 4/4", "1ACYD - 2/2 4/4", "DEMO - 1/1 3/3", "SMPL - 1/1 1/1"]],
    ["1ACYD", { carrier: "SMPL" }, ["- 1/1 1/1", "1ACYD - 1/1 1/1", "SMPL - 1/1 1/1"]],
  ])("shows %s with %j its own share", (user, change, expected) => {
    expect(summary(sharedVessel(), user, change)).toEqual(expected);
  });

  test("shows the vessel's operator every carrier", () => {
    const centre = sharedVessel();
    expect(summary(centre, "1ACAR")).toEqual(summary(centre, "1ACUS"));
  });

  test("is the only type for a carrier with no manifest, and only if it operates the vessel", () => {
    const centre = new TestCentre();
    centre.accepts("1ACA2", "MFR", sample({ billNumber: "SMPL0001" }));
    expect(summary(centre, "1ACAR")).toEqual(["- 1/1 1/1", "1ACYD - 1/1 1/1", "SMPL - 1/1 1/1"]);
    expect(summary(centre, "1ACAR", { carrier: "DEMO" })).toEqual(["- 0/0 0/0"]);
    centre.refuses("1ACAR", "IMI", imi("B"), "U0340-0000-0000");

    centre.accepts("1ACAR", "MFR", mfr({ vessel: "DEMO2", containers: [] }));
    centre.refuses("1ACA2", "IMI", imi("A", { vessel: "DEMO2" }), "U0340-0000-0000");
  });
});

describe("type D", () => {
  const outline = ({ code, items }) => `${code} ${items.carrier} ${items.billNumber || "empty"}: ${serials(items)}`;
  const entries = (user, change) => sharedVessel().pages(user, "IMI", imi("D", change)).map(outline);

  test("gives a page to each B/L, then one to the carrier's empty containers", () => {
    expect(entries("1ACUS")).toEqual([
      "SZZ1210 DEMO DEMO0001: 1,2",
      "SZZ1210 DEMO DEMO0002: ",
      "SZZ1210 DEMO empty: 5",
      "SZZ1210 SMPL SMPL0001: 3",
      "SZZ1210 SMPL SMPL0002: 4",
    ]);
  });

  test("lets customs alone name an operator", () => {
    expect(entries("1ACUS", { operator: "99999" })).toEqual(["SZZ1210 DEMO DEMO0002: "]);
    expect(entries("1ACAR", { operator: "99999" })).toHaveLength(3);
    expect(entries("1ACY2", { operator: "1ACYD" })).toEqual(["SZZ1210 SMPL SMPL0002: 4"]);
  });

  test("has room for a B/L in 200 containers, and goes on through more empty ones", () => {
    const centre = new TestCentre();
    const from = (start) => Array.from({ length: 200 }, (_, index) => start + index);
    centre.accepts("1ACAR", "MFR", mfr({ containers: from(500).map((serial) => container(serial)) }));
    centre.accepts("1ACAR", "MFR", empties(from(1)));
    centre.accepts("1ACAR", "MFR", empties([900]));
    const pages = centre.pages("1ACAR", "IMI", imi("D"));
    expect(pages.map(({ items }) => serials(items))).toEqual([from(500), from(1), [900]]);
  });
});

test("type E lists what neither PKK nor PKI has discharged, and type C marks the rest", () => {
  const centre = sharedVessel();
  centre.accepts("1ACAR", "DMF", dmf());
  centre.accepts("1ACYD", "PKK", pkk([2]));
  const full = { operator: "1ACYD", emptyOrFull: "5", temporaryLanding: "28" };
  const [first, second, empty] = [
    { containerNumber: containerNumber(1), ...full },
    { containerNumber: containerNumber(2), ...full },
    { containerNumber: containerNumber(5), operator: "1ACYD", emptyOrFull: "4", temporaryLanding: "" },
  ];
  expect(centre.accepts("1ACAR", "IMI", imi("C")).one("SZZ1200").containers).toEqual([
    { ...first, discharged: "" },
    { ...second, discharged: "P" },
    { ...empty, discharged: "" },
  ]);
  expect(centre.accepts("1ACAR", "IMI", imi("E")).one("SZZ1220").containers).toEqual([first, empty]);

  centre.accepts("1ACYD", "PKI", pki());
  centre.refuses("1ACAR", "IMI", imi("E"), "E9013-0000-0000");
});
