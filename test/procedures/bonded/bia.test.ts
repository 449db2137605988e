import { expect, test } from "vitest";
import { Port } from "../../support/discharge-steps.js";
import { bia, unitResults } from "../../support/messages/bia.js";
import { pki } from "../../support/messages/discharge.js";
import { cyo, olc } from "../../support/messages/transport.js";

test("a B/L comes in", () => {
  const port = new Port();
  port.lists("DEMO0001", [1]);
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  port.accepts("1ABRK", "OLC", olc());
  port.accepts("1ACYD", "CYO", cyo());
  expect(unitResults(port.accepts("1AWHS", "BIA", bia()))).toEqual(["DEMO0001 00000-0000-0000"]);
});
