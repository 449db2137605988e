import { describe, expect, test } from "vitest";
import { nvc01 } from "../../support/messages/houses.js";
import { osa } from "../../support/messages/lists.js";
import { mfr } from "../../support/messages/manifest.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { billsOf, cancelOlc, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const both = { bills: billsOf("DEMO0001", "DEMO0002") };
const blanket = { blanketApproval: "BLANKET0003" };

describe("a declaration", () => {
  test("is approved at once, and both ends hear of the cargo", () => {
    const reply = inYard().accepts("1ABRK", "OLC", olc({ reference: "JOB 7" }));
    expect(reply.sent).toEqual(["*SOLC 1ABRK", "SAS0371 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"]);
    expect(reply.items.transportNumber).toBe(FIRST_TRANSPORT);
    expect(reply.one("SAS0371")).toMatchObject({
      transportNumber: FIRST_TRANSPORT,
      transportKind: "NR",
      examination: "1",
      customsOffice: "1A",
      approvalDate: "20260401",
      periodStart: "20260401",
      periodEnd: "20260408",
      principalName: "DEMO CUSTOMS BROKERS",
      origin: "1ACYD",
      destinationName: "DEMO BONDED WAREHOUSE",
      reference: "JOB 7",
      billNumber: "DEMO0001",
      goods: "COTTON TOWELS",
      packages: "100",
      containerCount: "1",
    });
    expect(reply.one("SAS0411", "1AWHS")).toEqual(reply.one("SAS0371"));
  });

  test("of several B/Ls has the multi-line outputs", () => {
    const reply = inYard([{}, SECOND]).accepts("1ABRK", "OLC", olc(both));
    expect(reply.sent).toEqual(["*SOLC 1ABRK", "SAS0381 1ABRK", "SAS0421 1ACYD", "SAS0421 1AWHS"]);
    expect(reply.one("SAS0421", "1AWHS").bills).toMatchObject(both.bills);
  });

  test("tells neither the declarant's own area nor one outside the system", () => {
    expect(inYard().accepts("1ACYD", "OLC", olc({ destination: "1AOUT" })).sent).toEqual([
      "*SOLC 1ACYD",
      "SAS0371 1ACYD",
    ]);
  });

  test("keeps the period, the office and the principal that were entered", () => {
    const entered = { plannedStart: "20260403", plannedEnd: "20260404", customsOffice: "2A", principal: "1AFWD" };
    expect(inYard().accepts("1ABRK", "OLC", olc(entered)).one("SAS0371")).toMatchObject({
      periodStart: "20260403",
      periodEnd: "20260404",
      customsOffice: "2A",
      principalName: "DEMO FORWARDING",
    });
  });

  test("of temporarily landed cargo needs a value with KR, and none with KK", () => {
    const centre = inYard([LANDED, { ...SECOND, ...LANDED }]);
    centre.refuses("1ABRK", "OLC", olc({ transportKind: "KR" }), "S9001-PRS -0001");
    centre.accepts("1ABRK", "OLC", olc({ transportKind: "KK" }));
    const bills = [{ billNumber: "DEMO0002", value: "5000", valueCurrency: "USD" }];
    const reply = centre.accepts("1ABRK", "OLC", olc({ transportKind: "KR", destination: "JPYOK", bills }));
    expect(reply.one("SAS0371")).toMatchObject(bills[0]);
  });

  test.each(["NR", "QU", "MK", "KS"])(
    "of the kind %s takes import cargo alone, and needs no value",
    (transportKind) => {
      const centre = inYard([{}, { ...SECOND, ...LANDED }]);
      centre.refuses("1ABRK", "OLC", olc({ transportKind, bills: billsOf("DEMO0002") }), "E9020-BLN -0001");
      expect(centre.accepts("1ABRK", "OLC", olc({ transportKind })).one("SAS0371").transportKind).toBe(transportKind);
    },
  );

  test("takes an unsorted house only to start with its sorting", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01([1, 2], { bondedArea: "1ACYD" }));
    const bills = billsOf("DEMH0001");
    centre.refuses("1ABRK", "OLC", olc({ bills }), "E9034-BLN -0001");
    centre.accepts("1ABRK", "OLC", olc({ bills, startMoment: "I" }));
    expect(centre.accepts("1ACYD", "CTS", ctsInBulk()).one("SAS0371", "1ABRK").billNumber).toBe("DEMH0001");
    centre.accepts("1ABRK", "OLC", olc({ bills: billsOf("DEMH0002") }));
  });

  test("takes cargo for no yard from the ship's side, once the manifest is submitted", () => {
    const [entry, shipside] = [{ operator: "99999", containers: [] }, olc({ origin: "JPTYO", transportKind: "EA" })];
    expect(atSea([entry]).accepts("1ABRK", "OLC", shipside).sent).toEqual([
      "*SOLC 1ABRK",
      "SAS0371 1ABRK",
      "SAS0411 1AWHS",
    ]);

    const unsubmitted = new TestCentre();
    unsubmitted.accepts("1ACAR", "MFR", mfr(entry));
    for (const centre of [unsubmitted, atSea(), inYard()]) centre.refuses("1ABRK", "OLC", shipside, "E9022-BLN -0001");
  });

  test("out of hours needs a request that covers the time", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OSA", osa());
    centre.setClock("2026-04-01T19:00");
    centre.refuses("1AFWD", "OLC", olc(), "E9024-0000-0000");
    centre.setClock("2026-04-01T21:00");
    centre.refuses("1ABRK", "OLC", olc(), "E9025-0000-0000");

    const covered = inYard();
    covered.accepts("1ABRK", "OSA", osa());
    covered.setClock("2026-04-01T19:00");
    expect(covered.accepts("1ABRK", "OLC", olc()).sent).toContain("SAS0371 1ABRK");
  });

  test("cannot be repeated, corrected or cancelled", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLC", olc());
    centre.refuses("1AFWD", "OLC", olc(), "E9021-BLN -0001");
    centre.refuses("1ABRK", "OLC", olc({ processType: "5", transportNumber: FIRST_TRANSPORT }), "E9002-OLT -0000");
    centre.refuses("1ABRK", "OLC", cancelOlc(FIRST_TRANSPORT), "E9002-OLT -0000");
  });
});

