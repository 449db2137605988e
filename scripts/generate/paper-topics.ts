import type { Text } from "../../src/language/text.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import { page, table } from "./markdown.js";

/** A topic under the paper's own heading, the layouts that implement it, and what is left over. */
type Topic = readonly [heading: string, subject: string, codes: string, remark?: string];

const FILING = "出港前報告制度に係る関連業務の見直し";
const GATES = "CY搬出入業務の改善";
const DANGEROUS = "危険物明細書のシステム化";
const BOOKING = "船腹予約業務のシステム化";
const STATISTICS = "港湾統計データの提供方法の変更等";

const TOPICS: readonly Topic[] = [
  [
    `${FILING} 1–3`,
    "The flows of carriers and NVOCCs",
    "AMR CMR AHR CHR ATD DMF",
    "The pages are diagrams of these procedures",
  ],
  [`${FILING} 4`, "Changing the vessel of filings", "CMV"],
  [`${FILING} 5`, "Houses that follow their master's vessel", "AHR CHR"],
  [`${FILING} 6`, "Lists of discrepancies and of applications for discharge", "IMI SAS085"],
  [`${FILING} 7`, "Further items, and type H", "IML"],
  [`${FILING} 8–9`, "Matching notices to carriers and NVOCCs", "SAS135 SAS148"],
  [`${FILING} 10–11`, "The notice of a first house", "SAS157"],
  [`${FILING} 12–13`, "New items, widths and counts", "AMR CMR AHR CHR MFR MFI CMF01 CMF02 CMF03 NVC01 IMI INV"],
  [`${FILING} 14`, "The same widths in later procedures", "SAI ICG", "ICG has no sections DIT, DCL and FTM"],
  [
    "B/L番号入力仕様の見直し 1",
    "B/L numbers of 35 characters",
    "CHJ SHS BIX BIB CYB CYD CYD01 NVC01 NVC02 OLC AHR AMR CHR CMR CMF01 CMF02 MFR IDA",
    "CHU, CPC, SCR, SOT, IDA01 and SWA are only named, and are not simulated",
  ],
  [
    "B/L番号入力仕様の見直し 2",
    "Suffixes of a split, and partial take-out",
    "SHS CHJ",
    "CHU, which merges export cargo, is not simulated",
  ],
  ["RSS01業務における通知先誤入力への対応", "Warnings of a wrong yard", "RSS01"],
  ["海上仮陸揚貨物に係る処理の見直し", "When a next port can be added", "CMF03"],
  ["空コンテナの仮陸揚対応", "Temporary landing of empty containers", "MFR CMF01 CMF02 DMF SZZ104"],
  ["B/L番号体系変更時のRSS01業務の実施可能化", "Pick-up notices after a split", "RSS01 RSS11"],
  ["ACL業務の見直し 1", "Loading data", "ACL01 ACL02 ACL11 ACL12 IAL IAC"],
  [
    "ACL業務の見直し 2",
    "Settlement and Sea Waybills",
    "",
    "They are abolished: their procedures get A0001, and ACL lacks their items",
  ],
  [`${GATES} 1`, "Pick-up orders and their answers", "PUR PUH PUA SAT084"],
  [`${GATES} 2`, "Interchange receipts, weight warnings and booking notices", "PCD SAT099 CYH VAH BKR BKC"],
  [`${GATES} 2`, "The list of bookings (IBL)", "", "The paper drops the change"],
  [`${GATES} 3`, "A pick-up order that BKC voids", "BKC SZZ633 SAT087"],
  [`${DANGEROUS} 1–3`, "Dangerous goods declarations", "DDR DDR11 DDC DDC11 DCR DCR11 IDR DLR DLR11"],
  [`${DANGEROUS} 4–5`, "Their printed forms", "DDR DDR01", "The messages are sent; printing them is the client's work"],
  [`${BOOKING} 1–2`, "How space is booked today", "", "It is background, and states no behaviour"],
  [
    `${BOOKING} 3–4`,
    "Booking requests and answers",
    "BRR BRR11 BRA BKR BKC",
    "EDIFACT and ebMS are other formats, which are not simulated",
  ],
  [`${BOOKING} 5`, "E-mail", "EML EML11 BRR BRR11"],
  [
    `${BOOKING} 6`,
    "Bookings in shipping instructions (SIR)",
    "",
    "Our copy has only the heading, so no behaviour is known",
  ],
  [
    `${STATISTICS} 1–2`,
    "Port statistics (K04, K05, K06)",
    "ZRP SZZ754 SZZ755 SZZ756",
    "Export declarations are not simulated, so K05 takes its goods codes from ECR",
  ],
  [
    "業務名称の変更",
    "New names",
    "ACL01 ACL02 ACL11 ACL12 IAL IAC NVC01 NVC02 NVC11 INV CTS",
    "The layouts carry the new names",
  ],
  ["仮陸揚貨物の保税運送（市内運送）における価格入力", "Transport kind KK, which needs no value", "OLC"],
  ["コンテナ番号のチェック機能の改善", "The ISO 6346 check", "VAN VAE VAH"],
  [
    "管理資料「G11」等の変更",
    "Counts in the reports of container lists",
    "ZRP SZZ752 SZZ753",
    "The paper drops the voyage number. Its sample is a draft, and the other columns are ours",
  ],
  [
    "保税運送承認番号の複数件入力について",
    "Thirty approval numbers, also in G01 and G02",
    "BIB SAI SAI11 BIX BIX11 ICG SZZ750 SZZ751",
  ],
];

export function paperTopicsPage(layouts: Layouts): Text {
  const rows = TOPICS.map(([heading, subject, codes, remark = ""]) => {
    const links = codes
      .split(" ")
      .filter(Boolean)
      .map((code) => linkTo(layouts, code));
    return [heading, subject, links.join(", ") || "Nothing to implement", remark];
  });
  return page(
    "Topics of the design paper",
    "Where each topic of NACCS's paper on sea cargo in its sixth generation (主な詳細仕様検討結果（海上貨物）) is implemented.",
    table(["Heading", "Topic", "Implemented in", "Remark"], rows),
  );
}

/** A code without a layout stops the generator, so that the page claims nothing that is gone. */
function linkTo(layouts: Layouts, code: string): string {
  if (layouts.procedure(code)) return `[${code}](procedures/${code}.md)`;
  if (layouts.output(code)) return `[${code}](outputs/${code}.md)`;
  throw new Error(`The topics of the design paper name ${code}, which has no layout`);
}
