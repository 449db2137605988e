import { expect, test } from "vitest";
import { takerOf } from "../../src/console/send/follow-up.js";
import { serveConsole } from "../support/console.js";
import { layouts } from "../support/test-centre.js";

test.each([
  ["ACL11", ["ACL01", "ACL02"]],
  ["BIX11", ["BIX"]],
  ["CHG11", ["CHG"]],
  ["CMF11", ["CMF01"]],
  ["CMF12", ["CMF02"]],
  ["CMF13", ["CMF03"]],
  ["DDC11", ["DDC"]],
  ["DDR11", ["DDR", "DDR01"]],
  ["NVC11", ["NVC01"]],
  ["OLA11", ["OLA", "OLA"]],
  ["OLC11", ["OLC", "OLC"]],
  ["OLT", ["OLT01"]],
  ["RSS11", ["RSS01"]],
  ["TYC11", ["TYC", "TYE"]],
  ["VAA11", ["VAA"]],
  ["VAD11", ["VAD"]],
])("the answers of %s are sent back as %j", (code, followUps) => {
  const recall = layouts.procedure(code);
  expect([...recall.outputs.values()].map(({ layout }) => takerOf(layouts, recall, layout).code)).toEqual(followUps);
});

test("a refused recall and other outputs have no follow-up", async () => {
  const { centre, url } = await serveConsole();
  centre.send("1AWHS", "SAI11", { billNumber: "DEMO0404" });
  centre.accepts("1AWHS", "TCC");
  for (const id of [1, 2]) {
    expect(await (await fetch(`${url}/journal/${id}`)).text()).not.toContain("recalled=");
    expect((await fetch(`${url}/send?recalled=${id}`)).status).toBe(404);
  }
});
