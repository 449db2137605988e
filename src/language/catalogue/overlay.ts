import type { Text } from "../text.js";

/** What is said of a user's folder of layouts. */
export const overlayText = {
  isAFile: { en: "this is a file. Name its folder.", ja: "これはファイルです。フォルダーを指定してください。" },
  noFolder: {
    en: "no such folder of layouts. Check the path.",
    ja: "レイアウトのフォルダーがありません。パスを確認してください。",
  },
  noCode: {
    en: "it has no `code`. Add that of its layout, or move it to common/ or codes/.",
    ja: "`code` がありません。レイアウトのコードを追加するか、common/ または codes/ に移してください。",
  },
  notALayout: {
    en: "a layout is a .yaml, .yml or .json file. Move it out of the folder. `naccs import` turns NACCS's downloads into a separate folder of layouts.",
    ja: "レイアウトは .yaml、.yml、.json のファイルです。このファイルはフォルダーの外に移してください。ダウンロードしたファイルは、`naccs import` で別のフォルダーに変換できます。",
  },
  describedTwice: (other: string, name: string): Text => ({
    en: `${other} describes ${name} too. Make one file of them.`,
    ja: `${other} も ${name} を定義しています。1つのファイルにまとめてください。`,
  }),
  outputCodeTaken: (outputCode: string, holder: string): Text => ({
    en: `${outputCode} is the output code of ${holder} too. Give one of them another.`,
    ja: `${outputCode} は ${holder} の出力情報コードでもあります。どちらかを変更してください。`,
  }),
  misnamed: (code: string, stem: string): Text => ({
    en: `${code} is not ${stem}, for which the file is named. Correct one of them.`,
    ja: `${code} がファイル名の ${stem} と一致しません。どちらかを訂正してください。`,
  }),
  useOutputCode: {
    en: "Your own code for an output goes in `outputCode`.",
    ja: "独自の出力情報コードは `outputCode` に指定します。",
  },
  commonItemUnfit: {
    en: "items: a layout cannot take this.",
    ja: "items: この設定を適用できないレイアウトがあります。",
  },
  titleIllegal: (name: string, character: string): Text => ({
    en: `the name ${name} heads a column of the CSV, but the wire cannot carry ${character}. Spell it in JIS X 0208.`,
    ja: `項目名 ${name} は CSV の見出しになりますが、${character} は電文で使えません。JIS X 0208 の文字にしてください。`,
  }),
  tableUnknown: (key: string, table: string): Text => ({
    en: `${key} names the table "${table}". Add codes/${table}.yaml.`,
    ja: `${key} が参照するコード表 "${table}" がありません。codes/${table}.yaml を追加してください。`,
  }),
  tableUnused: (table: string, ours: string): Text => ({
    en: `no item uses a table "${table}". Name the file for one of ${ours}, or give an item \`table: ${table}\`.`,
    ja: `コード表 "${table}" を使う項目がありません。ファイル名を ${ours} のいずれかにするか、項目に \`table: ${table}\` を指定してください。`,
  }),
  noLayout: (code: string): Text => ({
    en: `naccs-sim has no layout ${code}. Correct the code, or give its \`items\`.`,
    ja: `naccs-sim にレイアウト ${code} はありません。コードを訂正するか、\`items\` を指定してください。`,
  }),
  tooDeep: { en: "repetition may be only two levels deep.", ja: "繰返しは2段までです。" },
  keyTwice: (key: string): Text => ({
    en: `two entries have the key ${key}. Give one another \`key\` or \`no\`.`,
    ja: `キー ${key} が重複しています。どちらかの \`key\` または \`no\` を変更してください。`,
  }),
  setTwice: (other: string | undefined): Text => ({
    en: `${other} sets this already. Keep one of the two.`,
    ja: `${other} ですでに設定されています。どちらか一方にしてください。`,
  }),
  noCommonItem: {
    en: "no such common item. Give a name from layouts/common/, as in `goods`.",
    ja: "この名前の共通の項目はありません。`goods` のように、layouts/common/ にある名前を指定してください。",
  },
  noSharedRule: {
    en: "no shared rule has this name. `naccs explain` gives a rule's name; a procedure's own go in its file.",
    ja: "この名前の共通のルールはありません。名前は `naccs explain` で確認できます。業務固有のルールは、その業務のファイルに指定してください。",
  },
  noSharedCode: (names: string): Text => ({
    en: `no such name or code. Use one of ${names}.`,
    ja: `この名前またはコードはありません。${names} のいずれかを指定してください。`,
  }),
  noRule: (code: string, names: string): Text => ({
    en: `${code} has no such rule or result code. Use one of its rules (${names || "none"}), a common check, or our code.`,
    ja: `${code} にこのルールまたは処理結果コードはありません。この業務のルール（${names || "なし"}）、共通のチェック、組み込みのコードのいずれかを指定してください。`,
  }),
  decimalsUnfit: {
    en: "it needs `attr: n`, and room for a digit and the point.",
    ja: "小数には `attr: n` と、整数1桁および小数点の分の桁数が必要です。",
  },
  keyUnknown: (key: string | undefined): Text => ({
    en: `"${key}" is no item of this layout. Correct it.`,
    ja: `"${key}" はこのレイアウトの項目ではありません。訂正してください。`,
  }),
  keyUnbound: (key: string): Text => ({
    en: `"${key}" is no item of this layout, or stands twice. \`naccs layout show\` lists the keys; that of an extra item starts with "extra.".`,
    ja: `"${key}" はこのレイアウトの項目ではないか、重複しています。キーは \`naccs layout show\` で確認できます。追加の項目のキーは "extra." で始めます。`,
  }),
  rowIncomplete: {
    en: "it matches no item of ours by key, ID or name, so it needs `name`, `attr` and `width`.",
    ja: "キー、ID、項目名のどれでも組み込みの項目に対応しないため、`name`、`attr`、`width` が必要です。",
  },
  noNotice: (code: string, output: string): Text => ({
    en: `${code} is an inquiry, which has no notice. Lay a file over its outputs, such as ${output}.`,
    ja: `${code} は照会業務のため、処理結果通知がありません。${output} などの出力情報のファイルに指定してください。`,
  }),
  resultCodeFirst: (name: string, width: number): Text => ({
    en: `start the table with ${name} (\`key: resultCode\`), of ${width} bytes or more.`,
    ja: `項目表の先頭は、${width}バイト以上の${name}（\`key: resultCode\`）にしてください。`,
  }),
  roomForOne: {
    en: "your item table has room for one occurrence of it. Send one, or let it repeat in the table.",
    ja: "お使いの項目表では1件分の欄しかありません。1件にするか、項目表で繰返しにしてください。",
  },
  givenTwice: (key: string): Text => ({
    en: `${key} gives it another value. Make the two the same, or leave one out.`,
    ja: `${key} に別の値が指定されています。同じ値にするか、どちらかを削除してください。`,
  }),
};

