import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2 } from "../../support/discharge-steps.js";
import { bia, biaBoatNote, biaContainer } from "../../support/messages/bia.js";
import { cargoOf } from "../../support/messages/records.js";
import { cancelChj, earlyChj, shs } from "../../support/messages/split.js";
import { billsOf, boa, byTransport, olc } from "../../support/messages/transport.js";

const onward = { origin: "1AWHS", destination: "2AWHS" };

describe("a B/L that has come before the rest of its transport", () => {
  const onTheRoad = () => new Road().sendsOff({ [B1]: [1], [B2]: [2] });

  test("can be sent on, while the rest cannot", () => {
    const road = onTheRoad();
    road.arrives(bia());
    road.accepts("1ABRK", "OLC", olc(onward));
    road.refuses("1ABRK", "OLC", olc({ ...onward, bills: billsOf(B2) }), "E9021-BLN -0001");
  });

  test("starts the transport that waited for it", () => {
    const road = onTheRoad();
    road.accepts("1ABRK", "OLC", olc({ ...onward, startMoment: "I" }));
    expect(road.arrives(bia()).one("SAS0371", "1ABRK")).toMatchObject(onward);
  });

  test("can be sorted", () => {
    const road = onTheRoad();
    road.arrives(bia());
    road.accepts("1AWHS", "SHS", shs({ bondedArea: "1AWHS" }));
  });

  test("bars the cancellation of its early arrival once it has left again", () => {
    const road = new Road().sendsOff({ [B1]: [1, 2], [B2]: [3] });
    road.arrives(biaContainer(1));
    road.accepts("1AWHS", "CHJ", earlyChj());
    road.arrives(biaContainer(2));
    road.accepts("1ABRK", "OLC", olc(onward));
    road.accepts("1AWHS", "BOA", boa());
    road.refuses("1AWHS", "CHJ", cancelChj(), "E9028-HNDL-0000");
  });

  test("stays where it is when customs confirms the rest", () => {
    const road = new Road().lands({ [B1]: [], [B2]: [] });
    road.declares({ transportKind: "EA", origin: "JPTYO", destination: "1AOUT" }).arrives(biaBoatNote());
    road.accepts("1ACUS", "SAT", byTransport());
    expect([B1, B2].map((billNumber) => cargoOf(road, billNumber).bondedArea)).toEqual(["1AWHS", "1AOUT"]);
  });
});
