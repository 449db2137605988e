import { describe, expect, test } from "vitest";
import { pki } from "../../support/messages/discharge.js";
import { nvc01 } from "../../support/messages/houses.js";
import { billsOf, byTransport, FIRST_TRANSPORT, ola, olc, olc20 } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND, started } from "../../support/port-call.js";
import { layouts } from "../../support/test-centre.js";

const cargo = { bills: billsOf("DEMO0001") };
const toComplete = { destination: "1AWHS", transportMode: "31", purpose: "SHI", transportKind: "NR" };
const recalled = (centre, procedure, items) => centre.accepts("1ABRK", procedure, items).outputs[1].items;

describe("a waiting transport", () => {
  const bills = [{ billNumber: "DEMO0001", value: "5000.25", valueCurrency: "USD" }];
  const entered = olc({ startMoment: "I", principal: "1AFWD", plannedEnd: "20260409", remarks: "急ぎ", bills });

  test("comes back as a correction of all that was entered, and nothing changes", () => {
    const centre = atSea();
    centre.accepts("1ABRK", "OLC", entered);
    const before = centre.businessData();
    const reply = centre.accepts("1ABRK", "OLC11", byTransport());
    expect(reply.sent).toEqual(["*SOLC11 1ABRK", "SZZ4030 1ABRK"]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.one("SZZ4030")).toMatchObject({ ...entered, processType: "5", transportNumber: FIRST_TRANSPORT });
    expect(centre.businessData()).toEqual(before);
  });

  test.each([
    ["1ABRK", { blanketApproval: "BLANKET0003" }],
    ["1AFWD", { transportKind: "AU" }],
  ])("may be %s's individual or specified one", (user, changes) => {
    const centre = atSea();
    centre.accepts(user, "OLC", olc({ startMoment: "I", ...changes }));
    expect(centre.accepts(user, "OLC11", byTransport()).one("SZZ4030")).toMatchObject(changes);
  });

  test.each(["OLC11", "OLA11"])("%s recalls it for its declarant, until it is declared", (procedure) => {
    const centre = atSea();
    centre.refuses("1ABRK", procedure, byTransport(), "E9001-OLT -0000");
    centre.accepts("1ABRK", "OLC", entered);
    centre.refuses("1AFWD", procedure, byTransport(), "U9001-0000-0000");
    centre.accepts("1ACYD", "PKI", pki());
    centre.refuses("1ABRK", procedure, byTransport(), "E9002-OLT -0000");
  });

  test.each([
    ["OLC", olc()],
    ["OLA", ola()],
  ])("is not what %s has sent with no moment", (procedure, items) => {
    const centre = inYard();
    centre.accepts("1ABRK", procedure, items);
    centre.refuses("1ABRK", "OLC11", byTransport(), "E9035-OLT -0000");
  });
});

describe("cargo", () => {
  test("comes back as a new declaration, with its place and its value", () => {
    const value = { value: "5000", valueCurrency: "USD" };
    const centre = inYard([value, SECOND]);
    const reply = centre.accepts("1ABRK", "OLC11", { bills: billsOf("DEMO0001", "DEMO0002") });
    expect(reply.sent).toEqual(["*SOLC11 1ABRK", "SZZ4040 1ABRK"]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    const bills = [{ billNumber: "DEMO0001", ...value }, { billNumber: "DEMO0002" }];
    expect(reply.one("SZZ4040")).toMatchObject({ processType: "9", origin: "1ACYD", bills });
  });

  test.each([
    [{}, { origin: "1ACYD" }],
    [{ operator: "99999", containers: [] }, { origin: "JPTYO" }],
    [
      { ...LANDED, transitStart: "20260402", transitEnd: "20260405", transitDestination: "2ACYD" },
      { destination: "2ACYD" },
    ],
  ])("at sea with %j gives %j", (entry, route) => {
    expect(recalled(atSea([entry]), "OLC11", cargo)).toMatchObject(route);
  });

  test("under a transport starts from that one's destination", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLC", olc());
    expect(recalled(centre, "OLC11", cargo).origin).toBe("1AWHS");
  });

  test("goes to the sorting area if it is a master, and starts there if it is a house", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01());
    expect(recalled(centre, "OLC11", cargo)).toMatchObject({ origin: "1ACYD", destination: "1AWHS" });
    expect(recalled(centre, "OLC11", { bills: billsOf("DEMH0001") }).origin).toBe("1AWHS");
  });
});

