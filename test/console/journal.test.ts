import { expect, test } from "vitest";
import { scratchFolder, startServer } from "../support/cli.js";
import { serveConsole } from "../support/console.js";
import { containerNumber } from "../support/messages/cargo.js";
import { mfr } from "../support/messages/manifest.js";

async function listed(address) {
  const page = await (await fetch(address)).text();
  const link = (rel) => new RegExp(`rel="${rel}" href="(.*?)"`).exec(page)?.[1].replaceAll("&amp;", "&");
  const ids = [...page.matchAll(/href="\/journal\/(\d+)"/g)].map(([, id]) => Number(id));
  return { page, ids, newer: link("prev"), older: link("next") };
}

test.each([
  ["sender=&procedure=&result=&reference=", [3, 2, 1]],
  ["sender=1abrk", [3]],
  ["procedure=ＭＦＲ", [2, 1]],
  ["result=refused", [2]],
  ["result=E9004", [2]],
  ["result=accepted&procedure=MFR", [1]],
  ["reference=+demo0001+", [2, 1]],
  [`reference=${containerNumber(1)}`, [2, 1]],
  ["reference=%25", []],
])("the filter %s", async (query, ids) => {
  const { centre, url } = await serveConsole();
  centre.accepts("1ACAR", "MFR", mfr());
  centre.send("1ACAR", "MFR", mfr());
  centre.accepts("1ABRK", "TCC");
  expect((await listed(`${url}/?${query}`)).ids).toEqual(ids);
});

test("pages keep the filter, miss nothing as messages arrive, and lead back to the live page", async () => {
  const { centre, url } = await serveConsole();
  for (let count = 0; count < 120; count++) centre.accepts(count % 2 ? "1ABRK" : "1ACAR", "TCC");
  const first = await listed(`${url}/?sender=1ABRK`);
  centre.accepts("1ABRK", "TCC");
  const second = await listed(url + first.older);
  expect([...first.ids, ...second.ids]).toEqual(Array.from({ length: 60 }, (_, index) => 120 - 2 * index));
  expect([first.newer, second.older]).toEqual([undefined, undefined]);

  const back = await listed(url + second.newer);
  expect(back.ids).toEqual(first.ids);
  const top = await listed(url + back.newer);
  expect(top.ids.slice(0, 2)).toEqual([121, 120]);
  expect(top.page).toContain("live-status");
});

test("naccs serve prints the console's address", async () => {
  const server = await startServer(["--spool", scratchFolder(), "--http-port", "0"]);
  const [, address] = /The console is at (\S+)/.exec(server.log());
  expect((await listed(address)).page).toContain("No messages yet");
});
