import Encoding from "encoding-japanese";
import { expect, test } from "vitest";
import { decodeIso2022Jp } from "../../src/encoding/iso-2022-jp.js";
import { characterOfPair, pairOfCharacter } from "../../src/encoding/jis-x-0208.js";

const BYTES = Array.from({ length: 94 }, (_, index) => 0xa1 + index);
const PAIRS = BYTES.flatMap((row) => BYTES.map((cell) => String.fromCharCode(row, cell)));
const LEGAL = PAIRS.filter(characterOfPair);
const convert = (pair, to) => Buffer.from(Encoding.convert(Buffer.from(pair, "latin1"), to, "EUCJP"));

test("our table has the standard's 6,879 characters, and a second library agrees on each", () => {
  expect(LEGAL).toHaveLength(6879);
  expect(LEGAL.filter((pair) => pairOfCharacter(convert(pair, "UTF8").toString()) !== pair)).toEqual([]);
});

test("each is the same character in ISO-2022-JP", () => {
  expect(decodeIso2022Jp(convert(LEGAL.join(""), "JIS"))).toBe(LEGAL.map(characterOfPair).join(""));
});
