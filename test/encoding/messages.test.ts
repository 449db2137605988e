import Encoding from "encoding-japanese";
import iconv from "iconv-lite";
import { expect, onTestFinished, test } from "vitest";
import { decodeEucJp } from "../../src/encoding/encodings.js";
import { Log } from "../../src/transports/log.js";
import { listenSmtp } from "../../src/transports/mail/smtp-in.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { olc } from "../support/messages/transport.js";
import { dialSmtp } from "../support/smtp.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";

const BLANK = "@".repeat(40);

/** An OLC, whose remarks may be Japanese, as a program in another encoding would write it. */
function written(text, encoding) {
  const wire = decodeEucJp(message("1ABRK", "OLC", olc({ remarks: BLANK })));
  const width = iconv.encode(text, encoding === "ISO-2022-JP" ? "EUC-JP" : encoding).length;
  const whole = wire.replace(BLANK, text + " ".repeat(BLANK.length - width));
  if (encoding !== "ISO-2022-JP") return iconv.encode(whole, encoding);
  return Buffer.from(Encoding.convert(iconv.encode(whole, "EUC-JP"), "JIS", "EUCJP"));
}

const textOf = ({ body }) => body.map((line) => line.trim());

test.each([
  ["ISO-2022-JP", "搬入を確認しました"],
  ["Shift_JIS", "東京港"],
  ["Shift_JIS", "ABC商事"],
  ["EUC-JP", "東京港"],
  ["EUC-JP", "渡邊"],
  ["EUC-JP", "齋藤鐵工所"],
])("%s is read: %s", (encoding, text) => {
  const [frame] = readFrames(layouts, written(text, encoding));
  expect(frame.defect).toBeUndefined();
  expect(textOf(frame)).toContain(text);
  expect(frame.forgiven).toHaveLength(encoding === "EUC-JP" ? 0 : 1);
});

test.each([
  ["Windows-1252", "Shipper’s"],
  ["Windows-1252", "Cafés"],
  ["GBK", "上海贸易有限公司"],
])("%s is refused by name: %s", (encoding, text) => {
  const { entry } = new TestCentre().sendBytes(written(text, encoding)).exchange;
  expect(entry.accepted).toBe(false);
  expect(entry.reasons.join()).toContain(encoding);
});

test.each([
  ["iso-2022-jp", "ISO-2022-JP", "搬入を確認"],
  // Alone, these bytes could as well be Windows-1252.
  ["Shift_JIS", "Shift_JIS", "A痴"],
  ["windows-1252", "Windows-1252", "Shipper’s"],
  // Mail libraries name their default over any bytes.
  ["us-ascii", "EUC-JP", "搬入を確認"],
  ["iso-8859-1", "EUC-JP", "搬入を確認"],
])("a mail that declares %s over %s holds %s", async (charset, encoding, text) => {
  const { centre } = new TestCentre();
  const { port, close } = await listenSmtp({ centre, log: new Log(() => {}), host: "127.0.0.1", port: 0 });
  onTestFinished(close);
  const client = await dialSmtp(port);
  const headers = `Content-Type: text/plain;\r\n charset="${charset}"\r\n\r\n`;
  expect(await client.mail(written(text, encoding), headers)).toMatch(/^250 Committed: /);
  expect(JSON.stringify(centre.store.journal.get({ id: 1 }).message)).toContain(text);
});
