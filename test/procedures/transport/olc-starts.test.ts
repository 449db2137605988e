import { describe, expect, test } from "vitest";
import { addition, removal } from "../../support/messages/corrections.js";
import { damaged, pki, pkk } from "../../support/messages/discharge.js";
import { nvc01, unlinked } from "../../support/messages/houses.js";
import { osa } from "../../support/messages/lists.js";
import { mfr } from "../../support/messages/manifest.js";
import { billsOf, byTransport, cancelOlc, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND, started } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const APPROVED = ["SAS0371 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"];
const atCarryIn = (changes = {}) => olc({ startMoment: "I", ...changes });
const correcting = { processType: "5", transportNumber: FIRST_TRANSPORT };

function waiting(entries = [{}], changes = {}) {
  const centre = atSea(entries);
  expect(centre.accepts("1ABRK", "OLC", atCarryIn(changes)).sent).toEqual(["*SOLC 1ABRK"]);
  return centre;
}

describe("a declaration at carry-in", () => {
  test("starts with the discharge", () => {
    const reply = waiting().accepts("1ACYD", "PKI", pki());
    expect(started(reply)).toEqual(APPROVED);
    expect(reply.one("SAS0371").transportNumber).toBe(FIRST_TRANSPORT);
  });

  test("waits for the last of its B/Ls", () => {
    const centre = waiting([{}, SECOND], { bills: billsOf("DEMO0001", "DEMO0002") });
    expect(started(centre.accepts("1ACYD", "PKK", pkk([1])))).toEqual([]);
    expect(started(centre.accepts("1ACYD", "PKK", pkk([2])))).toContain("SAS0381 1ABRK");
  });

  test("is not started by a carry-in elsewhere", () => {
    expect(started(waiting([{}], { origin: "1ACY2" }).accepts("1ACYD", "PKI", pki()))).toEqual([]);
  });

  test("is corrected under its number, by its declarant alone", () => {
    const centre = waiting();
    const correction = atCarryIn({ ...correcting, destination: "2AWHS" });
    centre.refuses("1AFWD", "OLC", correction, "U0002-0000-0000");
    centre.refuses("1AFWD", "OLC", atCarryIn(), "E9021-BLN -0001");
    centre.accepts("1ABRK", "OLC", correction);
    expect(centre.accepts("1ACYD", "PKI", pki()).one("SAS0411", "2AWHS").transportNumber).toBe(FIRST_TRANSPORT);
  });

  test("can be cancelled, which frees the cargo", () => {
    const centre = waiting();
    expect(centre.accepts("1ABRK", "OLC", cancelOlc(FIRST_TRANSPORT)).items.transportNumber).toBe(FIRST_TRANSPORT);
    expect(started(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
    centre.accepts("1AFWD", "OLC", olc());
  });

  test("goes when CMF02 deletes one of its B/Ls, which frees the others and the number", () => {
    const centre = waiting([{}, SECOND], { bills: billsOf("DEMO0001", "DEMO0002") });
    const notice = centre.accepts("1ACAR", "CMF02", removal()).one("SZZ1520", "1ABRK");
    expect(notice).toEqual({
      billNumber: "DEMO0001",
      procedure: "OLC",
      reference: FIRST_TRANSPORT,
      bondedArea: "1ACYD",
    });
    centre.accepts("1ACAR", "CMF02", addition());
    expect(started(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
    centre.accepts("1AFWD", "OLC", olc({ bills: billsOf("DEMO0001", "DEMO0002") }));
  });

  test("goes when CMF01 deletes its B/L", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr());
    centre.accepts("1ABRK", "OLC", atCarryIn());
    const reply = centre.accepts("1ACAR", "CMF01", removal());
    expect(reply.one("SZZ1520", "1ABRK").reference).toBe(FIRST_TRANSPORT);
    centre.refuses("1ABRK", "OLC11", byTransport(), "E9001-OLT -0000");
  });

  test("goes with a house that never got a master", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "NVC01", nvc01([1], unlinked));
    centre.accepts("1ABRK", "OLC", atCarryIn({ bills: billsOf("DEMH0001") }));
    centre.setClock("2026-05-01T10:00");
    centre.refuses("1ABRK", "OLC11", byTransport(), "E9001-OLT -0000");
  });

  test("is stopped by an accident, which also bars declaring it at once", () => {
    const centre = waiting();
    const reply = centre.accepts("1ACYD", "PKK", pkk([damaged(1)]));
    expect(started(reply)).toEqual([]);
    expect(reply.one("SZZ1520", "1ABRK").reference).toBe(FIRST_TRANSPORT);
    centre.refuses("1ABRK", "OLC", olc(correcting), "E9019-BLN -0001");
  });

  test("waits for the opening if the office is closed, unless a request covers the time", () => {
    const [plain, requested] = [waiting(), waiting()];
    requested.accepts("1ABRK", "OSA", osa());
    for (const centre of [plain, requested]) centre.setClock("2026-04-01T19:00");
    expect(started(requested.accepts("1ACYD", "PKK", pkk()))).toEqual(APPROVED);
    expect(started(plain.accepts("1ACYD", "PKK", pkk()))).toEqual([]);
    expect(plain.setClock("2026-04-02T08:30").sent).toEqual(APPROVED);
  });

  test("may wait at the destination of the transport before it", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLC", olc());
    centre.accepts("1ABRK", "OLC", atCarryIn({ origin: "1AWHS", destination: "2AWHS" }));
  });
});

