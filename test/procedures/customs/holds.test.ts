import { describe, expect, test } from "vitest";
import { lift, place, subject } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";

describe.each([
  ["ZHD", "E9018"],
  ["ZMH", "E9015"],
  ["ZCP", "E9016"],
])("%s on a B/L", (procedure, transportRefusal) => {
  test("stops its transport until it is lifted", () => {
    const centre = inYard();
    expect(centre.accepts("1ACUS", procedure, place()).sent).toEqual([`*S${procedure} 1ACUS`]);
    centre.refuses("1ABRK", "OLC", olc(), `${transportRefusal}-BLN -0001`);
    centre.accepts("1ACUS", procedure, lift());
    centre.accepts("1ABRK", "OLC", olc());
  });

  test("needs a cargo record, and is placed and lifted once", () => {
    const centre = atSea();
    centre.refuses("1ACUS", procedure, place("DEMO0009"), "E9001-BLN -0000");
    centre.refuses("1ACUS", procedure, lift(), "E9003-PROC-0000");
    centre.accepts("1ACUS", procedure, place());
    centre.refuses("1ACUS", procedure, place(), "E9002-PROC-0000");
  });

  test("is for customs alone", () => {
    expect(atSea().send("1ACAR", procedure, place()).results[0]).toMatch(/^A0012/);
  });
});

describe("ZHD on a container", () => {
  test("keeps it in the yard, and leaves its B/L free", () => {
    const centre = inYard();
    centre.accepts("1ACUS", "ZHD", place(1));
    centre.accepts("1ABRK", "OLC", olc());
    centre.refuses("1ACYD", "CYO", cyo(), "E9004-CNO -0000");
    centre.accepts("1ACUS", "ZHD", lift(1));
    centre.accepts("1ACYD", "CYO", cyo());
  });

  test("names one known container, and no B/L", () => {
    const centre = atSea();
    centre.refuses("1ACUS", "ZHD", place(9), "E9004-CNO -0000");
    centre.refuses("1ACUS", "ZHD", place(1, subject()), "S9008-CNO -0000");
    centre.refuses("1ACUS", "ZHD", place(""), "S9001-BLN -0000");
  });
});

describe("the release of a correction", () => {
  test("goes to who made it and to the bonded area", () => {
    const centre = inYard();
    centre.accepts("1ACUS", "ZCP", place("DEMO0001", { corrector: "1ACAR" }));
    const reply = centre.accepts("1ACUS", "ZCP", lift());
    expect(reply.sent).toEqual(["*SZCP 1ACUS", "SAL0240 1ACAR", "SAL0240 1ACYD"]);
    expect(reply.one("SAL0240", "1ACYD")).toEqual({
      billNumber: "DEMO0001",
      bondedArea: "1ACYD",
      corrector: "1ACAR",
      releaseDate: "20260401",
      releaseTime: "1000",
    });
  });

  test("goes to no bonded area while the cargo is at sea", () => {
    const centre = atSea();
    centre.accepts("1ACUS", "ZCP", place("DEMO0001", { corrector: "1ACAR" }));
    expect(centre.accepts("1ACUS", "ZCP", lift()).sent).toEqual(["*SZCP 1ACUS", "SAL0240 1ACAR"]);
  });
});

describe("DMC", () => {
  const conventional = { containers: [] };

  test("frees a B/L that had an accident, once", () => {
    const centre = atSea([conventional]);
    centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001")]));
    centre.refuses("1ABRK", "OLC", olc(), "E9019-BLN -0001");
    expect(centre.accepts("1ACUS", "DMC", subject()).sent).toEqual(["*SDMC 1ACUS"]);
    centre.refuses("1ACUS", "DMC", subject(), "E9001-BLN -0000");
    centre.accepts("1ABRK", "OLC", olc());
  });

  test("confirms a container's accident, once", () => {
    const centre = atSea();
    centre.accepts("1ACYD", "PKK", pkk([damaged(1)]));
    centre.accepts("1ACUS", "DMC", subject(1));
    centre.refuses("1ACUS", "DMC", subject(1), "E9002-CNO -0000");
  });

  test("has nothing to confirm if customs was not told", () => {
    const centre = atSea([conventional]);
    centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0001", "M")]));
    centre.refuses("1ACUS", "DMC", subject(), "E9001-BLN -0000");
  });
});
