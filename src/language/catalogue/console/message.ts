import type { Mixed, Text } from "../../text.js";

export const messageText = {
  noMessage: {
    en: "The clock started this work, so there is no message.",
    ja: "時刻の到来で起動した処理のため、入力電文はありません。",
  },
  fromClock: { en: "The clock", ja: "時刻の到来" },
  fromOfficer: { en: "The scripted customs officer", ja: "税関職員の自動応答" },
  sent: (count: number): Text => ({ en: `${count} sent`, ja: `${count}件` }),
  resend: { en: "Edit and resend", ja: "編集して再送信" },
  followUp: (code: string): Text => ({ en: `Continue with ${code}`, ja: `この内容で ${code} を作成` }),
  neighbours: { en: "Previous and next", ja: "前後の電文" },
  email: { en: "E-mail", ja: "Eメール" },
  noLayout: { en: "Unknown layout", ja: "レイアウトなし" },
  byLine: (code: string): Text => ({
    en: `${code} has no layout here, so it is shown line by line. \`naccs import\` takes its item table.`,
    ja: `${code} のレイアウトがないため、行ごとに表示しています。項目表は \`naccs import\` で取り込めます。`,
  }),
  earlierTable: (code: string, release: string): Text => ({
    en: `This message was read by the item table of naccs-sim ${release}. \`naccs layout show ${code}\` prints today's.`,
    ja: `この電文は naccs-sim ${release} の項目表で読み取りました。現在の項目表は \`naccs layout show ${code}\` で確認できます。`,
  }),
  nothingSent: { en: "Nothing was sent to anyone.", ja: "出力情報はありません。" },
  bytes: (count: string): Text => ({ en: `${count} bytes`, ja: `${count}バイト` }),
  downloadOutput: (code: string, user: string): Text => ({
    en: `Download ${code} to ${user}`,
    ja: `${user} あての ${code} をダウンロード`,
  }),
  downloadMail: (address: string): Text => ({
    en: `Download the e-mail to ${address}`,
    ja: `${address} あてのEメールをダウンロード`,
  }),
  outputTo: (code: string, user: string): Text => ({ en: `${code} to ${user}`, ja: `${user} あての ${code}` }),
};

export const verdictText = {
  injected: <Part>(fault: Part): Mixed<Part> => ({
    en: ["The fault ", fault, " was injected for this message."],
    ja: ["この電文には障害 ", fault, " が注入されました。"],
  }),
  scripted: {
    en: "This answer is scripted: a stub gave it, and no procedure ran.",
    ja: "この応答はスタブによるものです。業務処理は行われていません。",
  },
  seeControls: { en: "See the controls.", ja: "制御の画面を開く" },
  clause: (clause: string): Text => ({ en: `Specification: ${clause}`, ja: `仕様書 ${clause}` }),
  noSlot: {
    en: "The reply's result code has no slot left for this one",
    ja: "処理結果コードの欄が足りないため、応答には含まれていません",
  },
  unitFailed: <Part>(unit: Part): Mixed<Part> => ({
    en: ["The message was accepted, but its unit ", unit, " failed."],
    ja: ["電文は受け付けられましたが、", unit, " の内部処理がエラーになりました。"],
  }),
  aboutField: <Part>(link: Part): Mixed<Part> => ({
    en: ["It is about ", link, "."],
    ja: [link, " に関するものです。"],
  }),
  headerField: (key: string): Text => ({ en: `the header field ${key}`, ja: `ヘッダーの項目 ${key}` }),
  moreLines: (count: number): Text => ({
    en: `${count} more lines are marked below.`,
    ja: `ほかに${count}行が該当します。下の表に印を付けています。`,
  }),
  line: (line: number): Text => ({ en: `Line ${line}`, ja: `${line}行目` }),
  named: <Part>(line: Part, name: Part, key: Part): Mixed<Part> => ({
    en: [line, ", ", name, " (", key, ")"],
    ja: [line, "の", name, "（", key, "）"],
  }),
  holds: <Part>(place: Part, value: Part): Mixed<Part> => ({
    en: [place, " holds ", value, "."],
    ja: [place, "の値は ", value, " です。"],
  }),
  isBlank: <Part>(place: Part): Mixed<Part> => ({ en: [place, " is blank."], ja: [place, "は空欄です。"] }),
  size: (width: number, kind: Text): Text => ({
    en: `${width} ${width === 1 ? "byte" : "bytes"} of ${kind.en}`,
    ja: `${kind.ja}で${width}バイトまで`,
  }),
  takes: (rules: Text): Text => ({ en: `It takes ${rules.en.replace(/\.$/, "")}.`, ja: `入力条件: ${rules.ja}` }),
};

