import fc from "fast-check";
import { expect, test } from "vitest";
import { encode } from "../../src/index.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readPlainFrame } from "../../src/wire/frames/plain-frame.js";
import { readSavedFrame } from "../../src/wire/frames/saved-frame.js";
import { Layouts } from "../../src/wire/layout/layouts.js";

const layouts = new Layouts();
const withRemarks = (remarks) => encode({ header: { procedure: "MFR", user: "1ACAR" }, items: { remarks } });

test.each(["FRAGILE", "割れ物につき 注意～", "陶磁器製食器"])(
  "the short cut reads %s as the long way does",
  (remarks) => {
    const [piece] = cutMessages(layouts, withRemarks(remarks));
    expect(readPlainFrame(layouts, piece)).toEqual({ ...readSavedFrame(layouts, piece), isExact: true });
  },
);

test("whatever bytes an item holds, the short cut either declines or agrees", () => {
  const message = withRemarks("REMARKS");
  const byte = fc.oneof(fc.integer({ min: 0xa1, max: 0xfe }), fc.constantFrom(0, 0x0a, 0x1b, 0x20, 0x41, 0x7f, 0x8e));
  let taken = 0;
  const agrees = (bytes) => {
    const changed = Buffer.from(message);
    changed.set(bytes, message.indexOf("REMARKS"));
    const [piece] = cutMessages(layouts, changed);
    const frame = readPlainFrame(layouts, piece);
    if (!frame) return;
    taken++;
    const { body, forgiven, defect } = readSavedFrame(layouts, piece);
    expect({ body, forgiven, defect }).toEqual({ body: frame.body, forgiven: [], defect: undefined });
  };
  fc.assert(fc.property(fc.array(byte, { minLength: 2, maxLength: 6 }), agrees), { seed: 1, numRuns: 500 });
  expect(taken).toBeGreaterThan(10);
});
