import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadScenario } from "../../src/replay/scenario.js";
import { addMinutes, formatStamp } from "../../src/time/stamp.js";
import { toDocument } from "../../src/wire/document.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { scenarioPaths } from "../support/produced.js";
import { base, FIXTURES } from "../support/scenario.js";
import { layouts, TestCentre } from "../support/test-centre.js";

/** The scenarios share their vessels, B/Ls and containers, so their messages collide in ways that nobody planned. */
const scenarios = scenarioPaths(layouts).map((path) =>
  loadScenario(base, join(FIXTURES, path)).steps.flatMap(({ clock, pieces }) =>
    pieces.map((piece) => ({ clock, ...toDocument(layouts, readFrame(layouts, piece)) })),
  ),
);
const corpus = scenarios.flat().filter(({ header }) => layouts.procedure(header.procedure));

/** Some scenario's beginning, which reaches a deep state, and then messages from anywhere, each perhaps a while later. */
const sequence = fc.record({
  beginning: fc
    .constantFrom(...scenarios)
    .chain((messages) => fc.nat(messages.length).map((end) => messages.slice(0, end))),
  rest: fc.array(
    fc.record({ sent: fc.constantFrom(...corpus), wait: fc.constantFrom(0, 0, 0, 1, 600, 5000, 40_000) }),
    { minLength: 15, maxLength: 30 },
  ),
});

function play({ beginning }) {
  const centre = new TestCentre();
  for (const { clock, header, items } of beginning) {
    centre.setClock(formatStamp(clock));
    centre.send(header.user, header.procedure, items);
  }
  return centre;
}

test("in any sequence, a refusal changes no business data and nothing crashes", () => {
  const outcomes = { accepted: 0, refused: 0 };
  const property = fc.property(sequence, (chosen) => {
    const centre = play(chosen);
    for (const { sent, wait } of chosen.rest) {
      centre.setClock(formatStamp(addMinutes(centre.centre.clock.now(), wait)));
      const before = JSON.stringify(centre.businessData());
      const { exchange, outputs } = centre.send(sent.header.user, sent.header.procedure, sent.items);
      expect(outputs.filter(({ lines }) => lines[0]?.startsWith("A0007"))).toEqual([]);
      if (!exchange.entry.accepted) expect(JSON.stringify(centre.businessData())).toBe(before);
      outcomes[exchange.entry.accepted ? "accepted" : "refused"]++;
    }
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true });
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(200);
});