export const attributeText = {
  n: { en: "digits", ja: "数字" },
  an: { en: "capitals, digits and signs", ja: "英大文字・数字・記号" },
  sn: { en: "half-width text", ja: "半角文字" },
  j: { en: "half-width or Japanese text", ja: "半角文字または日本語" },
};

export const sourceText = {
  published: { en: "NACCS publishes this code", ja: "NACCSの公開資料にあるコードです" },
  observed: { en: "Observed in a third party's software", ja: "第三者のソフトウェアで確認されたコードです" },
  project: {
    en: "This code is naccs-sim's own: the real centre's may differ",
    ja: "naccs-sim 独自のコードです。実際のセンターとは異なる場合があります",
  },
  user: { en: "Set by your layouts", ja: "お使いのレイアウトで設定されたコードです" },
};

export const itemText = {
  heading: { en: "Bytes and items", ja: "バイト列と項目" },
  showBlanks: (count: number): Text => ({ en: `Show blank items (${count})`, ja: `空欄の項目を表示（${count}）` }),
  hideBlanks: (count: number): Text => ({ en: `Hide blank items (${count})`, ja: `空欄の項目を隠す（${count}）` }),
  asText: { en: "Show as text", ja: "文字で表示" },
  asHex: { en: "Show as hex", ja: "16進数で表示" },
  header: { en: "Header", ja: "ヘッダー" },
  firstLine: { en: "line 1", ja: "1行目" },
  line: { en: "Line", ja: "行" },
  byte: { en: "Byte", ja: "位置" },
  raw: { en: "Raw bytes", ja: "バイト列" },
  item: { en: "Item", ja: "項目" },
  value: { en: "Value", ja: "値" },
  beyondHeader: { en: "Beyond the header", ja: "ヘッダーの長さを超えた部分" },
  noItem: { en: "No item in the layout", ja: "レイアウトに該当する項目がありません" },
  notSent: { en: "not sent", ja: "未送信" },
  blank: { en: "blank", ja: "空欄" },
  beyondWidth: { en: "Beyond the item's width", ja: "項目の桁数を超えた部分" },
  illegal: (codePoint: string): Text => ({
    en: `${codePoint} cannot be sent`,
    ja: `${codePoint} は送信できない文字です`,
  }),
};

export const destinationText = {
  Q: { en: "the sender", ja: "入力者" },
  Z: { en: "an earlier sender", ja: "先行業務の入力者" },
  C: { en: "another party", ja: "関係者" },
  K: { en: "the user of a management document", ja: "管理資料の配信先" },
};

export const routeText = {
  spool: { en: "spool", ja: "スプール" },
  http: { en: "HTTP queue", ja: "HTTP のキュー" },
  mailbox: { en: "POP3 mailbox", ja: "POP3 のメールボックス" },
  smtp: { en: "SMTP", ja: "SMTP" },
  email: { en: "e-mail", ja: "Eメール" },
  response: { en: "response", ja: "HTTP の応答" },
  held: { en: "SYG fetches it", ja: "SYG で取り出せます" },
  expired: { en: "Nobody fetched it in time", ja: "保存期間内に取り出されませんでした" },
};

export const deliveryText = {
  delivered: { en: "Delivered", ja: "配信済み" },
  waiting: { en: "Waiting", ja: "配信待ち" },
  held: { en: "Held", ja: "保留中" },
  expired: { en: "Expired", ja: "期限切れ" },
};
