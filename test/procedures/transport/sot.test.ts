import { describe, expect, test } from "vitest";
import { AWB, airState, bin01, olt } from "../../support/messages/air.js";
import { biaTransport } from "../../support/messages/bia.js";
import { container } from "../../support/messages/cargo.js";
import { cargoOf, paperTransport } from "../../support/messages/records.js";
import { cancelChj, chj } from "../../support/messages/split.js";
import {
  billsOf,
  byTransport,
  cancelCyo,
  cancelOlc,
  cancelSot,
  cyo,
  FIRST_TRANSPORT,
  olc,
  sot,
} from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";
import { FIREWORKS, forReshipment, fromSea, imported, RESHIPMENT, SEA_TO_AIR } from "../air/airport.js";

const extend = (plannedEnd, changes = {}) => sot({ processType: "3", plannedEnd, ...changes });
const shown = (centre) => centre.accepts("1ACUS", "IOL", byTransport()).items;

function declared(changes = {}, entry = {}) {
  const centre = inYard([entry]);
  centre.accepts("1ABRK", "OLC", olc(changes));
  return centre;
}

test.each([
  [sot({ processType: "" }), "S0001-KND "],
  [sot({ processType: "9" }), "S0002-KND "],
  [sot({ transportNumber: "" }), "S0003-OLT "],
  [extend("20260420", { plannedStart: "20260405" }), "S0004-SDT "],
  [sot({ plannedStart: "20260401" }), "S0006-SDT "],
  [extend("20260420", { purpose: "KNU" }), "S0007-OBJ "],
  [sot({ transportKind: "AU" }), "U0003-USS "],
  [sot({ transportNumber: "41000000020" }), "E9001-OLT "],
  [sot({ plannedStart: "20260405", plannedEnd: "20260404" }), "R9106-TEND"],
  [extend("20260408"), "E9007-TEND"],
  [sot({ bills: [{ billNumber: "DEMO0001", value: "1.5", valueCurrency: "JPY" }] }), "R9107-PRS "],
  [sot({ bills: billsOf("DEMO0002") }), "E9013-BLN "],
  [sot({ destination: "1ACYD" }), "E9009-DEST"],
  [sot({ transportKind: "KK" }), "E9011-USS "],
])("%j gets %s", (items, slot) => {
  declared().refuses("1ABRK", "SOT", items, `${slot}-000${items.bills ? 1 : 0}`);
});

test("only the declarant sends it, and only for what was declared in the system", () => {
  declared().refuses("1AFWD", "SOT", cancelSot(), "U0002-0000-0000");
  const waiting = atSea();
  waiting.accepts("1ABRK", "OLC", olc({ startMoment: "I" }));
  waiting.refuses("1ABRK", "SOT", cancelSot(), "E9002-OLT -0000");
  const onPaper = inYard();
  onPaper.accepts("1ACUS", "PSH", paperTransport());
  onPaper.refuses("1ABRK", "SOT", cancelSot("PAPER000002"), "E9003-OLT -0000");
});

test("an individual transport keeps to its blanket approval", () => {
  const centre = declared({ blanketApproval: "BLANKET0003" });
  centre.refuses("1ABRK", "SOT", sot({ purpose: "KNU" }), "R9102-OBJ -0000");
  centre.refuses("1ABRK", "SOT", sot({ destination: "2AWHS" }), "E9010-DEST-0000");
});

test("a correction reaches the old and the new destination, and the cargo follows it", () => {
  const centre = declared({ reference: "OURS-1" });
  const reply = centre.accepts("1ABRK", "SOT", sot({ destination: "2AWHS", plannedEnd: "20260415" }));
  expect(reply.all("SZZ4080").map(({ to }) => to)).toEqual(["1ABRK", "1ACUS", "1ACYD", "1AWHS", "2AWHS"]);
  const corrected = { destination: "2AWHS", periodStart: "20260401", periodEnd: "20260415", reference: "OURS-1" };
  expect(reply.one("SZZ4080", "2AWHS")).toMatchObject({ ...corrected, processType: "5" });
  centre.accepts("1ACYD", "CYO", cyo());
  centre.accepts("2AWHS", "BIA", biaTransport(FIRST_TRANSPORT));
  expect(cargoOf(centre, "DEMO0001", "OLT")).toMatchObject({ bondedArea: "2AWHS" });
});

test("a correction keeps the B/Ls that it lists, with their new values, and frees the others", () => {
  const centre = inYard([LANDED, { ...LANDED, ...SECOND }]);
  centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK", bills: billsOf("DEMO0001", "DEMO0002") }));
  centre.refuses("1ABRK", "SOT", sot({ transportKind: "KR" }), "E9014-USS -0000");
  const bills = [{ billNumber: "DEMO0002", value: "5000", valueCurrency: "JPY" }];
  centre.accepts("1ABRK", "SOT", sot({ transportKind: "KR", bills }));
  expect(shown(centre)).toMatchObject({ transportKind: "KR", bills });
  centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK" }));
});

test("on the road it can only be extended, and after its arrival not even that", () => {
  const centre = declared();
  centre.accepts("1ACYD", "CYO", cyo());
  centre.refuses("1ABRK", "SOT", sot({ purpose: "OTH" }), "E9005-OLT -0000");
  expect(centre.accepts("1ABRK", "SOT", extend("20260409")).one("SZZ4080", "1ACUS").periodEnd).toBe("20260409");
  centre.accepts("1AWHS", "BIA", biaTransport(FIRST_TRANSPORT));
  centre.refuses("1ABRK", "SOT", extend("20260420"), "E9004-OLT -0000");
});

