import { test } from "vitest";
import { awbsOf } from "../../support/messages/air.js";
import { AIR, announcedHouse, clear, HOUSE, receiveHouse } from "../../support/messages/clearance.js";

const out = { awbs: awbsOf("HOUSE1") };

function stored() {
  const centre = announcedHouse({ users: { "9ZWHS": { role: "warehouse", password: "P" } } });
  receiveHouse(centre);
  return centre;
}

test("a house leaves its bonded area once, after its permit", () => {
  const centre = stored();
  centre.refuses("1AAWH", "OUT", out, "E9002-AWBN-0001");
  clear(centre, HOUSE, "", AIR);
  centre.refuses("9ZWHS", "OUT", out, "U9001-0000-0000");
  centre.refuses("2AAWH", "OUT", out, "E9001-AWBN-0001");
  centre.accepts("1AAWH", "OUT", out);
  centre.refuses("1AAWH", "OUT", out, "E9001-AWBN-0001");
});

test("a hold outlasts the permit", () => {
  const centre = stored();
  clear(centre, HOUSE, "", AIR);
  centre.accepts("1ACUS", "PCH", { processType: "9", kind: "HLD", awbNumber: "HOUSE1" });
  centre.refuses("1AAWH", "OUT", out, "E9003-AWBN-0001");
});
