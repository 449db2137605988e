import { expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { bib, bix } from "../../support/messages/records.js";
import { chj, part } from "../../support/messages/split.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const bill = { billNumber: "DEMO0001" };
const boxes = (...serials) => serials.map((serial) => ({ containerNumber: containerNumber(serial) }));
const plan = { haulierId: "TRUCK-7", collectionDate: "20260402" };
const rss = (changes = {}) => ({
  processType: "9",
  ...bill,
  addressee: "1ACYD",
  ...plan,
  containers: boxes(1, 2),
  ...changes,
});
const IN_TWO = [{ containers: [container(1), container(2)] }];

test("the addressee is told of a notice, its correction and its cancellation", () => {
  const centre = inYard(IN_TWO);
  const registered = centre.accepts("1ABRK", "RSS01", rss());
  expect([registered.warnings, registered.sent.slice(1)]).toEqual([[], ["SZZ7200 1ACYD"]]);
  expect(registered.one("SZZ7200")).toEqual({ notifier: "1ABRK", ...rss() });

  const moved = centre.accepts("1ABRK", "RSS01", rss({ processType: "5", addressee: "1AFWD" }));
  expect(["1ACYD", "1AFWD"].map((to) => moved.one("SZZ7200", to).processType)).toEqual(["1", "5"]);
  expect(centre.accepts("1ABRK", "RSS01", { processType: "1", ...bill }).one("SZZ7200", "1AFWD").processType).toBe("1");
  centre.refuses("1ABRK", "RSS01", rss({ processType: "5" }), "E9003-BLN -0000");
});

test("a notice needs import cargo in those containers, and belongs to its sender", () => {
  const centre = inYard(IN_TWO);
  centre.refuses("1ABRK", "RSS01", rss({ billNumber: "DEMO0009" }), "E9001-BLN -0000");
  centre.refuses("1ABRK", "RSS11", { billNumber: "DEMO0009" }, "E9001-BLN -0000");
  centre.refuses("1ABRK", "RSS01", rss({ containers: boxes(1, 3) }), "E9004-CNO -0002");
  centre.accepts("1ABRK", "RSS01", rss());
  centre.refuses("1ABRK", "RSS01", rss(), "E9002-BLN -0000");
  centre.refuses("1AFWD", "RSS01", rss({ processType: "5" }), "U9001-BLN -0000");
  centre.refuses("1AFWD", "RSS11", bill, "U9001-BLN -0000");
});

test.each([
  ["1ACYD", ["W9001-CNO -0001"]],
  ["1ACY2", ["W9001-CNO -0001", "W9002-CNO -0002"]],
  ["1AWHS", []],
])("with one container on the road and one at 1ACYD, a notice to %s warns %j", (addressee, warnings) => {
  const centre = inYard(IN_TWO);
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACYD", "CYO", cyo());
  expect(centre.accepts("1ABRK", "RSS01", rss({ addressee })).warnings).toEqual(warnings);
});

test("containers on the ship draw no warning", () => {
  expect(atSea(IN_TWO).accepts("1ABRK", "RSS01", rss({ addressee: "1ACY2" })).warnings).toEqual([]);
});

test("RSS11 fills in a new notice, and then its correction", () => {
  const centre = inYard(IN_TWO);
  const recalled = centre.accepts("1ABRK", "RSS11", bill);
  expect(recalled.warnings).toEqual(["W9001-0000-0000"]);
  centre.accepts("1ABRK", "RSS01", { ...recalled.one("SZZ7210"), ...plan });
  expect(centre.accepts("1ABRK", "RSS11", bill).one("SZZ7210")).toEqual(rss({ processType: "5" }));
  atSea([{ containers: [] }]).refuses("1ABRK", "RSS11", bill, "E9002-BLN -0000");
});

test.each([
  ["DEMO0001", [1, 2]],
  ["DEMO0001A", [1]],
  ["DEMO0001AB", [1]],
  ["DEMO0001B", [2]],
])("after a split of a split, %s stands for the containers %j", (billNumber, serials) => {
  const centre = inYard(IN_TWO);
  centre.accepts("1ABRK", "CHJ", chj({ parts: [part(60, [1]), part(40, [2])] }));
  centre.accepts("1ABRK", "CHJ", chj({ billNumber: "DEMO0001A", parts: [part(45, [1]), part(15, [1])] }));
  const recalled = centre.accepts("1ABRK", "RSS11", { billNumber }).one("SZZ7210");
  expect(recalled).toMatchObject({ addressee: "1ACYD", containers: boxes(...serials) });
  expect(centre.accepts("1ABRK", "RSS01", { ...recalled, ...plan }).warnings).toEqual([]);
});

test("cargo whose record has ended is not collected", () => {
  const centre = new TestCentre();
  centre.accepts("1AWHS", "BIB", bib());
  centre.accepts("1AWHS", "BIX", bix());
  centre.refuses("1ABRK", "RSS01", rss(), "E9001-BLN -0000");
  centre.refuses("1ABRK", "RSS11", bill, "E9001-BLN -0000");
});
