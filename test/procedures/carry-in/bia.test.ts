import { describe, expect, test } from "vitest";
import { noticed, OK, Road } from "../../support/arrival-steps.js";
import { B1, B2, B3, C1 } from "../../support/discharge-steps.js";
import { bia, biaContainer, biaInspected, biaTransport, unitResults } from "../../support/messages/bia.js";
import { removal } from "../../support/messages/corrections.js";
import { place } from "../../support/messages/customs.js";
import { billsOf, cancelCyo, cyo, FIRST_TRANSPORT, ola, olc } from "../../support/messages/transport.js";

const FROM_SHIPSIDE = { transportKind: "EA", origin: "JPTYO" };
const ELSEWHERE = { user: "2AWHS" };

describe("the message", () => {
  test("is accepted with a warning, and its units are answered apart", () => {
    const reply = new Road().sendsOff().accepts("1AWHS", "BIA", bia());
    expect(reply.results).toEqual([OK, "W9001-0000-0000"]);
    expect(reply.items).toMatchObject({ arrivalKind: "C", bondedArea: "1AWHS" });
    expect(reply.sent).toEqual(["*SBIA 1AWHS", "SZZ4200 1AWHS"]);
    expect(reply.one("SZZ4200")).toEqual({
      resultCode: OK,
      arrivalKind: "C",
      bondedArea: "1AWHS",
      number: B1,
      billNumber: B1,
    });
  });

  const twoNumbers = { units: [{ number: "1" }, { number: "2" }] };
  test.each([
    ["no date", bia([B1], { carryInDate: "" }), "S0010-DTM -0000"],
    ["a date that is none", bia([B1], { carryInDate: "20260231" }), "S0011-DTM -0000"],
    ["tomorrow", bia([B1], { carryInDate: "20260402" }), "S0011-DTM -0000"],
    ["a date over a year ago", bia([B1], { carryInDate: "20250331" }), "S0011-DTM -0000"],
    ["a time that is none", bia([B1], { carryInTime: "2460" }), "S0020-TIM -0000"],
    ["no kind", bia([B1], { arrivalKind: "" }), "S0030-KND -0000"],
    ["an unknown kind", bia([B1], { arrivalKind: "F" }), "S0031-KND -0000"],
    ["an unknown place", bia([B1], { bondedArea: "9ZZZZ" }), "S0040-PLC -0000"],
    ["a place outside the system", bia([B1], { bondedArea: "1AOUT" }), "S0040-PLC -0000"],
    ["no number", biaTransport("", { units: [] }), "S0050-OLT -0001"],
    ["a count with A", bia([B1], { arrivalKind: "A" }), "S0060-APS -0001"],
    ["a count with B", bia([B1], { arrivalKind: "B" }), "S0060-APS -0001"],
    ["a count with E", bia([B1], { arrivalKind: "E" }), "S0060-APS -0001"],
    ["no count with C", bia([{ number: B1, packages: "" }]), "S9001-APS -0001"],
    ["an accident with A", biaTransport("", { units: [{ number: "1", accidentFlag: "Z" }] }), "S9008-ACCF-0001"],
    ["two transports", biaTransport("", twoNumbers), "R9101-OLT -0002"],
    ["two containers", biaContainer(1, twoNumbers), "R9101-OLT -0002"],
    ["two declarations", biaInspected("", twoNumbers), "R9101-OLT -0002"],
  ])("is refused with %s", (_, items, slot) => {
    new Road().refuses("1AWHS", "BIA", items, slot);
  });

  test("comes from the area's manager, or from a broker or forwarder that is its proxy", () => {
    const bondedAreas = { "1AWH2": { manager: "1ACY2", proxies: ["1ANVO"], office: "1A" } };
    const road = new Road({ registry: { bondedAreas } });
    road.refuses("1AFWD", "BIA", bia([B1], { bondedArea: "1AWHS" }), "U0010-0000-0000");
    road.refuses("1ANVO", "BIA", bia([B1], { bondedArea: "1AWH2" }), "U0010-0000-0000");
    road.refuses("1ABRK", "BIA", bia(), "U9003-PLC -0000");
    road.refuses("1ACYD", "BIA", biaContainer(), "U9002-KND -0000");
  });
});

