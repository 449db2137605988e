import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { play } from "../../src/replay/play.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { fromDocument, toDocument } from "../../src/wire/document.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readFrame, readFrames } from "../../src/wire/frames/read-frames.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { lineCount } from "../../src/wire/layout/lines.js";
import { overlayFolder, tableOf } from "../support/overlay.js";
import { scenarioPaths } from "../support/produced.js";
import { base, FIXTURES } from "../support/scenario.js";

const ours = base.layouts;

/** The same message as a client built on the user's tables would send it. One that is defective in form stays as it is. */
function rewritten(piece, theirs) {
  const frame = readFrame(ours, piece);
  if (frame.defect || !frame.layout || frame.forgiven.length > 0) return piece;
  const { header, items } = toDocument(ours, frame);
  return cutMessages(theirs, fromDocument(theirs, { header, items }))[0];
}

/** Plays a scenario, and gives who was told what. */
function business(path, layouts) {
  const scenario = loadScenario(base, join(FIXTURES, path));
  const steps = scenario.steps.map((step) => ({
    ...step,
    pieces: step.pieces.map((piece) => (layouts === ours ? piece : rewritten(piece, layouts))),
  }));
  const exchanges = play({ ...base, layouts }, { ...scenario, steps }).flatMap(({ exchanges }) => exchanges);
  return exchanges
    .flatMap(({ outputs }) => outputs)
    .map(({ bytes, recipient }) => {
      const [frame] = readFrames(layouts, bytes);
      return { layout: frame.layout.code, recipient, items: toDocument(layouts, frame).items };
    });
}

test("a manifest comes to the same with MFR reordered and widened, and a result code renumbered", () => {
  const path = "scenarios/manifest/shared-vessel";
  const row = ({ name, attr, width }) => ({ name, attr, width: attr === "an" && width > 20 ? width + 10 : width });
  const items = tableOf(ours.procedure("MFR").nodes, row, (entries) => entries.toReversed());
  const files = {
    "procedures/MFR.yaml": { code: "MFR", items },
    "procedures/IMI.yaml": { code: "IMI", rules: { E9013: "E0123" } },
  };
  const theirs = new Layouts(overlayFolder(files));
  expect(theirs.procedure("MFR").nodes.at(-1)).toMatchObject({ key: "vessel" });

  const [usual, overlaid] = [business(path, ours), business(path, theirs)];
  const refused = usual.filter(({ items }) => items.resultCode?.startsWith("E9013"));
  expect(refused).not.toEqual([]);
  for (const { items } of refused) items.resultCode = items.resultCode.replace("E9013", "E0123");
  expect(overlaid).toEqual(usual);
});

test("every scenario comes to the same with the tables of all layouts shuffled", () => {
  let seed = 7;
  const shuffle = (entries) =>
    fc.sample(fc.shuffledSubarray(entries, { minLength: entries.length }), { seed: seed++, numRuns: 1 })[0];
  // A result code stays first. A long closing repetition stays last, as only there may it be sent short.
  const shuffled = (nodes) => {
    const start = nodes[0]?.key === "resultCode" ? 1 : 0;
    const end = nodes.at(-1)?.kind === "repeat" && lineCount(nodes.at(-1)) > 200 ? -1 : nodes.length;
    return [nodes.slice(0, start), nodes.slice(start, end), nodes.slice(end)].flatMap((part) =>
      part.length > 0 ? tableOf(part, undefined, shuffle) : [],
    );
  };
  const procedures = ours.allProcedures().map(({ code, nodes, notice }) => ({
    code,
    items: nodes.length > 0 ? shuffled(nodes) : undefined,
    notice: notice && shuffled(notice.nodes),
  }));
  const outputs = ours.names("outputs").map((code) => ({ code, items: shuffled(ours.output(code).nodes) }));
  const files = [...procedures, ...outputs].map((file) => [`${file.code}.json`, file]);
  const theirs = new Layouts(overlayFolder(Object.fromEntries(files)));

  for (const path of scenarioPaths(ours)) expect(business(path, theirs), path).toEqual(business(path, ours));
});
