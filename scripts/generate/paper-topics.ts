import type { Text } from "../../src/language/text.js";

/** A topic under the paper's own heading, the layouts that implement it, and what is left over. */
type Topic = readonly [heading: string, subject: Text, codes: string, remark?: Text];

const FILING = "出港前報告制度に係る関連業務の見直し";
const GATES = "CY搬出入業務の改善";
const DANGEROUS = "危険物明細書のシステム化";
const BOOKING = "船腹予約業務のシステム化";
const STATISTICS = "港湾統計データの提供方法の変更等";

export const TOPICS: readonly Topic[] = [
  [
    `${FILING} 1–3`,
    { en: "The flows of carriers and NVOCCs", ja: "船会社とNVOCCの業務の流れ" },
    "AMR CMR AHR CHR ATD DMF",
    { en: "The pages are diagrams of these procedures", ja: "これらの業務の流れを示した図です" },
  ],
  [`${FILING} 4`, { en: "Changing the vessel of filings", ja: "出港前報告の船舶情報の変更" }, "CMV"],
  [
    `${FILING} 5`,
    { en: "Houses that follow their master's vessel", ja: "マスターB/Lの船舶情報に準ずるハウスB/L" },
    "AHR CHR",
  ],
  [
    `${FILING} 6`,
    { en: "Lists of discrepancies and of applications for discharge", ja: "不一致と船卸許可申請の一覧" },
    "IMI SAS085",
  ],
  [`${FILING} 7`, { en: "Further items, and type H", ja: "項目の追加と照会区分H" }, "IML"],
  [
    `${FILING} 8–9`,
    { en: "Matching notices to carriers and NVOCCs", ja: "船会社とNVOCCへの照合結果の通知" },
    "SAS135 SAS148",
  ],
  [`${FILING} 10–11`, { en: "The notice of a first house", ja: "最初のハウスB/Lの報告の通知" }, "SAS157"],
  [
    `${FILING} 12–13`,
    { en: "New items, widths and counts", ja: "項目の追加、桁数と件数の変更" },
    "AMR CMR AHR CHR MFR MFI CMF01 CMF02 CMF03 NVC01 IMI INV",
  ],
  [`${FILING} 14`, { en: "The same widths in later procedures", ja: "後続業務での桁数の統一" }, "SAI ICG"],
  [
    "B/L番号入力仕様の見直し 1",
    { en: "B/L numbers of 35 characters", ja: "35桁のB/L番号" },
    "CHJ SHS BIX BIB CYB CYD CYD01 NVC01 NVC02 OLC AHR AMR CHR CMR CMF01 CMF02 MFR IDA CHU SCR SOT IDA01",
    {
      en: "CPC and SWA are only named, and are not simulated",
      ja: "CPCとSWAは名前が挙がっているだけで、シミュレートしていません",
    },
  ],
  [
    "B/L番号入力仕様の見直し 2",
    { en: "Suffixes of a split, and partial take-out", ja: "仕分けの枝番と内取り" },
    "SHS CHJ CHU",
  ],
  [
    "RSS01業務における通知先誤入力への対応",
    { en: "Warnings of a wrong yard", ja: "通知先のCYの誤りに対する注意喚起" },
    "RSS01",
  ],
  ["海上仮陸揚貨物に係る処理の見直し", { en: "When a next port can be added", ja: "次港を登録できる時期" }, "CMF03"],
  [
    "空コンテナの仮陸揚対応",
    { en: "Temporary landing of empty containers", ja: "空コンテナの仮陸揚" },
    "MFR CMF01 CMF02 DMF SZZ104",
  ],
  [
    "B/L番号体系変更時のRSS01業務の実施可能化",
    { en: "Pick-up notices after a split", ja: "仕分後の引取予定の通知" },
    "RSS01 RSS11",
  ],
  ["ACL業務の見直し 1", { en: "Loading data", ja: "ACL情報" }, "ACL01 ACL02 ACL11 ACL12 IAL IAC"],
  [
    "ACL業務の見直し 2",
    { en: "Settlement and Sea Waybills", ja: "決済とSea Waybill" },
    "",
    {
      en: "They are abolished: their procedures get A0001, and ACL lacks their items",
      ja: "廃止されたため、その業務にはA0001を返し、ACL情報にも項目はありません",
    },
  ],
  [
    `${GATES} 1`,
    { en: "Pick-up orders and their answers", ja: "ピックアップオーダーとその回答" },
    "PUR PUH PUA SAT084",
  ],
  [
    `${GATES} 2`,
    {
      en: "Interchange receipts, weight warnings and booking notices",
      ja: "機器受渡証、重量の注意喚起、ブッキングの通知",
    },
    "PCD SAT099 CYH VAH BKR BKC",
  ],
  [
    `${GATES} 2`,
    { en: "The list of bookings (IBL)", ja: "ブッキングの一覧（IBL）" },
    "",
    { en: "The paper drops the change", ja: "この変更は見送られています" },
  ],
  [
    `${GATES} 3`,
    { en: "A pick-up order that BKC voids", ja: "BKCで無効になるピックアップオーダー" },
    "BKC SZZ633 SAT087",
  ],
  [
    `${DANGEROUS} 1–3`,
    { en: "Dangerous goods declarations", ja: "危険物明細" },
    "DDR DDR11 DDC DDC11 DCR DCR11 IDR DLR DLR11",
  ],
  [
    `${DANGEROUS} 4–5`,
    { en: "Their printed forms", ja: "危険物明細の帳票" },
    "DDR DDR01",
    {
      en: "The messages are sent; printing them is the client's work",
      ja: "電文は出力します。印刷はクライアントが行います",
    },
  ],
  [
    `${BOOKING} 1–2`,
    { en: "How space is booked today", ja: "現在の船腹予約の方法" },
    "",
    { en: "It is background, and states no behaviour", ja: "背景の説明で、動作の記述はありません" },
  ],
  [
    `${BOOKING} 3–4`,
    { en: "Booking requests and answers", ja: "船腹予約の申込みと回答" },
    "BRR BRR11 BRA BKR BKC",
    {
      en: "EDIFACT and ebMS are other formats, which are not simulated",
      ja: "EDIFACTとebMSは別の形式のため、シミュレートしていません",
    },
  ],
  [`${BOOKING} 5`, { en: "E-mail", ja: "Eメール" }, "EML EML11 BRR BRR11"],
  [
    `${BOOKING} 6`,
    { en: "Bookings in shipping instructions (SIR)", ja: "船積指図書情報（SIR）でのブッキングの利用" },
    "SIR",
    {
      en: "Our copy has only the heading, so the behaviour is our choice",
      ja: "参照した資料には見出ししかないため、動作は本プロジェクトで決めたものです",
    },
  ],
  [
    `${STATISTICS} 1–2`,
    { en: "Port statistics (K04, K05, K06)", ja: "港湾統計（K04、K05、K06）" },
    "ZRP SZZ754 SZZ755 SZZ756",
  ],
  [
    "業務名称の変更",
    { en: "New names", ja: "新しい業務名" },
    "ACL01 ACL02 ACL11 ACL12 IAL IAC NVC01 NVC02 NVC11 INV CTS",
    { en: "The layouts carry the new names", ja: "レイアウトには新しい業務名を使っています" },
  ],
  [
    "仮陸揚貨物の保税運送（市内運送）における価格入力",
    { en: "Transport kind KK, which needs no value", ja: "価格の要らない運送種別KK" },
    "OLC",
  ],
  ["コンテナ番号のチェック機能の改善", { en: "The ISO 6346 check", ja: "ISO 6346のチェック" }, "VAN VAE VAH"],
  [
    "管理資料「G11」等の変更",
    { en: "Counts in the reports of container lists", ja: "卸コンテナリストと積コンテナリストの管理資料に載せる件数" },
    "ZRP SZZ752 SZZ753",
    {
      en: "The paper drops the voyage number. Its sample is a draft, and the other columns are ours",
      ja: "航海番号の追加は見送られています。資料の見本は案の段階のため、その他の列は本プロジェクトで決めたものです",
    },
  ],
  [
    "保税運送承認番号の複数件入力について",
    { en: "Thirty approval numbers, also in G01 and G02", ja: "30件の承認番号と、G01・G02への出力" },
    "BIB SAI SAI11 BIX BIX11 ICG SZZ750 SZZ751",
  ],
];
