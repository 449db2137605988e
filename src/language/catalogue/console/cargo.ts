import type { Mixed, Text } from "../../text.js";

export const referenceText = {
  bill: { en: "B/L", ja: "B/L" },
  awb: { en: "AWB", ja: "AWB" },
  container: { en: "Container", ja: "コンテナ" },
  call: { en: "Vessel call", ja: "寄港" },
  transport: { en: "Bonded transport", ja: "保税運送" },
  declaration: { en: "Declaration", ja: "申告" },
  number: { en: "Number", ja: "番号" },
};

export const finderText = {
  find: { en: "Find", ja: "検索" },
  nothing: { en: "Nothing found", ja: "見つかりませんでした" },
  noNumber: <Part>(text: Part): Mixed<Part> => ({
    en: ["No message has named a number that holds ", text, "."],
    ja: [text, " を含む番号は、どの電文にもありません。"],
  }),
  whatIsFound: {
    en: "Type any part of a B/L, AWB, container, transport, declaration or booking number, or a vessel's code.",
    ja: "B/L、AWB、コンテナ、保税運送申告、輸出入申告、ブッキングの番号や船舶コードを、一部でも入力してください。",
  },
  firstOnly: (count: number): Text => ({
    en: `These are the first ${count}. Type more of the number.`,
    ja: `最初の${count}件を表示しています。番号をもう少し入力してください。`,
  }),
  holding: (text: string): Text => ({ en: `Numbers that hold ${text}`, ja: `${text} を含む番号` }),
  noCargo: { en: "No cargo yet", ja: "貨物はまだありません" },
  getsPage: {
    en: "Each B/L, container and vessel call that a message names gets a page here.",
    ja: "電文に現れたB/L、コンテナ、寄港ごとに、ここにページができます。",
  },
  sendManifest: { en: "Send a manifest entry", ja: "積荷目録情報を登録する" },
  recent: { en: "What the latest messages touched.", ja: "最近の電文に現れた番号です。" },
  calls: { en: "Vessel calls", ja: "寄港" },
  billsAndAwbs: { en: "B/Ls and AWBs", ja: "B/L・AWB" },
  others: { en: "Other numbers", ja: "その他の番号" },
  noRecord: { en: "No record", ja: "登録なし" },
  unrecorded: { en: "The centre has no record of this number", ja: "この番号の登録はセンターにありません" },
  onlyNamed: {
    en: "The messages in the timeline named it, but they were refused, only mentioned it, or removed it.",
    ja: "履歴の電文にこの番号がありますが、エラーになったか、参照しただけか、削除されています。",
  },
  seeTimeline: { en: "See the timeline", ja: "履歴を確認してください" },
  noDetails: {
    en: "This kind of number has no details here. Its messages show what became of it.",
    ja: "この種類の番号には詳細の表示がありません。経過は履歴の電文で確認できます。",
  },
};

export const sectionText = {
  cargo: { en: "Cargo", ja: "貨物" },
  call: { en: "Call", ja: "寄港" },
  container: { en: "Container", ja: "コンテナ" },
  containers: { en: "Containers", ja: "コンテナ" },
  bills: { en: "B/Ls", ja: "B/L" },
  filings: { en: "Advance filings", ja: "出港前報告" },
  filing: { en: "Advance filing", ja: "出港前報告" },
  manifest: { en: "Manifest", ja: "積荷目録" },
  manifestOf: (carrier: string): Text => ({ en: `Manifest of ${carrier}`, ja: `${carrier} の積荷目録` }),
  family: { en: "Masters, houses and splits", ja: "マスター・ハウス・仕分け" },
  marks: { en: "Marks", ja: "許可・差止め等" },
  transports: { en: "Bonded transports", ja: "保税運送" },
  loading: { en: "Loading", ja: "船積" },
  import: { en: "Import air cargo", ja: "輸入航空貨物" },
  export: { en: "Export air cargo", ja: "輸出航空貨物" },
  lists: { en: "Lists", ja: "一覧の切替え" },
  listPages: { en: "Pages of the list", ja: "一覧のページ送り" },
  range: (first: string, last: string, total: string): Text => ({
    en: `${first}–${last} of ${total}`,
    ja: `${total}件中 ${first}–${last}`,
  }),
};

export const timelineText = {
  title: { en: "Timeline", ja: "履歴" },
  pages: { en: "Pages of the timeline", ja: "履歴のページ送り" },
  newest: { en: "Show the newest", ja: "最新を表示" },
  inJournal: { en: "Filter these in the journal", ja: "ジャーナルで絞り込む" },
  from: (user: string): Text => ({ en: `from ${user}`, ja: `入力者 ${user}` }),
  dueFor: (user: string): Text => ({ en: `fell due for ${user}`, ja: `時刻到来（${user}）` }),
};

export const filingText = {
  discrepancies: (count: number): Text => ({
    en: `${count > 1 ? `${count} discrepancies` : "Discrepancy"}`,
    ja: `不一致${count}件`,
  }),
  notice: (code: string): Text => ({ en: `Notice ${code}`, ja: `事前通知 ${code}` }),
  noticeSince: <Part>(notice: Part, time: Part): Mixed<Part> => ({
    en: [notice, ", since ", time, "."],
    ja: [notice, "（", time, " から）。"],
  }),
  onHouse: <Part>(notice: Part, house: Part): Mixed<Part> => ({
    en: [notice, " on the house ", house],
    ja: ["ハウスB/L ", house, " に", notice],
  }),
  housesOnly: { en: "Only its houses have been filed.", ja: "ハウスB/Lだけが報告されています。" },
  changedWith: (time: string, procedure: string): Text => ({
    en: `${time} with ${procedure}`,
    ja: `${time}（${procedure}）`,
  }),
  notReported: { en: "Not reported", ja: "未報告" },
  allFiled: { en: "All filed", ja: "報告完了" },
  incomplete: { en: "Not marked complete", ja: "報告完了の登録なし" },
};

export const discrepancyText = {
  late: { en: "Filed after the deadline", ja: "報告期限超過" },
  housesMissing: { en: "No house is filed", ja: "ハウスB/L未登録" },
  masterMissing: { en: "The master is not filed", ja: "マスターB/L未登録" },
  vesselMismatch: { en: "Master and house differ in their vessel", ja: "マスターとハウスの船舶情報不一致" },
  weightMismatch: { en: "Master and houses differ in weight", ja: "マスターとハウスの重量不一致" },
  unfiled: { en: "No advance filing", ja: "出港前報告未済" },
  departureUnreported: { en: "No departure report", ja: "出港日時報告未済" },
};

export const noticeText = {
  HLD: { en: "hold", ja: "保留" },
  DNL: { en: "do not load", ja: "船積不可" },
  DNU: { en: "do not unload", ja: "船卸不可" },
  SPD: { en: "discharge suspended", ja: "船卸一時停止" },
};

export const linkText = {
  "1": { en: "Separation", ja: "セパレート" },
  "2": { en: "Combination", ja: "コンバイン" },
  "3": { en: "Switch", ja: "スイッチ" },
};
