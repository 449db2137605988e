import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { convertWireBytes, decodeEucJp, encodeEucJp } from "../../src/encoding/encodings.js";
import { illegalCharacter } from "../../src/wire/characters.js";
import { fromDocument, toDocument } from "../../src/wire/document.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { valuesOf } from "../support/arbitraries.js";
import { mfr } from "../support/messages/manifest.js";
import { layouts, message } from "../support/test-centre.js";

const frameOf = (bytes) => readFrame(layouts, cutMessages(layouts, bytes)[0]);

const cases = [
  ...layouts.allProcedures().map(({ code, nodes }) => ({ code, nodes, header: { procedure: code } })),
  ...[
    ...layouts.names("outputs").map((code) => layouts.output(code)),
    ...layouts.allProcedures().flatMap(({ notice }) => notice ?? []),
  ].map(({ code, nodes, outputCode }) => ({ code, nodes, header: { outputCode, receivedAt: "202604011000" } })),
];

test.each(cases)("$code survives encoding and decoding", ({ nodes, header }) => {
  const property = fc.property(valuesOf(nodes), (items) => {
    const bytes = fromDocument(layouts, { header, items });
    const frame = frameOf(bytes);
    expect(frame).toMatchObject({ defect: undefined, forgiven: [] });
    expect(Number(bytes.toString("latin1", 392, 398))).toBe(bytes.length);
    const document = toDocument(layouts, frame);
    // A line or two may be a sound message in an earlier table too, and is then read by that.
    if (!document.table || frame.body.length > 2) expect(document.items).toEqual(items);
    expect(fromDocument(layouts, document).equals(bytes)).toBe(true);
  });
  fc.assert(property, { numRuns: 5 });
});

test("a dropped tail and blank occurrences survive too", () => {
  for (const lineCount of [100, 140]) {
    const bytes = fromDocument(layouts, { header: { procedure: "MFR" }, items: mfr({ containers: [] }), lineCount });
    expect(fromDocument(layouts, toDocument(layouts, frameOf(bytes))).equals(bytes)).toBe(true);
  }
});

describe("characters", () => {
  const pairs = Array.from({ length: 94 * 94 }, (_, index) =>
    Buffer.of(0xa1 + Math.floor(index / 94), 0xa1 + (index % 94)),
  );
  const legal = pairs.filter((pair) => !illegalCharacter(decodeEucJp(pair), "j"));

  test("the legal ones are the 6,879 of JIS X 0208", () => {
    expect(legal).toHaveLength(6879);
  });

  test.each(["EUC-JP", "Shift_JIS", "UTF-8"])("each survives a file in %s, byte for byte", (encoding) => {
    for (let start = 0; start < legal.length; start += 69) {
      // The hiragana tells the encodings apart.
      const wire = Buffer.concat([Buffer.of(0xa4, 0xa2), ...legal.slice(start, start + 69)]);
      const bytes = message("1ACAR", "MFR", mfr({ remarks: decodeEucJp(wire) }));
      expect(bytes.includes(wire)).toBe(true);
      const saved = convertWireBytes(bytes, encoding);
      expect(fromDocument(layouts, toDocument(layouts, frameOf(saved))).equals(bytes)).toBe(true);
    }
  });

  test("both Unicode spellings of a character have the same two bytes", () => {
    expect(encodeEucJp("〜～−－").toString("hex")).toBe("a1c1a1c1a1dda1dd");
  });

  test.each(["①", "髙", "ｱ", "😀", "é", "\t"])("%s is forbidden", (character) => {
    expect(illegalCharacter(`あ${character}`, "j")).toBe(character);
    expect(() => message("1ACAR", "MFR", mfr({ remarks: character }))).toThrow(/items\.remarks: .* cannot carry/);
  });

  test("the three-byte tilde of iconv-lite does not pass for the two-byte one", () => {
    expect(illegalCharacter(decodeEucJp(iconv.encode("～", "euc-jp")), "j")).toBeDefined();
  });

  test("an takes 0x20 to 0x5A without the dollar sign", () => {
    const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
    expect(ascii.filter((character) => !illegalCharacter(character, "an")).join("")).toBe(
      " !\"#%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    );
  });
});

test.each([
  [{ vessel: "TOOLONGCODE" }, /items\.vessel: "TOOLONGCODE" .* takes 11 bytes, but the item has 9/],
  [{ containers: [{ seal: "A" }] }, /items\.containers\.0\.seal: no such item/],
  [{ otherLaws: ["A", "B", "C", "D", "E", "F"] }, /items\.otherLaws: 6 occurrences, but there is room for 5/],
  [{ consignor: "NAME" }, /items\.consignor: expected items by key/],
])("nothing is cut or dropped to encode %j", (change, error) => {
  expect(() => message("1ACAR", "MFR", mfr(change))).toThrow(error);
});
