import { expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { container } from "../../support/messages/cargo.js";
import { liftKind } from "../../support/messages/customs.js";
import { bib, cargoOf, paperTransport } from "../../support/messages/records.js";
import { cancelCyo, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard, SECOND } from "../../support/port-call.js";

test("cargo travels under a transport approved on paper", () => {
  const centre = inYard();
  const reply = centre.accepts("1ACUS", "PSH", paperTransport({ plannedEnd: "20260420" }));
  expect(reply.sent).toEqual(["*SPSH 1ACUS", "SAS0411 1ACYD", "SAS0411 1AWHS"]);
  expect(reply.one("SAS0411", "1AWHS")).toMatchObject({ transportNumber: "PAPER000002", periodEnd: "20260420" });
  centre.accepts("1ACYD", "CYO", cyo());
  centre.accepts("1AWHS", "BIA", biaTransport("PAPER000002"));
  expect(cargoOf(centre, "DEMO0001", "OLT")).toMatchObject({ bondedArea: "1AWHS", transports: [{ progress: "A" }] });
});

test("it needs cargo in storage, somewhere to go, and a free number", () => {
  atSea().refuses("1ACUS", "PSH", paperTransport(), "E9007-BLN -0000");
  const centre = inYard([{}, SECOND]);
  centre.refuses("1ACUS", "PSH", paperTransport({ destination: "1ACYD" }), "E9008-DEST-0000");
  centre.refuses("1ACUS", "PSH", paperTransport({ destination: "NOWHR" }), "E9008-DEST-0000");
  centre.refuses("1ACUS", "PSH", paperTransport({ permitNumber: FIRST_TRANSPORT }), "E9005-PERM-0000");
  centre.accepts("1ACUS", "PSH", paperTransport());
  centre.refuses("1ACUS", "PSH", paperTransport(), "E9002-KIND-0000");
  centre.refuses("1ACUS", "PSH", paperTransport({ billNumber: "DEMO0002" }), "E9005-PERM-0000");
  const unnumbered = paperTransport({ billNumber: "DEMO0002", permitNumber: "" });
  expect(centre.accepts("1ACUS", "PSH", unnumbered).items.permitNumber).toBe(FIRST_TRANSPORT);
});

test("it can be cancelled while none of the cargo has left", () => {
  const centre = inYard([{ containers: [container(1), container(2)] }]);
  const before = centre.businessData(["containers"]);
  centre.accepts("1ACUS", "PSH", paperTransport());
  centre.accepts("1ACYD", "CYO", cyo());
  centre.refuses("1ACUS", "PSH", liftKind("OLM"), "E9009-BLN -0000");
  centre.accepts("1ACYD", "CYO", cancelCyo());
  expect(centre.accepts("1ACUS", "PSH", liftKind("OLM")).sent).toEqual(["*SPSH 1ACUS"]);
  expect(centre.businessData(["containers"])).toEqual(before);
});

test("a transport that was declared in the system is not cancelled this way", () => {
  const centre = inYard();
  centre.refuses("1ACUS", "PSH", liftKind("OLM"), "E9003-KIND-0000");
  centre.accepts("1ABRK", "OLC", olc());
  centre.refuses("1ACUS", "PSH", liftKind("OLM"), "E9003-KIND-0000");
});

test("a warehouse carries out under it with BOA", () => {
  const centre = atSea();
  const billNumber = "DEMO0002";
  centre.accepts("1AWHS", "BIB", bib({ billNumber }));
  centre.accepts("1ACUS", "PSH", paperTransport({ billNumber, destination: "2AWHS" }));
  centre.accepts("1AWHS", "BOA", cyo({ billNumber }));
  expect(cargoOf(centre, billNumber, "TRN")).toMatchObject({ status: "NON", movements: [{ destination: "2AWHS" }] });
});
