import { describe, expect, test } from "vitest";
import { place, placeKind } from "../../support/messages/customs.js";
import { damaged, pki, pkk } from "../../support/messages/discharge.js";
import { storeExportCargo } from "../../support/messages/export.js";
import { deleteHouses, house, nvc01 } from "../../support/messages/houses.js";
import { osa } from "../../support/messages/lists.js";
import { billsOf, byTransport, cancelOlc, FIRST_TRANSPORT, ola, olc, olc20 } from "../../support/messages/transport.js";
import { atSea, inYard, LANDED, SECOND, started } from "../../support/port-call.js";
import { message } from "../../support/test-centre.js";

const both = { bills: billsOf("DEMO0001", "DEMO0002") };
const blanket = { blanketApproval: "BLANKET0003" };

function registered(changes = {}, centre = inYard([{}, SECOND])) {
  centre.accepts("1ABRK", "OLA", ola(changes));
  return centre;
}

describe("OLA", () => {
  test("gives a number and a copy, and declares nothing", () => {
    const reply = inYard().accepts("1ABRK", "OLA", ola());
    expect(reply.sent).toEqual(["*SOLA 1ABRK", "SZZ4070 1ABRK"]);
    expect(reply.items).toMatchObject(byTransport());
    const copy = reply.one("SZZ4070");
    expect(copy).toMatchObject({ ...byTransport(), customsOffice: "1A", bills: [{ goods: "COTTON TOWELS" }] });
    expect([copy.examination, copy.declarationDate]).toEqual(["", ""]);
  });

  test("binds no cargo, and is not OLC's to change", () => {
    const centre = registered();
    centre.refuses("1ABRK", "OLC", cancelOlc(FIRST_TRANSPORT), "E9035-OLT -0000");
    centre.accepts("1AFWD", "OLC", olc());
    centre.refuses("1ABRK", "OLC20", olc20(), "E9021-0000-0000");
  });

  test("is recalled by OLA11, as is cargo", () => {
    const centre = registered();
    const reply = centre.accepts("1ABRK", "OLA11", byTransport());
    expect(reply.sent).toEqual(["*SOLA11 1ABRK", "SZZ4050 1ABRK"]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.one("SZZ4050")).toMatchObject(ola(byTransport()));
    expect(centre.accepts("1ABRK", "OLA11", both).sent).toEqual(["*SOLA11 1ABRK", "SZZ4060 1ABRK"]);
  });

  test("stops a transport from waiting", () => {
    const centre = registered({}, atSea());
    centre.accepts("1ABRK", "OLC20", olc20("I"));
    centre.refuses("1ABRK", "OLC20", olc20("I"), "E9035-OLT -0000");
    centre.accepts("1ABRK", "OLA", ola(byTransport()));
    expect(started(centre.accepts("1ACYD", "PKI", pki()))).toEqual([]);
  });

  test("and OLC20 are for the registrant, until the transport is declared", () => {
    const centre = registered();
    centre.refuses("1AFWD", "OLA", ola(byTransport()), "U9001-0000-0000");
    centre.refuses("1AFWD", "OLC20", olc20(), "U0002-0000-0000");
    centre.accepts("1ABRK", "OLC20", olc20());
    centre.refuses("1ABRK", "OLA", ola(byTransport()), "E9002-OLT -0000");
    centre.refuses("1ABRK", "OLC20", olc20(), "E9002-OLT -0000");
  });

  test.each([
    [{ plannedStart: "20260331" }, "S9103-SDT -0000"],
    [{ ...blanket, customsOffice: "1A" }, "R9101-CHC -0000"],
    [{ ...blanket, purpose: "KNU" }, "R9102-OBJ -0000"],
    [{ destination: "1ACYD" }, "R9103-DEST-0000"],
    [{ transportKind: "EA" }, "R9104-ORGN-0000"],
    [{ plannedStart: "20260403", plannedEnd: "20260402" }, "R9106-TEND-0000"],
    [{ bills: [{ billNumber: "DEMO0001", value: "10.5", valueCurrency: "JPY" }] }, "R9107-PRS -0001"],
    [byTransport(), "E9001-OLT -0000"],
  ])("%j gets %s", (changes, slot) => {
    inYard().refuses("1ABRK", "OLA", ola(changes), slot);
  });
});

describe("the route is checked by OLA, and again by OLC20 under a changed registry", () => {
  const approval = { holder: "1ABRK", origin: "1ACYD", destination: "1AWHS", until: "2099-12-31" };
  const approving = (changes = {}) => ({ blanketApprovals: { OWN: { ...approval, ...changes } } });
  const earlier = { ...approving(), bondedAreas: { "1AOLD": { name: "CLOSED SHED", office: "1A" } } };
  const own = { blanketApproval: "OWN" };

  test.each([
    [{ origin: "1AOLD" }, undefined, "S9101", "ORGN"],
    [{ destination: "1AOLD" }, undefined, "S9102", "DEST"],
    [own, undefined, "E9003", "HNO "],
    [own, approving({ holder: "1AFWD" }), "E9004", "HNO "],
    [own, approving({ until: "2026-03-31" }), "E9005", "HNO "],
    [own, approving({ origin: "1ACY2" }), "E9006", "HNO "],
    [own, approving({ destination: "2AWHS" }), "E9007", "HNO "],
  ])("%j under %j gets %s", (changes, registry, code, item) => {
    const centre = registered(changes, inYard([{}], { registry: earlier })).restarted({ registry });
    centre.refuses("1ABRK", "OLA", ola(changes), `${code}-${item}-0000`);
    centre.refuses("1ABRK", "OLC20", olc20(), `${code}-0000-0000`);
  });
});