describe("by transport", () => {
  test("every B/L that has not come by itself arrives, and then the transport has", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [2], [B3]: [] });
    road.arrives(bia([B2]));
    expect(noticed(road.arrives(biaTransport()))).toEqual([B1, B3]);
    road.fails(biaTransport(), "E9003");
    expect([road.hasEnded(1), road.hasEnded(2)]).toEqual([true, true]);
    road.refuses("1ACYD", "CYO", cancelCyo({ billNumber: B3 }), "E9012-0000-0000");
    road.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS", bills: billsOf(B1, B3) }));
  });

  test("it has arrived too once each B/L has come by itself", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [1] });
    road.arrives(bia([B1, B2]));
    road.fails(biaTransport(), "E9003");
  });

  test("it must exist, come here, and have left in full", () => {
    const road = new Road().stores({ [B1]: [1], [B2]: [2, 3] });
    road.fails(biaTransport(), "E9001");
    road.declares().carriesOut(1, 2);
    road.fails(biaTransport(), "E9002", ELSEWHERE);
    road.fails(biaTransport(), "E9006");
  });

  test("one from the ship's side needs no carry-out, but must not be of kind EA", () => {
    new Road().lands().declares({ origin: "JPTYO" }).arrives(biaTransport());
    new Road().lands().declares(FROM_SHIPSIDE).fails(biaTransport(), "E9004");
  });

  test("its B/Ls must still have their records", () => {
    const road = new Road();
    road.lists(B1, [1]);
    road.accepts("1ABRK", "OLA", ola());
    road.accepts("1ACAR", "CMF01", removal());
    road.fails(biaTransport(FIRST_TRANSPORT), "E9005");
  });
});

describe("by container", () => {
  test("a B/L arrives with the last of its containers, which are freed only when empty", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [1, 2] });
    expect(noticed(road.arrives(biaContainer(1)))).toEqual([B1]);
    expect(road.hasEnded(1)).toBe(false);
    road.fails(biaContainer(1), "E9009");
    expect(noticed(road.arrives(biaContainer(2)))).toEqual([B2]);
    expect([road.hasEnded(1), road.hasEnded(2)]).toEqual([true, true]);
    road.fails(biaTransport(), "E9003");
  });

  test("one may arrive before the next has left, and its carry-out is then final", () => {
    const road = new Road().stores({ [B1]: [1, 2] });
    road.declares().carriesOut(1);
    expect(unitResults(road.arrives(biaContainer(1)))).toEqual([`${C1} ${OK}`]);
    road.refuses("1ACYD", "CYO", cancelCyo(), "E9012-0000-0000");
    road.carriesOut(2).arrives(bia());
    expect(road.hasEnded(1)).toBe(true);
  });

  test("it brings in what is left after one of its B/Ls has come by itself", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [1] });
    road.arrives(bia([B1]));
    road.refuses("1ACYD", "CYO", cancelCyo(), "E9012-0000-0000");
    expect(noticed(road.arrives(biaContainer()))).toEqual([B2]);
  });

  test("a container on hold keeps its record", () => {
    const road = new Road().sendsOff({ [B1]: [1, 2] });
    road.accepts("1ACUS", "ZHD", place(1));
    road.arrives(bia());
    expect([road.hasEnded(1), road.hasEnded(2)]).toEqual([false, true]);
  });

  test("it must exist, have left, and come here", () => {
    const road = new Road();
    road.fails(biaContainer(), "E9007");
    road.lists(B2, [2]);
    road.fails(biaContainer(2), "E9008");
    road.stores().declares().fails(biaContainer(), "E9008");
    road.carriesOut().fails(biaContainer(), "E9010", ELSEWHERE);
  });

  test("it must not come by boat note or kind EA", () => {
    const road = new Road().lands({ [B1]: [1] });
    road.fails(biaContainer(), "E9011");
    road.declares(FROM_SHIPSIDE).fails(biaContainer(), "E9011");
  });
});

describe("by B/L", () => {
  test("each of up to 20 passes or fails alone", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B3]: [] });
    const reply = road.accepts("1AWHS", "BIA", bia([B1, B2, B3]));
    expect(unitResults(reply)).toEqual([`${B1} ${OK}`, `${B2} E9017-OLT -0002`, `${B3} ${OK}`]);
  });

  test("it must have left in full, come here, and come once", () => {
    const road = new Road().stores({ [B1]: [1, 2] });
    road.fails(bia(), "E9018");
    road.declares().carriesOut(1).fails(bia(), "E9018");
    road.carriesOut(2).fails(bia(), "E9020", ELSEWHERE);
    road.arrives(bia());
    road.fails(bia(), "E9019");
  });

  test("it must not come by boat note or kind EA", () => {
    const road = new Road().lands();
    road.fails(bia(), "E9021");
    road.declares(FROM_SHIPSIDE).fails(bia(), "E9021");
  });

  test("only cargo in containers may have a count of 0", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [] });
    road.fails(bia([{ number: B2, packages: "0" }]), "E9022", { itemId: "APS" });
    const reply = road.arrives(bia([{ number: B1, packages: "0" }]));
    expect(reply.one("SZZ1510", "1ACUS")).toMatchObject({ packages: "100", arrivedPackages: "0" });
  });

  test("a yard takes in cargo from another, and can send it on", () => {
    const road = new Road().stores({ [B1]: [] });
    road.declares({ destination: "2ACYD" }).carriesOut().arrives(bia(), "2ACYD");
    road.accepts("1ABRK", "OLC", olc({ origin: "2ACYD" }));
    road.accepts("2ACYD", "CYO", cyo({ billNumber: B1 }));
    road.arrives(bia());
  });
});
