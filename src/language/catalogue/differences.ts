import type { Text } from "../text.js";

export const differenceText = {
  noGoldens: {
    en: "It has no golden files. Write them with `naccs replay --update`, and read them.",
    ja: "ゴールデンファイルがありません。`naccs replay --update` で書き出し、内容を確認してください。",
  },
  missing: (file: string): Text => ({
    en: `${file}: missing: this output was not sent.`,
    ja: `${file}: 不足: この出力は送信されませんでした。`,
  }),
  moved: (file: string): Text => ({
    en: `out of order: it was sent as ${file}.`,
    ja: `順序が違います: ${file} として送信されました。`,
  }),
  extra: (file: string): Text => ({
    en: `${file}: extra: this output has no golden file.`,
    ja: `${file}: 余分: この出力にはゴールデンファイルがありません。`,
  }),
  lineEnds: {
    en: "only its line ends differ, as when git converts them. Mark the folder `-text` in .gitattributes, then run --update.",
    ja: "改行だけが違います。gitが変換した可能性があります。.gitattributes でフォルダーに `-text` を指定してから、--update を実行してください。",
  },
  noHeader: {
    en: "it does not start with a message header. Write it again with --update.",
    ja: "電文のヘッダーで始まっていません。--update で書き直してください。",
  },
  notWireBytes: (form: Text): Text => ({
    en: `its items are the same, but it is not wire bytes (${form.en}).`,
    ja: `項目は同じですが、電文のバイト列と一致しません（${form.ja}）。`,
  }),
  lineDiffers: (line: number): Text => ({ en: `line ${line} differs`, ja: `${line}行目が違います` }),
  size: (size: number, due: number): Text => ({
    en: `${size} bytes, not ${due}`,
    ja: `${due}バイトのはずが${size}バイト`,
  }),
  differs: (place: Text, expected: Text, actual: Text): Text => ({
    en: `${place.en}: expected ${expected.en}, actual ${actual.en}`,
    ja: `${place.ja}: 期待値 ${expected.ja}、実際 ${actual.ja}`,
  }),
  occurrence: (position: string): Text => ({ en: `occurrence ${position}`, ja: `${position}欄目` }),
  absent: { en: "absent", ja: "なし" },
  diff: { en: "compare two messages item by item", ja: "2つの電文を項目ごとに比べます" },
  one: { en: "a wire, YAML or JSON file, or - for standard input", ja: "電文、YAML、JSONのファイル。- は標準入力です" },
  other: { en: "the other", ja: "比べる相手のファイル" },
  ignore: {
    en: "pass over an item, such as header.receivedAt; may be repeated",
    ja: "header.receivedAt などの項目を比べません。複数回指定できます",
  },
  json: { en: "print the differences as JSON", ja: "違いをJSONで表示します" },
  same: { en: "The items are the same.", ja: "項目はすべて同じです。" },
  message: (number: number): Text => ({ en: `message ${number}`, ja: `${number}件目の電文` }),
  noSuchKey: (key: string): Text => ({
    en: `--ignore ${key}: these messages have no such item. Give a key as \`naccs diff\` prints it.`,
    ja: `--ignore ${key}: これらの電文にこの項目はありません。\`naccs diff\` が表示するキーを指定してください。`,
  }),
};
