import { expect, test } from "vitest";
import { AWB, airState, awbsOf, consignment, kam, olt } from "../../support/messages/air.js";
import { forReshipment, fromSea, imported, lyingAt, RESHIPMENT } from "./airport.js";

test.each(["OLT", "OLT01"])("%s sends a move within a site to KAM", (procedure) => {
  imported().refuses("1ACON", procedure, olt({ destination: "1AAW2" }), "R9102-DEST-0000");
});

test("KAM moves the packages that are in no transport, and tells both managers", () => {
  const centre = imported();
  centre.accepts("1ACON", "OLT01", olt());
  centre.refuses("1AAWH", "KAM", kam(), "E9003-AWBN-0001");
  centre.accepts("1AAWH", "PKG", consignment(AWB, { packages: "3" }));
  const reply = centre.accepts("1AAW2", "KAM", kam());
  expect(reply.sent).toEqual(["*AKAM 1AAW2", "AZZ0220 1AAWH", "AZZ0220 1AAW2"]);
  expect(reply.one("AZZ0220", "1AAWH").awbs).toMatchObject([{ awbNumber: AWB, packages: "3" }]);
  expect(lyingAt(centre, "1AAW2")).toMatchObject({ packages: "3", totalPackages: "13" });
});

test("cargo for re-shipment stays so", () => {
  const centre = forReshipment();
  centre.accepts("1AAWH", "KAM", kam({ side: "E" }));
  expect(lyingAt(centre, "1AAW2", AWB, RESHIPMENT).packages).toBe("10");
});

test.each([
  ["2AAWH", {}, "U9001-ORGN-0000"],
  ["1AAWH", { destination: "1AAWH" }, "R9101-DEST-0000"],
  ["1AAWH", { destination: "2AAWH" }, "R9102-DEST-0000"],
  ["1AAWH", { awbs: awbsOf(AWB, "UNKNOWN") }, "E9001-AWBN-0002"],
  ["1AAWH", { origin: "1AAW2", destination: "1AAWH" }, "E9002-AWBN-0001"],
])("%s with %j gets %s", (user, changes, slot) => {
  imported().refuses(user, "KAM", kam(changes), slot);
});

test("held cargo, and cargo that is still the sea's, stay where they are", () => {
  const centre = imported();
  centre.accepts("1ACUS", "PCH", airState("HLD"));
  centre.refuses("1AAWH", "KAM", kam(), "E9004-AWBN-0001");
  fromSea().refuses("1AAWH", "KAM", kam({ side: "E" }), "E9005-AWBN-0001");
});
