import type { Text } from "../../text.js";

export const inspectionText = {
  decode: {
    en: "show any input or output message item by item, even a defective one",
    ja: "入力電文や出力電文を、誤りのあるものも含めて項目ごとに表示します",
  },
  decodeFiles: {
    en: "files of messages, folders of them, or - for standard input",
    ja: "電文のファイル、またはそのフォルダー。- は標準入力です",
  },
  decodeJson: { en: "print the document that `naccs encode` takes", ja: "`naccs encode` に渡せるJSONで表示します" },
  credentialsLacking: (line: number): Text => ({
    en: `line ${line}: the registry lacks this message's credentials, so \`naccs encode\` cannot restore them.`,
    ja: `${line}行目: この電文の利用者とパスワードがレジストリにないため、\`naccs encode\` では復元できません。`,
  }),
  encode: {
    en: "build wire bytes from JSON or YAML, the inverse of `decode --json`",
    ja: "JSONまたはYAMLから電文を作ります。`decode --json` の逆です",
  },
  encodeFile: {
    en: "one message or a list of them, or - for standard input",
    ja: "電文1件またはそのリスト。- は標準入力です",
  },
  encodeOut: { en: "write to this file, not to standard output", ja: "標準出力ではなく、このファイルに書き出します" },
  validate: { en: "make the checks that need no state", ja: "センターの状態によらないチェックを行います" },
  validateFiles: {
    en: "wire, YAML or JSON files, folders of them, or - for standard input",
    ja: "電文、YAML、JSONのファイル、またはそのフォルダー。- は標準入力です",
  },
  onlyForReplay: {
    en: "A replay restores it, but a server refuses it. `naccs decode FILE --json | naccs encode -` writes it out.",
    ja: "replay では復元されますが、サーバーではエラーになります。`naccs decode FILE --json | naccs encode -` で書き戻せます。",
  },
  valid: (file: string): Text => ({ en: `${file}: valid`, ja: `${file}: 問題ありません` }),
  masked: (line: number, key: string, name: string, advice: Text): Text => ({
    en: `line ${line}: ${key} (${name}) is masked. ${advice.en}`,
    ja: `${line}行目: ${key}（${name}）は伏せ字です。${advice.ja}`,
  }),
  stillMasked: (key: string, name: string): Text => ({
    en: `${key} (${name}) is masked, and its user is not in the registry. Write the password out, or name a registry that has the user with --registry.`,
    ja: `${key}（${name}）は伏せ字で、その利用者はレジストリにありません。パスワードを書くか、その利用者があるレジストリを --registry で指定してください。`,
  }),
  standardInput: { en: "standard input", ja: "標準入力" },
  empty: (file: string): Text => ({
    en: `${file}: it is empty. Name a file that holds a message.`,
    ja: `${file}: ファイルが空です。電文のあるファイルを指定してください。`,
  }),
  noHeader: (file: string): Text => ({
    en: `${file}:1: it does not start with a message header. If it is YAML or JSON, run \`naccs encode\` on it first.`,
    ja: `${file}:1: 電文のヘッダーで始まっていません。YAMLやJSONの場合は、先に \`naccs encode\` で電文にしてください。`,
  }),
  titleOf: (code: string, name: string, title: string): Text => ({
    en: `${code} ${name} (${title})`,
    ja: `${code} ${name}`,
  }),
  input: { en: "input", ja: "入力電文" },
  output: { en: "output", ja: "出力電文" },
  unknown: (direction: Text): Text => ({ en: `Unknown ${direction.en}`, ja: `不明な${direction.ja}` }),
  or: { en: " Or: ", ja: "または: " },
  differs: (differences: Text): Text => ({
    en: `Differs from the wire format: ${differences.en}`,
    ja: `電文の形式との違い: ${differences.ja}`,
  }),
  readBy: (release: string): Text => ({
    en: `Read by the item table of naccs-sim ${release}.`,
    ja: `naccs-sim ${release} の項目表で読み取りました。`,
  }),
  wholeLine: { en: "(whole line)", ja: "（行全体）" },
  ended: { en: "(the message ends before this line)", ja: "（電文はこの行の前で終わっています）" },
};

export const MESSAGE_HEADINGS: readonly Text[] = [
  { en: "Line", ja: "行" },
  { en: "No", ja: "項番" },
  { en: "ID", ja: "項目ID" },
  { en: "Key", ja: "キー" },
  { en: "Name", ja: "項目名" },
  { en: "Value", ja: "値" },
];
