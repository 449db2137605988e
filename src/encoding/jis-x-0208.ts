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

/** A pair is a character's two EUC-JP bytes, held as a Latin-1 string. */
interface Repertoire {
  readonly characters: Map<string, string>;
  readonly pairs: Map<string, string>;
}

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
  const characters = new Map<string, string>();
  const pairs = new Map<string, string>();
  candidates.forEach((pair, index) => {
    const character = decoded[index] ?? "";
    if (character.length !== 1 || character === "\ufffd") return;
    characters.set(pair, character);
    pairs.set(character, pair);
  });
  for (const [spelling, usual] of Object.entries(OTHER_SPELLINGS)) pairs.set(spelling, pairs.get(usual) ?? "");
  cached = { characters, pairs };
  return cached;
}

export function characterOfPair(pair: string): string | undefined {
  return repertoire().characters.get(pair);
}

export function pairOfCharacter(character: string): string | undefined {
  return repertoire().pairs.get(character);
}

/** The rarer kanji. */
export function isLevelTwoKanji(character: string): boolean {
  return (pairOfCharacter(character)?.charCodeAt(0) ?? 0) >= EUC_BASE + FIRST_LEVEL_TWO_ROW;
}
