import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText } from "../../src/files/text-file.js";

const file = (text) => `# note\nname: ${text}\n`;

test.each([
  ["utf-8", "東京港", true],
  ["utf-16le", "東京港", true],
  ["utf-16le", "東京港", false],
  ["utf-16be", "東京港", true],
  ["Shift_JIS", "東京港 TEST", false],
  ["Shift_JIS", "港", false],
  ["Shift_JIS", "ABC商事", false],
  ["Shift_JIS", "①髙橋のｺｰﾄﾞ", false],
  ["EUC-JP", "船会社コード", false],
  ["EUC-JP", "項番,項目名,属性,桁", false],
  ["EUC-JP", "東京港", false],
])("%s with CRLF is read: %s, marked: %s", (encoding, text, addBOM) => {
  const bytes = iconv.encode(file(text).replaceAll("\n", "\r\n"), encoding, { addBOM });
  expect(decodeText(bytes, "f")).toBe(file(text));
});

test.each([
  ["cp1251", "Дабу Сулоби"],
  ["cp949", "부산항"],
  ["gbk", "上海港"],
  ["gbk", "東京港"],
  ["cp1252", "MEN’S SHIRTS"],
  ["cp1252", "Société"],
  ["cp1252", "CAFÉ"],
  ["cp1250", "Škoda"],
])("%s is not taken for Japanese: %s", (encoding, text) => {
  expect(() => decodeText(iconv.encode(file(text), encoding), "f")).toThrow(
    /^f:2: its encoding .* Save it as UTF-8\.$/,
  );
});

test.each([
  ["cp1252", "Shipper’s", "Windows-1252"],
  ["gbk", "上海贸易有限公司", "GBK"],
])("the error names the likely cause: %s", (encoding, text, cause) => {
  expect(() => decodeText(iconv.encode(file(text), encoding), "f")).toThrow(cause);
});

test("ISO-2022-JP is read", () => {
  expect(decodeText(Buffer.from(file("\x1b$BEl5~\x1b(B")), "f")).toBe(file("東京"));
});

test("a stray byte does not turn UTF-8 into Shift_JIS", () => {
  const bytes = Buffer.concat([Buffer.from("a: ああ\nb: "), Buffer.from([0xc9])]);
  expect(() => decodeText(bytes, "f")).toThrow(/^f:2: its encoding/);
});

test("parted kana are joined, and the marks of joined files dropped, but nothing else changes", () => {
  expect(decodeText(Buffer.from("\ufeffカ\u3099\n\ufeff\u212b"), "f")).toBe("ガ\n\u212b");
});
