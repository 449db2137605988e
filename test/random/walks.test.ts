import { expect, test } from "vitest";
import { produced } from "../support/produced.js";
import { layouts } from "../support/test-centre.js";
import { shortestStory, walk } from "./walk.js";

const isSoak = import.meta.env.MODE === "soak";
const FIRST_SEED = Number(process.env.SEED ?? 0);
const WALKS = Number(process.env.WALKS ?? (isSoak ? 1500 : 75));

/** Inquiries, recalls and reports. Every other procedure that a user can send is taken to change state. */
const READS_ONLY = /^(I(?!DA|DC|DE).*|.*1[1-3]|E[AD]B|EDD|OLT|SYG|TCC|ZRP)$/;
const changingState = layouts
  .allProcedures()
  .filter(({ code, senders }) => !READS_ONLY.test(code) && !senders.includes("centre"))
  .map(({ code }) => code);

test.each([
  [131, "MFR gives a temporarily landed container a second next port"],
  [1114, "SHS splits a lot whose container has been used again"],
  [1353, "DCX corrects a container that is on the next port's manifest too"],
])("the walk %i keeps the invariants: %s", (seed) => {
  expect(walk(seed).violations).toEqual([]);
  produced.clear();
});

test("random walks through every area keep the invariants", { timeout: Math.max(WALKS, 100) * 4000 }, () => {
  const [accepted, counts] = [new Set(), { accepted: 0, sent: 0 }];
  function count({ procedure }, { exchange }) {
    counts.sent++;
    if (!exchange.entry.accepted) return;
    counts.accepted++;
    accepted.add(procedure);
  }

  for (let seed = FIRST_SEED; seed < FIRST_SEED + WALKS; seed++) {
    const centre = walk(seed, count);
    if (centre.violations.length > 0) expect.fail(`SEED=${seed} WALKS=1 repeats this.\n${shortestStory(centre)}`);
  }
  // What chance has produced proves nothing to the coverage gate.
  produced.clear();

  const missed = changingState.filter((code) => !accepted.has(code));
  const reached = changingState.length - missed.length;
  console.log(
    `Random walks: ${counts.accepted} of ${counts.sent} messages accepted, and ${reached} of the ` +
      `${changingState.length} procedures that change state. Never accepted: ${missed.join(", ") || "none"}`,
  );
  expect(counts.accepted).toBeGreaterThan(0);
  // A few walks, as when one is repeated, reach only their own themes.
  if (WALKS < 75) return;
  expect(counts.accepted / counts.sent).toBeGreaterThan(0.5);
  expect(reached / changingState.length, missed.join(", ")).toBeGreaterThan(0.9);
});
