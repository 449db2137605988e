import { expect, test } from "vitest";
import { convertWireBytes, ENCODINGS } from "../../src/encoding/encodings.js";
import { fromDocument, toDocument } from "../../src/wire/document.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { readInputHeader, readOutputHeader } from "../../src/wire/header.js";
import { writeOutput } from "../../src/wire/output-message.js";
import { layouts } from "../support/test-centre.js";

function outputAbout(key) {
  const addressing = { procedure: "TCC", receivedAt: "202604011000", user: "1ACAR", messageTag: "AFTER" };
  const [bytes] = writeOutput(layouts, layouts.output("CZZ001"), addressing, {}, key);
  return { bytes, frame: readFrames(layouts, bytes)[0] };
}

test("full-width text in a subject is read as it was written", () => {
  const { bytes, frame } = outputAbout("積荷目録 DEMO1");
  expect(readOutputHeader(layouts, frame.header)).toMatchObject({ subject: "積荷目録 DEMO1", messageTag: "AFTER" });
  expect(fromDocument(layouts, toDocument(layouts, frame))).toEqual(bytes);
});

test.each(ENCODINGS)("such a header starts a message in %s", (encoding) => {
  const { bytes } = outputAbout("積荷目録");
  const frames = readFrames(layouts, convertWireBytes(Buffer.concat([bytes, bytes]), encoding));
  expect(frames.map(({ header }) => readOutputHeader(layouts, header).subject)).toEqual(["積荷目録", "積荷目録"]);
});

test("a long key is cut to the subject's 64 bytes, between characters", () => {
  const { frame } = outputAbout(`A${"港".repeat(40)}`);
  expect(readOutputHeader(layouts, frame.header)).toMatchObject({
    subject: `A${"港".repeat(31)}`,
    messageTag: "AFTER",
  });
});

test("a character that straddles two fields spoils both, and shifts nothing", () => {
  const header = readInputHeader(layouts, `  港CC  ${" ".repeat(21)}1ACAR`);
  expect(header).toMatchObject({ control: "  \ufffd", procedure: "\ufffdCC", user: "1ACAR" });
});
