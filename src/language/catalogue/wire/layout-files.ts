import type { Text } from "../../text.js";

export const layoutFileText = {
  keyTwice: {
    en: "two items have this key. Give one another `key`.",
    ja: "同じキーの項目が2つあります。一方に別の `key` を付けてください。",
  },
  needsKey: {
    en: "it needs one of `key`, `use`, `group` and `include`.",
    ja: "`key`、`use`、`group`、`include` のいずれかが必要です。",
  },
  tooDeep: { en: "repetition may be only two levels deep.", ja: "繰返しの入れ子は2段までです。" },
  needsItems: { en: "a group needs `items`.", ja: "グループには `items` が必要です。" },
  needsWidth: { en: "an item needs `name`, `attr` and `width`.", ja: "項目には `name`、`attr`、`width` が必要です。" },
  misnumbered: (no: number, place: number): Text => ({
    en: `it is numbered ${no} but stands at ${place}. Check the order.`,
    ja: `項番は${no}ですが、${place}番目にあります。順序を確認してください。`,
  }),
  decimals: {
    en: "`decimals` needs `attr: n` and room for them.",
    ja: "`decimals` には、`attr: n` と小数部が収まる桁数が必要です。",
  },
  valueTooWide: (value: string, width: number): Text => ({
    en: `the value "${value}" is wider than ${width}.`,
    ja: `値 "${value}" が${width}桁を超えています。`,
  }),
  endlessBlock: { en: "this block contains itself.", ja: "このブロックは自身を含んでいます。" },
  noBlock: {
    en: "no file in common/ defines it. Check its spelling.",
    ja: "common/ のどのファイルにも定義がありません。つづりを確認してください。",
  },
  resultCodeFirst: {
    en: "outputs of class R and M, and no others, start with `resultCode`.",
    ja: "`resultCode` で始まるのは、電文種別RとMの出力情報です。それ以外には置けません。",
  },
  noOutput: (code: string): Text => ({
    en: `outputs/ has no layout "${code}". Add it.`,
    ja: `outputs/ にレイアウト "${code}" がありません。追加してください。`,
  }),
  refusal: { en: "name one of the `outputs`.", ja: "`outputs` のいずれかを指定してください。" },
  noRule: { en: "the procedure has no such rule.", ja: "この業務に、このルールはありません。" },
  needsCode: { en: "a rule needs `code` and `text`.", ja: "ルールには `code` と `text` が必要です。" },
  sourceDisagrees: (code: string, source: string): Text => ({
    en: `${code} and its source "${source}" disagree. Codes from 9001 are the project's; others need \`source\`.`,
    ja: `${code} と出典 "${source}" が合いません。9001以降は本プロジェクトのコードで、それ以外には \`source\` が必要です。`,
  }),
  noItem: (key: string): Text => ({ en: `there is no item "${key}".`, ja: `項目 "${key}" はありません。` }),
  needsId: {
    en: "an input item needs an `id` of two to four characters.",
    ja: "入力項目には2〜4文字の `id` が必要です。",
  },
  strayCondition: (key: string): Text => ({
    en: `its condition names "${key}", which is no item beside or above it.`,
    ja: `条件にある "${key}" は、同じ階層にも上の階層にもありません。`,
  }),
  codeTaken: (code: string, rule: string): Text => ({
    en: `${code} already stands for "${rule}". Choose another.`,
    ja: `${code} はすでに "${rule}" に使われています。別のコードにしてください。`,
  }),
  missing: { en: "missing. Add it.", ja: "定義がありません。追加してください。" },
  definedTwice: {
    en: "another file in common/ defines this too. Rename one.",
    ja: "common/ の別のファイルにも同じ定義があります。一方の名前を変えてください。",
  },
  fileName: (code: string): Text => ({
    en: `name the file ${code}.yaml.`,
    ja: `ファイル名を ${code}.yaml にしてください。`,
  }),
};
