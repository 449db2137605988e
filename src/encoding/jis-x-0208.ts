import iconv from "iconv-lite";

/** Rows 1 to 8 hold symbols and kana, 16 to 84 the level 1 and 2 kanji. The other rows are vendors' extensions. */
const ROWS = [
  { first: 1, last: 8 },
  { first: 16, last: 84 },
] as const;
const FIRST_LEVEL_TWO_ROW = 48;
const CELLS = 94;
const EUC_BASE = 0xa0;

/** Unicode has two spellings of these characters: JIS's own (left) and that of Windows (right). */
const OTHER_SPELLINGS = {
  "\u301c": "\uff5e",
  "\u2212": "\uff0d",
  "\u2016": "\u2225",
  "\u2014": "\u2015",
  "\u00a2": "\uffe0",
  "\u00a3": "\uffe1",
  "\u00ac": "\uffe2",
};

/** A pair is a character's two EUC-JP bytes, held as a Latin-1 string. Numbers are quicker to look up by. */
interface Repertoire {
  readonly characters: Map<number, string>;
  readonly pairs: Map<number, string>;
}

const numberOf = (pair: string): number => pair.charCodeAt(0) * 0x100 + pair.charCodeAt(1);

let cached: Repertoire | undefined;

/** iconv-lite decodes every pair rightly but does not encode them all back, so we invert its decoder. */
function repertoire(): Repertoire {
  if (cached) return cached;
  const candidates: string[] = [];
  for (const { first, last } of ROWS) {
    for (let row = first; row <= last; row++) {
      for (let cell = 1; cell <= CELLS; cell++) candidates.push(String.fromCharCode(EUC_BASE + row, EUC_BASE + cell));
    }
  }
  const decoded = iconv.decode(Buffer.from(candidates.join("\n"), "latin1"), "euc-jp").split("\n");
  const characters = new Map<number, string>();
  const pairs = new Map<number, string>();
  candidates.forEach((pair, index) => {
    const character = decoded[index] ?? "";
    if (character.length !== 1 || character === "\ufffd") return;
    characters.set(numberOf(pair), character);
    pairs.set(character.charCodeAt(0), pair);
  });
  for (const [spelling, usual] of Object.entries(OTHER_SPELLINGS))
    pairs.set(spelling.charCodeAt(0), pairs.get(usual.charCodeAt(0)) ?? "");
  cached = { characters, pairs };
  return cached;
}

export function characterOfPair(pair: string): string | undefined {
  return pair.length === 2 ? repertoire().characters.get(numberOf(pair)) : undefined;
}

export function pairOfCharacter(character: string): string | undefined {
  return character.length === 1 ? repertoire().pairs.get(character.charCodeAt(0)) : undefined;
}

/** The rarer kanji. */
export function isLevelTwoKanji(character: string): boolean {
  return (pairOfCharacter(character)?.charCodeAt(0) ?? 0) >= EUC_BASE + FIRST_LEVEL_TWO_ROW;
}
