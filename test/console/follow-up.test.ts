import { expect, test } from "vitest";
import { takerOf } from "../../src/console/send/follow-up.js";
import { giveStage } from "../../src/replay/given/given.js";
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
  ["EAB", ["EAA"]],
  ["EDD", ["EDA01"]],
  ["IDB", Array(6).fill("IDA")],
  ["IDD", ["IDA01"]],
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

test("a recalled declaration, whose answer is not named as a recall's, opens as its change", async () => {
  const { centre, url } = await serveConsole();
  const { declarationNumber } = giveStage(centre.centre, "declared", {}).given;
  const { entry } = centre.accepts("1ABRK", "IDD", { declarationNumber }).exchange;
  const [, path] = /href="([^"]+)">Continue with IDA01/.exec(await (await fetch(`${url}/journal/${entry.id}`)).text());
  expect(await (await fetch(url + path)).text()).toContain(`value="${declarationNumber}"`);
});
