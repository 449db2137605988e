import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a cancelled transport keeps its extended period, and frees the cargo for one on paper", () => {
  const replies = playScenario("scenarios/bonded/changed-transport");
  expect(refusals(replies)).toEqual({});
  expect(replies["05-iol"].items).toMatchObject({ progress: "X", periodEnd: "20260415" });
  expect(replies["06-pam"].one("SAS0411", "1AWHS").destination).toBe("1AOUT");
});

test("a storage permit is granted, used and extended", () => {
  const replies = playScenario("scenarios/bonded/storage-permit");
  expect(refusals(replies)).toEqual({});
  expect(replies["02-cey"].one("SZZ4510", "1ABRK").permitEnd).toBe("20260410");
  expect(replies["06-cey-extension"].one("SZZ4510", "1ABRK").permitEnd).toBe("20260430");
});