/** Why the centre needs an item that a user's table lacks. */
export const needText = {
  lacking: (label: string, reasons: Text, key: string, likeliest: string | undefined): Text => ({
    en: `the table lacks ${label}, but ${reasons.en}. Add \`key: ${key}\` to the row that means it${likeliest ? ` (perhaps ${likeliest})` : ""}. If none does, list it under \`lacks\`.`,
    ja: `項目表に ${label} がありませんが、この項目は必要です（${reasons.ja}）。該当する行${likeliest ? `（おそらく「${likeliest}」）` : ""}に \`key: ${key}\` を追加してください。該当する行がなければ \`lacks\` に指定してください。`,
  }),
  rule: (name: string, code: string): Text => ({
    en: `rule ${name} (${code}) needs it`,
    ja: `ルール ${name} の ${code} が参照`,
  }),
  required: { en: "it is a required input", ja: "必須の入力項目" },
  condition: (owner: string): Text => ({ en: `a condition of ${owner} reads it`, ja: `${owner} の条件が参照` }),
  subject: { en: "the subject is made of it", ja: "Subject に使用" },
  paging: { en: "the answer is a list of these", ja: "照会結果の一覧に使用" },
  more: (count: number): Text => ({ en: `and ${count} more`, ja: `ほか${count}件` }),
};

export const overlaySchemaText = {
  decimals: (most: number): Text => ({
    en: `Expected at most ${most} decimals`,
    ja: `小数は${most}桁以内で指定してください`,
  }),
  key: { en: "Expected a key such as consignor.name", ja: "consignor.name のようなキーを指定してください" },
  id: {
    en: "Expected up to four capitals, digits or underscores",
    ja: "英大文字、数字、下線で4文字以内にしてください",
  },
  repeatNeeded: { en: "A list of `items` needs `repeat`", ja: "`items` には `repeat` が必要です" },
  repetition: {
    en: "A repetition has only `repeat`, `items` and `key`",
    ja: "繰返しに指定できるのは `repeat`、`items`、`key` だけです",
  },
  items: { en: "Expected at least one item", ja: "項目を1つ以上指定してください" },
  noticeCode: {
    en: "Expected four to seven capitals, digits or signs",
    ja: "英大文字、数字、記号で4〜7文字にしてください",
  },
  layoutCode: {
    en: "Expected six or seven capitals or digits",
    ja: "英大文字と数字で6文字または7文字にしてください",
  },
  outputCode: { en: "Expected seven capitals, digits or signs", ja: "英大文字、数字、記号で7文字にしてください" },
};