describe("an individual or specified transport needs neither examination nor an open office", () => {
  test.each([
    ["1ABRK", blanket, ["SAS0431 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"]],
    ["1ABRK", { ...blanket, ...both }, ["SAS0441 1ABRK", "SAS0421 1ACYD", "SAS0421 1AWHS"]],
    ["1AFWD", { transportKind: "AU" }, ["SZZ4010 1AFWD", "SAS0411 1ACYD", "SAS0411 1AWHS"]],
  ])("%s sends %j", (user, changes, sent) => {
    const centre = inYard([{}, SECOND], { registry: { examinations: [{}] } });
    centre.setClock("2026-04-01T22:00");
    const reply = centre.accepts(user, "OLC", olc(changes));
    expect(reply.sent.slice(1)).toEqual(sent);
    expect(reply.outputs[1].items).toMatchObject({ transportNumber: FIRST_TRANSPORT, periodEnd: "20260408" });
  });
});

describe("refusals", () => {
  const expired = { holder: "1ABRK", origin: "1ACYD", destination: "1AWHS", until: "2026-03-31" };
  const centre = inYard([{}, { ...SECOND, ...LANDED }], { registry: { blanketApprovals: { EXPIRED: expired } } });

  test.each([
    [{ transportKind: "AU" }, "U0003-USS -0000"],
    [{ origin: "KRPUS" }, "S9101-ORGN-0000"],
    [{ destination: "9ZZZZ" }, "S9102-DEST-0000"],
    [{ plannedStart: "20260331" }, "S9103-SDT -0000"],
    [{ ...blanket, customsOffice: "1A" }, "R9101-CHC -0000"],
    [{ ...blanket, purpose: "KNU" }, "R9102-OBJ -0000"],
    [{ destination: "1ACYD" }, "R9103-DEST-0000"],
    [{ transportKind: "EA" }, "R9104-ORGN-0000"],
    [{ origin: "JPTYO", startMoment: "I" }, "R9105-IKS -0000"],
    [{ plannedStart: "20260403", plannedEnd: "20260402" }, "R9106-TEND-0000"],
    [{ bills: [{ billNumber: "DEMO0001", value: "10.5", valueCurrency: "JPY" }] }, "R9107-PRS -0001"],
    [{ startMoment: "K" }, "R9108-IKS -0000"],
    [cancelOlc(FIRST_TRANSPORT), "E9001-OLT -0000"],
    [{ blanketApproval: "BLANKET9999" }, "E9003-HNO -0000"],
    [{ blanketApproval: "BLANKET0001" }, "E9004-HNO -0000"],
    [{ blanketApproval: "EXPIRED" }, "E9005-HNO -0000"],
    [{ ...blanket, origin: "1ACY2" }, "E9006-HNO -0000"],
    [{ ...blanket, destination: "2AWHS" }, "E9007-HNO -0000"],
    [{ bills: billsOf("DEMO0001", "DEMO9999") }, "E9008-BLN -0002"],
    [both, "E9014-BLN -0002"],
    [{ transportKind: "KK" }, "E9020-BLN -0001"],
    [{ bills: billsOf("DEMO0002") }, "E9020-BLN -0001"],
    [{ origin: "1ACY2" }, "E9022-BLN -0001"],
    [{ startMoment: "I" }, "E9023-BLN -0001"],
  ])("%j gets %s", (changes, slot) => {
    centre.refuses("1ABRK", "OLC", olc(changes), slot);
  });
});

test.each([
  [{ processType: "" }, "S0001-KND -0000"],
  [{ processType: "2" }, "S0002-KND -0000"],
  [{ processType: "5" }, "S0007-OLT -0000"],
  [{ processType: "1" }, "S0007-OLT -0000"],
])("OLC with %j gets the published %s", (changes, slot) => {
  inYard().refuses("1ABRK", "OLC", olc(changes), slot);
});
