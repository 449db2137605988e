import { expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { bia } from "../../support/messages/bia.js";
import { lift, liftKind, place, placeKind } from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { bib, statusOf } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { zmv } from "../../support/messages/split.js";
import { boa, cancelCyo, cyo, olc } from "../../support/messages/transport.js";
import { inYard } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";
import { inContainers, setState } from "../splitting/split-states.js";

const cancel = cancelCyo({ billNumber: "DEMO0001" });

/** DEMO0001 lies loose at 1AWHS. */
function stored(...states) {
  const centre = new TestCentre();
  centre.accepts("1AWHS", "BIB", bib());
  for (const state of states) setState(centre, state);
  return centre;
}

/** DEMO0001 has its permit, and lies at 1AWHS in two containers. */
function packed() {
  const centre = inYard([inContainers(1, 2)]);
  for (const serial of [1, 2]) centre.accepts("1ACYD", "ZMV", zmv(serial));
  setState(centre, "PAI IMP");
  return centre;
}

test("permitted cargo leaves once and ends, and a named area is told", () => {
  const centre = stored();
  centre.refuses("1AWHS", "ZBO", boa(), "E9010-0000-0000");
  setState(centre, "PAI IMP");
  expect(centre.accepts("1AWHS", "ZBO", boa({ destination: "2AWHS" })).one("SZZ4020", "2AWHS").origin).toBe("1AWHS");
  expect(statusOf(centre)).toBe("END");
  centre.refuses("1AWHS", "ZBO", boa(), "E9002-BLN -0000");
});

test("a proxy carries out, and alone can put the cargo back as it was", () => {
  const centre = stored("PAI IMP");
  const before = centre.businessData();
  centre.refuses("1ABRK", "ZBO", boa(), "U9001-0000-0000");
  centre.refuses("1AFWD", "ZBO", boa({ bondedArea: "1AWHS" }), "U9002-AREA-0000");
  centre.accepts("1ABRK", "ZBO", boa({ bondedArea: "1AWHS" }));
  centre.refuses("1AWHS", "ZBO", cancel, "U9003-0000-0000");
  centre.accepts("1ABRK", "ZBO", cancel);
  expect(centre.businessData()).toEqual(before);
});

test("cargo under a transport is BOA's, to carry out and to take back", () => {
  const centre = stored();
  centre.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS" }));
  centre.refuses("1AWHS", "ZBO", boa(), "E9010-0000-0000");
  centre.accepts("1AWHS", "BOA", boa());
  centre.refuses("1AWHS", "ZBO", cancel, "E9012-0000-0000");
});

test("packed cargo leaves by its containers, which must be cleared and free", () => {
  const centre = packed();
  centre.refuses("1AWHS", "ZBO", boa(), "E9003-BLN -0000");
  centre.refuses("2AWHS", "ZBO", cyo(), "E9001-CNO -0000");
  centre.refuses("1AWHS", "ZBO", cyo(), "E9011-CNO -0000");
  centre.accepts("1ACUS", "ZHD", place(1));
  centre.refuses("1AWHS", "ZBO", cyo(), "E9004-CNO -0000");
});

test("a container cannot be taken back once the rest of its B/L has left under a transport", () => {
  const centre = packed();
  centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  centre.accepts("1AWHS", "ZBO", cyo());
  centre.accepts("1ACUS", "PAI", liftKind("IMP"));
  centre.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS" }));
  centre.accepts("1AWHS", "BOA", cyo({ containerNumber: zmv(2).containerNumber }));
  centre.refuses("1AWHS", "ZBO", cancelCyo(), "E9014-CNO -0000");
});

test("a container that BIA has emptied leaves, though no list has cleared it", () => {
  const road = new Road().sendsOff();
  road.arrives(bia());
  road.accepts("1AWHS", "ZBO", cyo());
  road.refuses("1AWHS", "ZBO", cyo(), "E9001-CNO -0000");
});

test("a master that outlives its sorting cannot leave beside its houses", () => {
  const centre = stored();
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.accepts("1ACUS", "ZHD", place());
  centre.accepts("1AWHS", "CTS", ctsInBulk());
  centre.accepts("1ACUS", "ZHD", lift());
  setState(centre, "PAI IMP");
  centre.refuses("1AWHS", "ZBO", boa(), "E9002-BLN -0000");
});
