import { expect, test } from "vitest";
import { C1 } from "../../support/discharge-steps.js";
import { biaTransport } from "../../support/messages/bia.js";
import { place, placeKind } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { nvc01 } from "../../support/messages/houses.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { cancelCyo, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";

const shown = (centre) => centre.accepts("1ASHP", "ICN", { containerNumber: C1 }).one("SZZ4630");

test("an unknown container is refused", () => {
  const reply = atSea().refuses("1ABRK", "ICN", { containerNumber: "DEMU0000099" }, "E9001-CNO -0000");
  expect(reply.sent).toEqual(["SZZ4630 1ABRK"]);
});

test("the state follows a container from its vessel to its devanning", () => {
  const centre = atSea();
  expect(shown(centre)).toMatchObject({ state: "N", vesselName: "DEMO MARU", bills: [{ status: "NON" }] });
  centre.accepts("1ACYD", "PKI", pki());
  expect(shown(centre)).toMatchObject({ state: "S", bondedArea: "1ACYD", carryInDate: "20260401", declarant: "" });
  centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  centre.accepts("1ABRK", "OLC", olc({ blanketApproval: "BLANKET0003" }));
  const transport = { transportNumber: FIRST_TRANSPORT, declarant: "1ABRK", blanketApproval: "BLANKET0003" };
  expect(shown(centre)).toMatchObject({ state: "3", ...transport });
  centre.accepts("1ACYD", "CYO", cyo());
  expect(shown(centre)).toMatchObject({ state: "7", bondedArea: "", destination: "1AWHS", ...transport });
  centre.accepts("1AWHS", "BIA", biaTransport());
  expect(shown(centre)).toMatchObject({ state: "1", bills: [] });
});

test("it shows a hold, and the blanket approval of a manifest entry", () => {
  const centre = atSea([{ blanketApproval: "BLANKET0001" }]);
  centre.accepts("1ACUS", "ZHD", place(1));
  expect(shown(centre)).toMatchObject({ states: ["CONTAINER ON HOLD"], blanketApproval: "BLANKET0001" });
});

test("a container whose master the yard has sorted leaves as an empty one, and can come back", () => {
  const centre = inYard();
  centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1ACYD" }));
  centre.accepts("1ACYD", "CTS", ctsInBulk());
  centre.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  centre.accepts("1ACYD", "CYO", cyo());
  expect(shown(centre)).toMatchObject({ state: "7", carryOutDate: "20260401", bills: [] });
  centre.accepts("1ACYD", "CYO", cancelCyo());
  expect(shown(centre).state).toBe("3");
});
