import type { Text } from "../../text.js";

export const reportCommandText = {
  report: { en: "print a management document as CSV", ja: "管理資料をCSVで表示します" },
  code: { en: "the document", ja: "管理資料の番号" },
  user: { en: "the user whose document it is", ja: "管理資料を受け取る利用者" },
  day: { en: "the day that it covers: 2026-04-01", ja: "対象の日: 2026-04-01" },
  month: { en: "the month that it covers: 2026-04", ja: "対象の月: 2026-04" },
  giveDay: {
    en: "Give a real date, year first: 2026-04-01.",
    ja: "2026-04-01 のように、実在する日付を年から指定してください。",
  },
  giveMonth: { en: "Give a year and month: 2026-04.", ja: "2026-04 のように、年と月を指定してください。" },
  notOwner: (report: string, owner: Text, user: string): Text => ({
    en: `--user: ${report} is for ${owner.en}, which ${user} is not.`,
    ja: `--user: ${report} は${owner.ja}向けです。${user} は該当しません。`,
  }),
  noBondedArea: { en: "the manager of a bonded area", ja: "保税地域の管理者" },
  noPort: { en: "the manager of a port", ja: "港湾管理者" },
  givePeriod: {
    en: "Give the period: --day 2026-04-01 or --month 2026-04.",
    ja: "--day 2026-04-01 または --month 2026-04 で期間を指定してください。",
  },
};