test("a message names either a transport or cargo", () => {
  const centre = inYard();
  centre.refuses("1ABRK", "OLC11", {}, "S9001-BLN -0001");
  centre.refuses("1ABRK", "OLC11", { ...byTransport(), ...cargo }, "S9008-BLN -0001");
});

test.each([
  ["OLC11", "OLC"],
  ["OLA11", "OLA"],
])("the outputs of %s have the very items of %s", (recall, procedure) => {
  const outputs = [...layouts.procedure(recall).outputs.values()];
  const { nodes } = layouts.procedure(procedure);
  expect(outputs.map(({ layout }) => [layout.class, layout.nodes])).toEqual([
    ["C", nodes],
    ["C", nodes],
  ]);
});

describe("the flows of section 7", () => {
  const approvedTo = (reply) => reply.one("SAS0371", "1ABRK").destination;

  test("OLA, OLC20", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLA", ola());
    expect(approvedTo(centre.accepts("1ABRK", "OLC20", olc20()))).toBe("1AWHS");
  });

  test("OLA11, OLA, OLC20", () => {
    const centre = inYard();
    centre.accepts("1ABRK", "OLA", { ...recalled(centre, "OLA11", cargo), ...toComplete });
    expect(approvedTo(centre.accepts("1ABRK", "OLC20", olc20()))).toBe("1AWHS");
  });

  test("OLC", () => {
    expect(approvedTo(inYard().accepts("1ABRK", "OLC", olc()))).toBe("1AWHS");
  });

  test("OLC11, OLC", () => {
    const centre = inYard();
    const declaration = { ...recalled(centre, "OLC11", cargo), ...toComplete };
    expect(approvedTo(centre.accepts("1ABRK", "OLC", declaration))).toBe("1AWHS");
  });

  const numberedBy = {
    "OLA, OLC20": (centre, moment) => {
      centre.accepts("1ABRK", "OLA", ola());
      centre.accepts("1ABRK", "OLC20", olc20(moment));
    },
    OLC: (centre, startMoment) => centre.accepts("1ABRK", "OLC", olc({ startMoment })),
  };
  const moments = {
    I: { prepare: () => atSea(), come: (centre) => centre.accepts("1ACYD", "PKI", pki()) },
    K: {
      prepare: () => {
        const centre = inYard();
        centre.setClock("2026-04-01T20:00");
        return centre;
      },
      come: (centre) => centre.setClock("2026-04-02T08:30"),
    },
  };

  describe.each(Object.keys(numberedBy).flatMap((first) => ["I", "K"].map((moment) => [first, moment])))(
    "%s with %s, then",
    (first, moment) => {
      const { prepare, come } = moments[moment];
      function waiting() {
        const centre = prepare();
        numberedBy[first](centre, moment);
        return centre;
      }
      const corrected = { transportNumber: FIRST_TRANSPORT, destination: "2AWHS" };

      test("OLA11, OLA, OLC20", () => {
        const centre = waiting();
        centre.accepts("1ABRK", "OLA", { ...recalled(centre, "OLA11", byTransport()), destination: "2AWHS" });
        centre.accepts("1ABRK", "OLC20", olc20(moment));
        expect(come(centre).one("SAS0371")).toMatchObject(corrected);
      });

      test("OLC11, OLC to correct", () => {
        const centre = waiting();
        centre.accepts("1ABRK", "OLC", { ...recalled(centre, "OLC11", byTransport()), destination: "2AWHS" });
        expect(come(centre).one("SAS0371")).toMatchObject(corrected);
      });

      test("OLC11, OLC to cancel", () => {
        const centre = waiting();
        centre.accepts("1ABRK", "OLC", { ...recalled(centre, "OLC11", byTransport()), processType: "1" });
        expect(started(come(centre))).toEqual([]);
        centre.refuses("1ABRK", "OLC11", byTransport(), "E9001-OLT -0000");
      });
    },
  );
});