describe("a declaration at opening", () => {
  function sentOnFridayNight() {
    const centre = inYard();
    centre.setClock("2026-04-03T20:00");
    expect(centre.accepts("1ABRK", "OLC", olc({ startMoment: "K" })).sent).toEqual(["*SOLC 1ABRK"]);
    return centre;
  }

  test("starts on Monday morning", () => {
    const centre = sentOnFridayNight();
    expect(centre.setClock("2026-04-06T08:29").sent).toEqual([]);
    const reply = centre.setClock("2026-04-06T08:30");
    expect(reply.sent).toEqual(APPROVED);
    expect(reply.one("SAS0371")).toMatchObject({ declarationDate: "20260406", periodEnd: "20260413" });
  });

  test("does not start once cancelled", () => {
    const centre = sentOnFridayNight();
    centre.accepts("1ABRK", "OLC", cancelOlc(FIRST_TRANSPORT));
    expect(centre.setClock("2026-04-06T08:30").sent).toEqual([]);
  });
});

describe("the manifest starts", () => {
  const transit = { ...LANDED, transitStart: "20260402", transitEnd: "20260405" };
  const discharge = (entry) => atSea([entry]).accepts("1ACYD", "PKI", pki());

  test("an individual transport under its blanket approval", () => {
    const reply = discharge({ blanketApproval: "BLANKET0001" });
    expect(started(reply)).toEqual(["SAS0431 1ACAR", "SAS0411 1ACYD", "SAS0411 1AWHS"]);
    expect(reply.one("SAS0431")).toMatchObject({
      blanketApproval: "BLANKET0001",
      origin: "1ACYD",
      destination: "1AWHS",
    });
  });

  test.each([
    ["1ACY2", "KK"],
    ["2ACYD", "KR"],
  ])("the transit of temporarily landed cargo to %s, as %s", (destination, transportKind) => {
    expect(discharge({ ...transit, transitDestination: destination }).one("SAS0371", "1ACAR")).toMatchObject({
      transportKind,
      destination,
      periodStart: "20260402",
      periodEnd: "20260405",
    });
  });

  test("nothing for an unknown destination, and the carrier is told", () => {
    const reply = discharge({ ...transit, transitDestination: "9ZZZZ" });
    expect(started(reply)).toEqual(["*SOLC 1ACAR"]);
    expect(reply.one("*SOLC").resultCode).toContain("S9102");
  });
});
