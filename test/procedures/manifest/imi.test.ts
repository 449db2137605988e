import { expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { empties, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

function sharedVessel() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr({ containers: [container(1), container(2)], temporaryLanding: "28" }));
  centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", operator: "99999", containers: [] }));
  centre.accepts("1ACA2", "MFR", mfr({ billNumber: "SMPL0001", carrier: "SMPL", containers: [container(3)] }));
  return centre;
}

test("SAS085 has the published items, byte for byte", () => {
  const [{ header, lines }] = sharedVessel().accepts("1ACAR", "IMI", imi("B")).outputs;
  expect(header).toMatchObject({ outputCode: "SAS0850", class: "M", subject: "DEMO1    JPTYO" });
  expect(lines).toEqual([
    ...["00000-0000-0000".padEnd(75), "B", "DEMO1    ", "DEMO MARU".padEnd(35), "JPTYO", " ", "DEMO", "1ACAR"],
    ...["001E      ", "20260406", " ", "   2"],
    ...["DEMO0001".padEnd(35), "1ACYD", "28 ", " ", "  2", " ", " ", " "],
    ...["DEMO0002".padEnd(35), "99999", "   ", " ", "   ", " ", " ", " "],
  ]);
});

test.each([
  ["1AAGT", ["DEMO 2: DEMO0001,DEMO0002"]],
  ["1ACYD", ["DEMO 2: DEMO0001", "SMPL 2: SMPL0001"]],
  ["1ACUS", ["DEMO 3: DEMO0001,DEMO0002", "SMPL 3: SMPL0001"]],
])("%s sees its share, one carrier to a page", (user, expected) => {
  const pages = sharedVessel().pages(user, "IMI", imi("B"));
  const outline = ({ items }) => `${items.carrier} ${items.billCount}: ${items.bills.map((bill) => bill.billNumber)}`;
  expect(pages.map(outline)).toEqual(expected);
});

test("a list goes on by 50 through the index tag, which serves only its own inquiry", () => {
  const centre = new TestCentre();
  const numbers = Array.from({ length: 101 }, (_, index) => `DEMO${1000 + index}`);
  for (const billNumber of numbers.toReversed()) centre.accepts("1ACAR", "MFR", mfr({ billNumber, containers: [] }));

  const pages = centre.pages("1ACAR", "IMI", imi("B"));
  expect(pages.map(({ items }) => items.bills.length)).toEqual([50, 50, 1]);
  expect(pages.flatMap(({ items }) => items.bills.map((bill) => bill.billNumber))).toEqual(numbers);
  expect(pages.map(({ items }) => items.resultCode.slice(15))).toEqual(["W1001-0000-0000", "W1001-0000-0000", ""]);

  const { indexTag } = pages[0].header;
  expect(centre.send("1ACAR", "IMI", imi("B", { carrier: "DEMO" }), { indexTag }).results).toEqual(["R9002-0000-0000"]);
});

test.each([
  ["1ACAR", { inquiryType: "" }, "S0010-KBN -0000"],
  ["1ACAR", { dischargePortSuffix: "1" }, "E9001-SEN -0000"],
  ["1ACUS", { carrier: "DEMH" }, "U0340-0000-0000"],
  ["1AAGT", { carrier: "SMPL" }, "U0341-SCA -0000"],
  ["1ACY2", {}, "U0342-0000-0000"],
  ["1ACAR", { carrier: "SMPL" }, "U9001-SCA -0000"],
])("%s is refused %j in the summary output", (user, change, slot) => {
  expect(sharedVessel().refuses(user, "IMI", imi("B", change), slot).sent).toEqual([`SZZ1010 ${user}`]);
});

test("a manifest of empty containers has no B/L to list", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", empties([1]));
  centre.refuses("1ACAR", "IMI", imi("B"), "E9002-0000-0000");
});
