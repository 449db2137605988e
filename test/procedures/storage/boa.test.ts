import { describe, expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { cargoOf, permitStorage } from "../../support/messages/records.js";
import { zmv } from "../../support/messages/split.js";
import { boa, cancelCyo, cyo, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";

const onward = { origin: "1AWHS", destination: "2AWHS" };
const cancel = cancelCyo({ billNumber: "DEMO0001" });

/** DEMO0001 has been unpacked at 1AWHS. */
function inWarehouse() {
  const centre = inYard();
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACYD", "CYO", cyo());
  centre.accepts("1AWHS", "BIA", biaTransport());
  return centre;
}

function approved(centre = inWarehouse(), changes = {}) {
  centre.accepts("1ABRK", "OLC", olc({ ...onward, ...changes }));
  return centre;
}

test("a B/L leaves once, the destination is told, and can carry it in", () => {
  const centre = inWarehouse();
  centre.refuses("1AWHS", "BOA", boa(), "E9010-0000-0000");
  const { transportNumber } = centre.accepts("1ABRK", "OLC", olc(onward)).items;
  const reply = centre.accepts("1AWHS", "BOA", boa());
  expect(reply.one("SZZ4020", "2AWHS")).toMatchObject({ ...onward, bills: [{ transportNumber }] });
  centre.refuses("1AWHS", "BOA", boa(), "E9002-BLN -0000");
  centre.accepts("2AWHS", "BIA", biaTransport(transportNumber));
  expect(cargoOf(centre).bondedArea).toBe("2AWHS");
  centre.refuses("1AWHS", "BOA", cancel, "E9012-0000-0000");
});

test("a destination outside the system is not told, and a late start is warned of", () => {
  const centre = approved(inWarehouse(), { destination: "1AOUT" });
  centre.setClock("2026-04-09T10:00");
  const reply = centre.accepts("1AWHS", "BOA", boa({ carryOutDate: "20260409" }));
  expect(reply.sent).toEqual(["*SBOA 1AWHS"]);
  expect(reply.warnings).toEqual(["W9001-DTM -0000"]);
});

test("a proxy carries out, and alone can put the cargo back as it was", () => {
  const centre = approved();
  const before = centre.businessData();
  centre.refuses("1ABRK", "BOA", boa(), "U9001-0000-0000");
  centre.refuses("1AFWD", "BOA", boa({ bondedArea: "1AWHS" }), "U9002-AREA-0000");
  centre.accepts("1ABRK", "BOA", boa({ bondedArea: "1AWHS" }));
  centre.refuses("1AWHS", "BOA", cancel, "U9003-0000-0000");
  expect(centre.accepts("1ABRK", "BOA", cancel).one("SZZ4020", "2AWHS").processType).toBe("1");
  expect(centre.businessData()).toEqual(before);
});

test("the holder of a storage permit carries out of its place", () => {
  const centre = inYard();
  permitStorage(centre, "1AFWD", { billNumber: "DEMO0001" });
  centre.accepts("1ABRK", "OLC", olc({ destination: "1ATMP" }));
  centre.accepts("1ACYD", "CYO", cyo());
  centre.accepts("1AFWD", "BIA", biaTransport(undefined, { bondedArea: "1ATMP" }));
  const reply = approved(centre, { origin: "1ATMP" }).accepts("1AFWD", "BOA", boa({ bondedArea: "1ATMP" }));
  expect(reply.one("SZZ4020", "2AWHS").origin).toBe("1ATMP");
});

test("cargo that is still packed leaves by its container", () => {
  const centre = inYard();
  centre.accepts("1ACYD", "ZMV", zmv());
  approved(centre).refuses("1AWHS", "BOA", boa(), "E9003-BLN -0000");
  centre.refuses("2AWHS", "BOA", cyo(), "E9001-CNO -0000");
  expect(centre.accepts("1AWHS", "BOA", cyo()).one("SZZ4020").containerNumber).toBe(containerNumber(1));
  centre.accepts("1AWHS", "BOA", cancelCyo());
  centre.accepts("1ACUS", "ZHD", place(1));
  centre.refuses("1AWHS", "BOA", cyo(), "E9004-CNO -0000");
});

test("the destination must be the transport's", () => {
  approved().refuses("1AWHS", "BOA", boa({ destination: "1ACYD" }), "E9011-DEST-0000");
});

describe.each(["BOA", "ZBO"])("%s", (procedure) => {
  test.each([
    ["ZHD", "E9006"],
    ["ZCP", "E9008"],
    ["ZMH", "E9009"],
  ])("while %s stands, it gets %s", (state, code) => {
    const centre = approved();
    centre.accepts("1ACUS", state, place());
    centre.refuses("1AWHS", procedure, boa(), `${code}-BLN -0000`);
  });

  test.each([
    [{ carryOutTime: "1001" }, "S9101-DTM -0000"],
    [{ destination: "9ZZZZ" }, "S9102-DEST-0000"],
  ])("%j gets %s", (changes, slot) => {
    approved().refuses("1AWHS", procedure, boa(changes), slot);
  });

  test.each([
    [{}, 1, cyo, "E9005-CNO -0000"],
    [{ containers: [] }, "DEMO0001", boa, "E9007-BLN -0000"],
  ])("an unconfirmed accident keeps %j where it is", (entry, unit, build, slot) => {
    const yard = { name: "DEMO CONTAINER TERMINAL", manager: "1ACYD", proxies: ["1ABRK"], office: "1A" };
    const centre = atSea([entry], { registry: { bondedAreas: { "1ACYD": yard } } });
    centre.accepts("1ACYD", "PKK", pkk([damaged(unit)]));
    centre.refuses("1ABRK", procedure, build({ bondedArea: "1ACYD" }), slot);
  });
});
