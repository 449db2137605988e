import type { Text } from "../../text.js";

export const descriptionText = {
  when: (conditions: Text): Text => ({ en: ` when ${conditions.en}`, ja: `${conditions.ja}の場合は` }),
  semicolon: { en: "; ", ja: "；" },
  offset: { en: "+hhmm, -hhmm or 00000", ja: "+hhmm、-hhmm、00000のいずれか" },
  identifier: { en: "left-aligned, no commas", ja: "左詰め、カンマ不可" },
  atLeast: (count: number, when: Text): Text => ({ en: `at least ${count}${when.en}`, ja: `${when.ja}${count}欄以上` }),
  conditional: { en: "if", ja: "条件付き" },
  yes: { en: "yes", ja: "必須" },
  requiredWhen: (when: Text): Text => ({ en: `required${when.en}`, ja: `${when.ja}必須` }),
  blankWhen: (when: Text): Text => ({ en: `blank${when.en}`, ja: `${when.ja}空欄` }),
  decimals: (digits: number): Text => ({ en: `up to ${digits} decimals`, ja: `小数${digits}桁まで` }),
  matches: (pattern: string): Text => ({ en: `matches ${pattern}`, ja: `${pattern} に一致` }),
  table: (name: string): Text => ({ en: `table ${name}`, ja: `コード表 ${name}` }),
  unique: { en: "no value twice", ja: "重複不可" },
  overlaid: { en: "set by your layouts", ja: "お使いのレイアウトによる設定" },
  lacking: (keys: string): Text => ({
    en: `Your table lacks these, which read as blank: ${keys}.`,
    ja: `次の項目はお使いの項目表にないため、空欄として読み取ります: ${keys}`,
  }),
  wider: (key: string, codes: string): Text => ({
    en: `${key} is wider than in ${codes}. A value that one cannot carry gets A0007.`,
    ja: `${key} は ${codes} の同じ項目より桁数が多くなっています。収まらない値は A0007 になります。`,
  }),
};

export const ITEM_HEADINGS: readonly Text[] = [
  { en: "No", ja: "項番" },
  { en: "ID", ja: "項目ID" },
  { en: "Key", ja: "キー" },
  { en: "Name", ja: "項目名" },
  { en: "Attr", ja: "属性" },
  { en: "Width", ja: "桁数" },
  { en: "Repeat", ja: "繰返し" },
  { en: "Required", ja: "入力条件" },
  { en: "Content", ja: "内容" },
];
