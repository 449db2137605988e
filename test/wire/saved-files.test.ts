import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeEucJp } from "../../src/encoding/encodings.js";
import { toDocument } from "../../src/wire/document.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { mfr } from "../support/messages/manifest.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";

const clean = message("1ACAR", "MFR", mfr({ remarks: "われもの注意～東京港" }));
const text = decodeEucJp(clean);
const framesOf = (bytes) => cutMessages(layouts, bytes).map((piece) => readFrame(layouts, piece));
const bytesOf = (reply) => reply.outputs.map(({ bytes }) => bytes.toString("latin1"));

const sjis = (saved) => iconv.encode(saved, "Shift_JIS");
const trim = (saved) => saved.replace(/ +(?=\r?\n)/g, "");
const lf = (saved) => saved.replaceAll("\r\n", "\n");
const wire = (change) => Buffer.from(change(clean.toString("latin1")), "latin1");

const FORMS = [
  ["Shift_JIS", () => sjis(text), ["Shift_JIS encoding"]],
  ["UTF-8", () => Buffer.from(text), ["UTF-8 encoding"]],
  ["UTF-8 with a mark", () => Buffer.from(`\ufeff${text}`), ["UTF-8 encoding", "byte-order mark"]],
  ["UTF-16LE", () => Buffer.from(`\ufeff${text}`, "utf16le"), ["UTF-16 encoding", "byte-order mark"]],
  ["UTF-16BE without a mark", () => iconv.encode(text, "utf-16be"), ["UTF-16 encoding"]],
  ["LF", () => wire(lf), ["LF line ends"]],
  ["trimmed", () => wire(trim), ["trimmed trailing spaces"]],
  ["no last line end", () => clean.subarray(0, -2), ["missing last line end"]],
  ["an extra line end", () => wire((saved) => `${saved}\r\n`), ["extra line end"]],
  ["0x1A", () => wire((saved) => `${saved}\x1a`), ["trailing 0x1A"]],
  [
    "everything at once",
    () => Buffer.from(`\ufeff${lf(trim(text))}\x1a`),
    ["UTF-8 encoding", "byte-order mark", "LF line ends", "trimmed trailing spaces", "trailing 0x1A"],
  ],
];

describe.each(FORMS)("a file saved as %s", (form, save, forgiven) => {
  const expected = new TestCentre().sendBytes(clean);

  test("gives the result of the clean file, and says what was forgiven", () => {
    expect(toDocument(layouts, framesOf(save())[0]).items).toEqual(toDocument(layouts, framesOf(clean)[0]).items);
    const reply = new TestCentre().sendBytes(save());
    expect(reply.results).toEqual(["00000-0000-0000"]);
    expect(bytesOf(reply)).toEqual(bytesOf(expected));
    expect(reply.exchange.forgiven.map(({ en }) => en)).toEqual(forgiven);
  });

  test("may count its length as it stands", () => {
    const saved = save();
    const encode = (digits) =>
      iconv.encode(digits, { "UTF-16LE": "utf-16le" }[form] ?? (saved[0] ? "ascii" : "utf-16be"));
    const copy = Buffer.from(saved);
    encode(String(saved.length).padStart(6, "0")).copy(copy, copy.indexOf(encode(text.slice(392, 398))));
    expect(bytesOf(new TestCentre().sendBytes(copy))).toEqual(bytesOf(expected));
  });

  test("is refused by name in strict mode", () => {
    const reply = new TestCentre({ strict: true }).sendBytes(save());
    expect(reply.results).toEqual(["A9001-0000-0000"]);
    expect(reply.exchange.entry.reasons[0]).toContain(forgiven.join(", "));
  });
});

test("strict mode takes the wire format", () => {
  expect(new TestCentre({ strict: true }).sendBytes(clean).results).toEqual(["00000-0000-0000"]);
});

test("messages back to back are cut apart, each in its own form", () => {
  const frames = framesOf(
    Buffer.concat([clean, Buffer.from(`\ufeff${lf(text)}\n`), clean.subarray(0, -2), sjis(text)]),
  );
  const lines = text.split("\n").length - 1;
  expect(frames.map(({ defect }) => defect)).toEqual([undefined, undefined, undefined, undefined]);
  expect(frames.slice(0, 3).map(({ line }) => line)).toEqual([1, lines + 1, 2 * lines + 2]);
});

test("a message with a wrong length spoils no other", () => {
  const replies = new TestCentre().sendFile(
    Buffer.concat([clean.subarray(0, clean.lastIndexOf("\n", 900) + 1), clean]),
  );
  expect(replies.map(({ results }) => results[0])).toEqual(["A0008-0000-0000", "00000-0000-0000"]);
});

test("no beginning of a message passes for a whole one", () => {
  const accepted = [];
  for (let length = 0; length < clean.length - 3; length++) {
    const [frame] = framesOf(clean.subarray(0, length));
    if (frame && (frame.isWhole || !frame.defect)) accepted.push(length);
  }
  expect(accepted).toEqual([]);
});

test("bytes that spell kanji in two encodings are the wire's, unless the file is not in the wire format anyway", () => {
  const both = message("1ACAR", "MFR", mfr({ remarks: decodeEucJp(Buffer.of(0xe0, 0xa1, 0xe1, 0xa2)) }));
  expect(new TestCentre().sendBytes(both).results).toEqual(["00000-0000-0000"]);
  const reply = new TestCentre().sendBytes(Buffer.from(lf(both.toString("latin1")), "latin1"));
  expect(reply.results).toEqual(["A9002-0000-0000"]);
  expect(reply.exchange.entry.reasons[0]).toContain("EUC-JP and as Shift_JIS");
});

test.each([
  ["UTF-8", "①"],
  ["UTF-8", "髙"],
  ["Shift_JIS", "①"],
  ["Shift_JIS", "ｱ"],
])("in %s, %s stays an error", (encoding, character) => {
  const saved = iconv.encode(text.replace("港", character), encoding);
  expect(new TestCentre().sendBytes(saved).results).toEqual(["S9002-RMKS-0000"]);
});