describe("a cancellation", () => {
  test("waits until every carry-out is cancelled, and then nothing acts on the transport", () => {
    const centre = declared({}, { containers: [container(1), container(2)] });
    centre.accepts("1ACYD", "CYO", cyo());
    centre.refuses("1ABRK", "SOT", cancelSot(), "E9005-OLT -0000");
    centre.accepts("1ACYD", "CYO", cancelCyo());
    centre.accepts("1ABRK", "SOT", cancelSot());

    expect(shown(centre).progress).toBe("X");
    expect(centre.send("1ACYD", "CYO", cyo()).results[0]).toMatch(/^E/);
    centre.refuses("1ABRK", "SOT", cancelSot(), "E9001-OLT -0000");
    centre.refuses("1ABRK", "OLC", cancelOlc(FIRST_TRANSPORT), "E9001-OLT -0000");
    centre.refuses("1ACUS", "SAT", byTransport(), "E9001-OLT -0000");
    centre.accepts("1ABRK", "OLC", olc());
  });

  test("lets a split be cancelled", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "CHJ", chj());
    centre.accepts("1ABRK", "OLC", olc({ bills: billsOf("DEMO0001A", "DEMO0001B") }));
    expect(centre.send("1ABRK", "CHJ", cancelChj()).results[0]).toMatch(/^E/);
    centre.accepts("1ABRK", "SOT", cancelSot());
    centre.accepts("1ABRK", "CHJ", cancelChj());
  });

  test("puts cargo back at an origin outside the system", () => {
    const centre = declared({ destination: "1AOUT" });
    centre.accepts("1ACYD", "CYO", cyo());
    centre.accepts("1ACUS", "SAT", byTransport());
    const onward = olc({ origin: "1AOUT" });
    const { transportNumber } = centre.accepts("1ABRK", "OLC", onward).items;
    centre.accepts("1ABRK", "SOT", cancelSot(transportNumber));
    expect(cargoOf(centre, "DEMO0001", "BND").bondedArea).toBe("1AOUT");
    centre.accepts("1ABRK", "OLC", onward);
  });

  test("is the way out for a declaration whose cargo was split under examination", () => {
    const centre = declared({}, FIREWORKS);
    centre.refuses("1ABRK", "SOT", extend("20260420"), "E9006-KND -0000");
    centre.accepts("1ABRK", "CHJ", chj());
    centre.refuses("1ACUS", "CET", byTransport(), "E9003-OLT -0000");
    expect(centre.accepts("1ABRK", "SOT", cancelSot()).sent).toEqual(["*SSOT 1ABRK", "SZZ4080 1ABRK", "SZZ4080 1ACUS"]);
    centre.refuses("1ACUS", "CET", byTransport(), "E9002-OLT -0000");
  });
});

describe("a transport of air cargo", () => {
  test("can be extended and cancelled, but not corrected", () => {
    const centre = imported();
    centre.accepts("1ACON", "OLT01", olt());
    centre.refuses("1ACON", "SOT", sot(), "E9012-KND -0000");
    centre.refuses("1ACON", "SOT", extend("20260408"), "E9007-TEND-0000");
    centre.refuses("1ACON", "SOT", extend("20260710"), "E9008-TEND-0000");
    const extended = centre.accepts("1ACON", "SOT", extend("20260709")).one("AZZ0230", "2AAWH");
    expect(extended).toMatchObject({ periodDays: "99", periodEnd: "20260709" });
    centre.accepts("1ACON", "SOT", cancelSot());
    expect(shown(centre)).toMatchObject({ progress: "X", awbs: [{ awbNumber: AWB }] });
    centre.refuses("2AAWH", "BIN01", bin01(FIRST_TRANSPORT), "E9002-OLT -0000");
    expect(centre.accepts("1ACON", "OLT", olt()).one("AZZ0010").awbs).toMatchObject([{ packages: "10" }]);
  });

  test("is not cancelled once it has left", () => {
    const centre = forReshipment();
    centre.accepts("1ACON", "OLT01", olt(RESHIPMENT));
    centre.accepts("1ACUS", "ZAS", airState("XOU", { bondedArea: "1AAWH" }));
    centre.refuses("1ACON", "SOT", cancelSot(), "E9005-OLT -0000");
  });

  test("from the sea can be declared again, until CHH", () => {
    const centre = fromSea();
    centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR));
    centre.accepts("1ABRK", "SOT", cancelSot());
    const { transportNumber } = centre.accepts("1ABRK", "OLT01", olt(SEA_TO_AIR)).items;
    centre.accepts("1ACYD", "CHH", { awbNumber: AWB });
    centre.refuses("1ABRK", "SOT", cancelSot(transportNumber), "E9005-OLT -0000");
  });
});

describe("IOL", () => {
  test("follows a transport from its declaration to its arrival", () => {
    const centre = declared({}, FIREWORKS);
    expect(shown(centre).progress).toBe("D");
    centre.accepts("1ACUS", "CET", byTransport());
    centre.accepts("1ACYD", "CYO", cyo());
    expect(shown(centre)).toMatchObject({
      progress: "P",
      bills: [{ billNumber: "DEMO0001", carryOutDate: "20260401" }],
    });
    centre.accepts("1AWHS", "BIA", biaTransport(FIRST_TRANSPORT));
    expect(shown(centre)).toMatchObject({ progress: "A", bills: [{ carryInDate: "20260401", packages: "100" }] });
  });

  test("answers those who have a part in it", () => {
    new TestCentre().refuses("1ABRK", "IOL", byTransport(), "E9001-OLT -0000");
    const centre = declared({ principal: "1ASHP" });
    for (const user of ["1ABRK", "1ASHP", "1ACYD", "1AWHS"]) centre.accepts(user, "IOL", byTransport());
    centre.refuses("1AFWD", "IOL", byTransport(), "U9001-OLT -0000");
  });
});