describe("OLC20", () => {
  test.each([
    ["1ABRK", {}, ["SAS0371 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"]],
    ["1ABRK", both, ["SAS0381 1ABRK", "SAS0421 1ACYD", "SAS0421 1AWHS"]],
    ["1ABRK", blanket, ["SAS0431 1ABRK", "SAS0411 1ACYD", "SAS0411 1AWHS"]],
    ["1ABRK", { ...blanket, ...both }, ["SAS0441 1ABRK", "SAS0421 1ACYD", "SAS0421 1AWHS"]],
    ["1AFWD", { transportKind: "AU" }, ["SZZ4010 1AFWD", "SAS0411 1ACYD", "SAS0411 1AWHS"]],
  ])("of %s for %j has the outputs of OLC", (user, changes, sent) => {
    const centre = inYard([{}, SECOND]);
    centre.accepts(user, "OLA", ola(changes));
    const reply = centre.accepts(user, "OLC20", olc20());
    expect(reply.sent).toEqual([`*SOLC20 ${user}`, ...sent]);
    expect(reply.outputs[1].items).toEqual(inYard([{}, SECOND]).accepts(user, "OLC", olc(changes)).outputs[1].items);
  });

  test("may be examined", () => {
    const centre = registered({}, inYard([{}], { registry: { examinations: [{}] } }));
    expect(centre.accepts("1ABRK", "OLC20", olc20()).sent.slice(1)).toEqual(["SZZ4000 1ABRK", "SZZ4000 1ACUS"]);
    expect(centre.accepts("1ACUS", "CET", byTransport()).sent).toContain("SAS0371 1ABRK");
  });

  test.each([
    [{ transportKind: "AU" }, olc20(), "U0003-0000-0000"],
    [{}, olc20("", ""), "S0001-OLT -0000"],
    [{}, olc20("X"), "S0002-IKS -0000"],
    [{}, olc20("K"), "R0005-0000-0000"],
    [{ origin: "JPTYO" }, olc20("I"), "R9105-IKS -0000"],
    [{}, olc20("", "41000000099"), "E9001-OLT -0000"],
    [{ transportKind: "KK" }, olc20(), "E9020-0000-0000"],
    [{ origin: "1ACY2" }, olc20(), "E9022-0000-0000"],
    [{}, olc20("I"), "E9023-0000-0000"],
  ])("after OLA with %j, %j gets %s", (changes, items, slot) => {
    registered(changes).refuses("1ABRK", "OLC20", items, slot);
  });

  test("needs an open office, or a request that covers the time", () => {
    const [plain, requested] = [registered(), registered()];
    requested.accepts("1ABRK", "OSA", osa());
    for (const centre of [plain, requested]) centre.setClock("2026-04-01T21:00");
    plain.refuses("1ABRK", "OLC20", olc20(), "E9024-0000-0000");
    requested.refuses("1ABRK", "OLC20", olc20(), "E9025-0000-0000");
  });

  test("refuses cargo on hold, or with an accident", () => {
    const centre = registered({}, atSea());
    centre.accepts("1ACYD", "PKK", pkk([damaged(1)]));
    centre.refuses("1ABRK", "OLC20", olc20(), "E9019-0000-0000");
    centre.accepts("1ACUS", "ZHD", place());
    centre.refuses("1ABRK", "OLC20", olc20(), "E9018-0000-0000");
  });

  test("refuses a house that is unsorted, and follows what becomes of its number", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01());
    registered({ bills: billsOf("DEMH0001") }, centre).refuses("1ABRK", "OLC20", olc20(), "E9034-0000-0000");
    centre.accepts("1ANVO", "NVC01", deleteHouses([1]));
    centre.refuses("1ABRK", "OLC20", olc20(), "E0002-0000-0000");
    storeExportCargo(centre, "DEMH0001", "1ACYD");
    centre.refuses("1ABRK", "OLC20", olc20(), "E9026-0000-0000");
  });

  test("refuses cargo that has since become temporarily landed, beside cargo of other kinds", () => {
    const centre = inYard();
    centre.accepts("1ANVO", "NVC01", nvc01([1]));
    registered({ bills: billsOf("DEMO0001", "DEMH0001") }, centre);
    centre.accepts("1ANVO", "NVC01", deleteHouses([1]));
    centre.accepts("1ANVO", "NVC01", nvc01([house(1, LANDED)], { customsOffice: "1A" }));
    centre.refuses("1ABRK", "OLC20", olc20(), "E9014-0000-0000");
    centre.accepts("1ACUS", "ZST", placeKind("RCR"));
    centre.refuses("1ABRK", "OLC20", olc20(), "E9033-0000-0000");
  });
});

test.each([
  ["OLC20", olc20()],
  ["TYC11", { billNumber: "DEMO0001" }],
])("a %s that is too long gets the published E0001", (procedure, items) => {
  const longer = Buffer.concat([message("1ABRK", procedure, items), Buffer.from("MORE\r\n")]);
  longer.write(String(longer.length).padStart(6, "0"), 392);
  expect(inYard().sendBytes(longer).results).toEqual(["E0001-0000-0000"]);
});
