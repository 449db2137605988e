import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadScenario } from "../../src/replay/scenario.js";
import { formatStamp, MINUTE_MS } from "../../src/time/stamp.js";
import { toDocument } from "../../src/wire/document.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { produced, scenarioPaths } from "../support/produced.js";
import { base, FIXTURES } from "../support/scenario.js";
import { layouts } from "../support/test-centre.js";
import { shortestStory } from "./walk.js";
import { WatchedCentre } from "./watched-centre.js";

const RUNS = import.meta.env.MODE === "soak" ? 1000 : 30;

const instantOf = (stamp) => Date.parse(`${formatStamp(stamp)}Z`);
const minutesBetween = (earlier, later) => (instantOf(later) - instantOf(earlier)) / MINUTE_MS;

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

test("the scenarios' messages keep the invariants in any order", { timeout: RUNS * 4000 }, () => {
  const outcomes = { accepted: 0, refused: 0 };
  const property = fc.property(sequence, ({ beginning, rest }) => {
    const centre = new WatchedCentre();
    const send = ({ header: { user, procedure, system }, items }) =>
      centre.take({ user, procedure, items, header: { system } });
    for (const sent of beginning) {
      const wait = minutesBetween(centre.centre.clock.now(), sent.clock);
      if (wait) centre.take({ wait });
      send(sent);
    }
    for (const { sent, wait } of rest) {
      if (wait) centre.take({ wait });
      outcomes[send(sent)?.exchange.entry.accepted ? "accepted" : "refused"]++;
    }
    if (centre.violations.length > 0) expect.fail(shortestStory(centre));
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  produced.clear();
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(RUNS * 2);
});
