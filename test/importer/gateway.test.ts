import fc from "fast-check";
import { expect, test } from "vitest";
import { writeBody } from "../../src/wire/body.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { mapItems } from "../../src/wire/layout/lines.js";
import { ahr, amr, atd } from "../support/messages/advance-filing.js";
import { bkr, brr } from "../support/messages/booking.js";
import { pki } from "../support/messages/discharge.js";
import { ecr } from "../support/messages/export.js";
import { dmf, imi, mfr } from "../support/messages/manifest.js";
import { rawInput } from "../support/raw-message.js";
import { layouts, TestCentre } from "../support/test-centre.js";
import { importer } from "./downloads.js";
import { tableOf } from "./tables.js";

const DAY = [
  ["1ACAR", "AMR", amr()],
  ["1ANVO", "AHR", ahr()],
  ["1ACAR", "ATD", atd()],
  ["1ACAR", "MFR", mfr()],
  ["1ACAR", "IMI", imi("B")],
  ["1ACAR", "DMF", dmf()],
  ["1ACYD", "PKI", pki()],
  ["1ACAR", "BKR", bkr()],
  ["1ABRK", "BRR", brr()],
  ["1ABRK", "ECR", ecr()],
];

let seed = 16;
function shuffled(nodes) {
  const inner = nodes.map((node) => {
    if (node.kind === "group") return { ...node, nodes: shuffled(node.nodes) };
    return node.kind === "repeat" ? { ...node, of: shuffled([node.of])[0] } : node;
  });
  return fc.sample(fc.shuffledSubarray(inner, { minLength: inner.length }), { seed: seed++, numRuns: 1 })[0];
}

/** The table that the gateway was built on: ours, in another order and with wider text. */
function officialTable(code) {
  const layout = layouts.procedure(code);
  let no = 1;
  const widened = (item) => ({ ...item, no: ++no, width: item.width + (item.attr === "n" ? 0 : 3) });
  return { ...layout, nodes: mapItems(shuffled(layout.nodes), widened) };
}

/** The gateway knows its own table, and nothing of overlays. */
const sentByGateway = ({ nodes }, [user, code, items]) => rawInput(user, code, writeBody(nodes, items));

test("one import takes a gateway with other tables for ten procedures from refused to accepted", async () => {
  const tables = DAY.map(([, code]) => officialTable(code));
  const traffic = DAY.map((step, index) => sentByGateway(tables[index], step));
  const accepted = (centre) => traffic.map((bytes) => centre.sendBytes(bytes).results[0].startsWith("00000"));
  expect(accepted(new TestCentre())).toEqual(DAY.map(() => false));

  const { run, out } = importer();
  const report = await run(Object.fromEntries(tables.map((table, index) => [`${index}.csv`, tableOf(table)])));
  expect(report).toMatchObject({ refused: [], passed: [], defect: undefined });
  expect(accepted(new TestCentre({ layouts: new Layouts(out) }))).toEqual(DAY.map(() => true));
});
