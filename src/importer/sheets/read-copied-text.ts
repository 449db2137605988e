// Text that was copied from a PDF has lost its empty cells, and breaks its lines anywhere. What is left of each row is
// its number at the start of a line and, after the name, a pair that nothing else looks like: `an 9`, or `M 9` in a guide.
import { type Field, fieldOf, isTitle } from "./headings.js";
import { NONE_MERGED, type Row } from "./sheet.js";

export interface TextLine {
  readonly text: string;
  readonly place: string;
}

interface Word {
  readonly text: string;
  readonly place: string;
  readonly startsLine: boolean;
}

type Unordered = Omit<Row, "order" | "mergedUp">;

const ATTRIBUTE = /^(an|n|sn|j)$/;
const MARK = /^([MCFX○◎△×]|必須|任意)$/;
const WIDTH = /^\d+([(,]\d\)?)?$/;
const NUMBER = /^\d+$/;
const REPEAT = /^(\d+|\*)$/;
const ID = /^[A-Z][A-Z0-9_]{1,3}$/;
/** Headings may be copied with a letter on each line. */
const MAX_HEADING_LINES = 30;
const MAX_HEADING_LENGTH = 200;
const RUN_OF_HEADINGS = /^項番.{0,12}項目名.{0,30}桁/;

/** The rows of the item tables in the text, if it has the headings of one. */
export function readCopiedText(all: readonly TextLine[]): Row[] | undefined {
  const lines = all
    .map(({ text, place }) => ({ text: text.normalize("NFKC").trim(), place }))
    .filter(({ text }) => text !== "");
  const starts = [...lines.keys()].filter((index) => headingsAt(lines, index) !== undefined);
  if (starts.length === 0) return undefined;

  const loose = ({ text, place }: TextLine): Unordered => ({ place, cells: [text], isLoose: true });
  const rows = lines.slice(0, starts[0]).map(loose);
  let due = 1;
  for (const [index, start] of starts.entries()) {
    const page = lines.slice(start, starts[index + 1]);
    const fields = headingsAt(lines, start) ?? new Set();
    const title = page.findIndex(({ text }) => isTitle(text));
    const items = itemRows(wordsOf(page.slice(1)), fields, due);
    due = Number(items.at(-1)?.cells[0] ?? due - 1) + 1;
    const headings = [
      "項番",
      "欄",
      "項目名",
      "ID",
      fields.has("attr") ? "属性" : "",
      "桁",
      "繰1",
      "繰2",
      "形式",
      "条件",
    ];
    rows.push({ place: page[0]?.place ?? "", cells: headings }, ...items);
    if (title >= 0) rows.push(...page.slice(title, title + 2).map(loose));
  }
  return rows.map((row, order) => ({ ...row, order, mergedUp: NONE_MERGED }));
}

function headingsAt(lines: readonly TextLine[], index: number): Set<Field | undefined> | undefined {
  if (!lines[index]?.text.startsWith("項")) return undefined;
  const following = lines.slice(index, index + MAX_HEADING_LINES).map(({ text }) => text);
  const end = following.findIndex((text) => /^\d+\s+\S/.test(text));
  const written = following
    .slice(0, end < 0 ? undefined : end)
    .join(" ")
    .slice(0, MAX_HEADING_LENGTH);
  const run = written.replace(/\s|\(※\d*\)/g, "");
  if (!RUN_OF_HEADINGS.test(run)) return undefined;
  return new Set(run.match(/属性|ID|欄/g)?.map(fieldOf));
}

function wordsOf(lines: readonly TextLine[]): Word[] {
  return lines.flatMap(({ text, place }) =>
    text.split(/\s+/).map((word, index) => ({ text: word, place, startsLine: index === 0 })),
  );
}

function itemRows(words: readonly Word[], fields: ReadonlySet<Field | undefined>, firstDue: number): Unordered[] {
  const lead = fields.has("attr") ? ATTRIBUTE : MARK;
  const spans: { start: number; pair: number }[] = [];
  let [from, due] = [0, firstDue];
  for (const [pair, { text }] of words.entries()) {
    if (!lead.test(text) || !WIDTH.test(words[pair + 1]?.text ?? "")) continue;
    const offset = numberAmong(words.slice(from, pair), due);
    // Without a number the row is still reported, as one whose 項番 is wrong.
    const start =
      offset === undefined ? words.findLastIndex((word, at) => at < pair && word.startsLine) : from + offset;
    if (start < from) continue;
    spans.push({ start, pair });
    [from, due] = [pair + 2, (offset === undefined ? due : Number(words[start]?.text)) + 1];
  }
  const rows = spans.map(({ start, pair }, index) => {
    const texts = (first: number, end?: number): string[] => words.slice(first, end).map(({ text }) => text);
    const cells = cellsOf(texts(start, pair), texts(pair, spans[index + 1]?.start), fields);
    return { place: words[start]?.place ?? "", cells };
  });
  // A last row that has lost its attribute or its width would otherwise pass for a remark.
  const lost = words.findIndex((word, at) => at >= from && word.startsLine && word.text === `${due}`);
  const name = lost < 0 || words[lost + 1]?.startsLine ? undefined : words[lost + 1];
  return name && /^\p{L}/u.test(name.text) ? [...rows, { place: name.place, cells: [`${due}`, "", name.text] }] : rows;
}

/** Remarks may start their lines with numbers too, so the one that is due is preferred, unless a row follows it. */
function numberAmong(words: readonly Word[], due: number): number | undefined {
  const lastOf = (test: (number: number, at: number) => boolean): number | undefined =>
    [...words.keys()].findLast(
      (at) => words[at]?.startsLine && NUMBER.test(words[at].text) && test(Number(words[at].text), at),
    );
  const expected = lastOf((number) => number === due);
  if (expected === undefined) return lastOf(() => true);
  return lastOf((number, at) => number === due + 1 && at > expected + 2 && at < words.length - 1) ?? expected;
}

function cellsOf(
  [no = "", ...naming]: string[],
  [lead = "", width = "", ...rest]: string[],
  fields: ReadonlySet<Field | undefined>,
): string[] {
  const section = fields.has("section") && naming.length > 1 && REPEAT.test(naming[0] ?? "") ? naming.shift() : "";
  const id = fields.has("id") && naming.length > 1 && ID.test(naming.at(-1) ?? "") ? naming.pop() : "";
  const known = [no, section ?? "", naming.join(" "), id ?? ""];
  if (!fields.has("attr")) return [...known, "", width, "", "", rest.join(" "), lead];

  const take = (pattern: RegExp, most = rest.length): string[] => {
    const count = rest.findIndex((word) => !pattern.test(word));
    return rest.splice(0, Math.min(count < 0 ? rest.length : count, most));
  };
  const [outer = "", inner = ""] = take(REPEAT, 2);
  const marks = take(/^[MCFX]$/);
  return [...known, lead, width, outer, inner, rest.join(" "), ...marks];
}
