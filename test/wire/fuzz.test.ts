import fc from "fast-check";
import { expect, test } from "vitest";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { readSavedFrame } from "../../src/wire/frames/saved-frame.js";
import { ahr, amr } from "../support/messages/advance-filing.js";
import { imi, mfr } from "../support/messages/manifest.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";

const seeds = [
  message("1ACAR", "TCC", { text1: "HELLO" }),
  message("1ACAR", "AMR", amr({ remarks: "記事" })),
  message("1ANVO", "AHR", ahr()),
  message("1ACAR", "MFR", mfr()),
  message("1ACAR", "IMI", imi("B")),
];

const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 8 }),
  fc.constantFrom("\r\n", "\n", "\x1a", "\ufeff", "あ", " ", "0", "999999", "../..").map((text) => Buffer.from(text)),
);
const edit = fc.record({
  at: fc.nat(5000),
  inHeader: fc.boolean(),
  removed: fc.oneof(fc.constant(-1), fc.nat(40)),
  bytes,
});

function mutate(seed, edits) {
  return edits.reduce((file, { at, inHeader, removed, bytes: inserted }) => {
    const start = at % (inHeader ? 400 : file.length + 1);
    return Buffer.concat([
      file.subarray(0, start),
      inserted,
      file.subarray(start + (removed < 0 ? inserted.length : removed)),
    ]);
  }, seed);
}

function expectAnswered(centre, file) {
  for (const reply of centre.sendFile(file)) {
    expect(reply.exchange.crash).toBeUndefined();
    expect(reply.results.length).toBeGreaterThan(0);
  }
}

test("a damaged message gets a well-formed answer or none, and never a crash", () => {
  const centre = new TestCentre();
  const damaged = fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 4 }));
  fc.assert(
    fc.property(damaged, ([seed, edits]) => expectAnswered(centre, mutate(seed, edits))),
    { numRuns: 2000 },
  );
});

test("so does a header followed by noise", () => {
  const centre = new TestCentre();
  const noise = fc.uint8Array({ maxLength: 2000, size: "max" });
  const property = fc.property(fc.constantFrom(...seeds), noise, (seed, body) => {
    const header = seed.toString("latin1", 0, 392) + String(402 + body.length).padStart(6, "0");
    expectAnswered(centre, Buffer.concat([Buffer.from(`${header}\r\n`), body, Buffer.from("\r\n")]));
  });
  fc.assert(property, { numRuns: 300 });
});

test.each(["\n", " ", "\0", "\xa4"])("a megabyte of %j is soon dealt with", (filler) => {
  const tail = Buffer.alloc(2 ** 20, filler, "latin1");
  expect(new TestCentre().sendFile(tail)).toEqual([]);
  expect(new TestCentre().sendBytes(Buffer.concat([seeds[0], tail])).results).toEqual(["A0008-0000-0000"]);
});

test("the short cut for plain messages reads what the long way reads", () => {
  const damage = fc.array(fc.record({ at: fc.nat(5000), inHeader: fc.boolean(), removed: fc.constant(-1), bytes }), {
    maxLength: 2,
  });
  // Only the short cut can vouch for `isExact`.
  const withoutLayout = ({ layout, isExact: _, ...frame }) => ({ code: layout?.code, ...frame });
  const agrees = fc.property(fc.constantFrom(...seeds), damage, (seed, edits) => {
    for (const piece of cutMessages(layouts, mutate(seed, edits))) {
      expect(withoutLayout(readFrame(layouts, piece))).toEqual(withoutLayout(readSavedFrame(layouts, piece)));
    }
  });
  fc.assert(agrees, { numRuns: 500 });
});
