import type { Text } from "../../src/language/text.js";
import type { Layouts } from "../../src/wire/layout/layouts.js";
import { page, table } from "./markdown.js";

import { TOPICS } from "./paper-topics.js";

export function paperTopicsPage(layouts: Layouts): Text {
  const rows = TOPICS.map(([heading, subject, codes, remark = ""]) => {
    const links = codes
      .split(" ")
      .filter(Boolean)
      .map((code) => linkTo(layouts, code));
    return [
      heading,
      subject,
      links.join(", ") || { en: "Nothing to implement", ja: "実装するものはありません" },
      remark,
    ];
  });
  return page(
    { en: "Topics of the design paper", ja: "詳細仕様検討結果との対応" },
    {
      en: "Where each topic of NACCS's paper on sea cargo in its sixth generation (主な詳細仕様検討結果（海上貨物）) is implemented.",
      ja: "第6次NACCSの資料「主な詳細仕様検討結果（海上貨物）」の各項目を、どの業務と出力情報で実装しているかを示します。",
    },
    table(
      [
        { en: "Heading", ja: "見出し" },
        { en: "Topic", ja: "内容" },
        { en: "Implemented in", ja: "実装" },
        { en: "Remark", ja: "備考" },
      ],
      rows,
    ),
  );
}

/** A code without a layout stops the generator, so that the page claims nothing that is gone. */
function linkTo(layouts: Layouts, code: string): string {
  if (layouts.procedure(code)) return `[${code}](procedures/${code}.md)`;
  if (layouts.output(code)) return `[${code}](outputs/${code}.md)`;
  throw new Error(`The topics of the design paper name ${code}, which has no layout`);
}
