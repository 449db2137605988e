import type { Text } from "../../text.js";

/** What is said of result-code lists and code tables. */
export const listText = {
  noResultCode: (cell: string): Text => ({
    en: `${cell} is no result code, so the row is left out.`,
    ja: `${cell} は処理結果コードではないため、この行は除きました。`,
  }),
  noProcedure: {
    en: "nothing says which procedure this list is for. Say so with --code, such as --code MFR.",
    ja: "どの業務の処理結果コード一覧か分かりません。--code MFR のように指定してください。",
  },
  noCode: (cell: string): Text => ({
    en: `${cell} is no code of this table, so the row is left out.`,
    ja: `${cell} はこのコード表のコードの形ではないため、この行は除きました。`,
  }),
  badTableName: {
    en: "not a name for a code table. Give one such as ports or bondedAreas.",
    ja: "コード表の名前ではありません。ports、bondedAreas のように指定してください。",
  },
};
