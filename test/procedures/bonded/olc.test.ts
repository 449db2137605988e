import { expect, test } from "vitest";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { olc } from "../../support/messages/transport.js";
import { TestCentre } from "../../support/test-centre.js";

test("cargo that no yard takes leaves from the ship's side", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr({ operator: "99999", containers: [] }));
  centre.accepts("1ACAR", "DMF", dmf());
  const reply = centre.accepts("1ABRK", "OLC", olc({ origin: "JPTYO", transportKind: "EA" }));
  expect(reply.sent).toEqual(["*SOLC 1ABRK", "SAS0371 1ABRK", "SAS0411 1AWHS"]);
});
