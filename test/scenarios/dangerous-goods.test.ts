import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a corrected declaration is locked and listed, and a late one is refused", () => {
  const replies = playScenario("scenarios/dangerous-goods/corrected-and-listed");
  expect(refusals(replies)).toEqual({ "06-ddr-locked": "E9002", "07-ddr-late": "E9003" });
  expect(replies["03-ddc-request"].one("SZZ6940", "1ASHP").checkRemarks).toBe("容器等級を記入してください");
  expect(replies["08-dlr"].one("SZZ6990").rows).toMatchObject([{ unNumber: "1263", packingGroup: "II" }]);
});
