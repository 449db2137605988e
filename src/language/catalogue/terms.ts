import { joined, type Text, textFor } from "../text.js";

export const roleText = {
  customs: { en: "customs", ja: "税関" },
  carrier: { en: "carrier", ja: "船会社" },
  agent: { en: "agent", ja: "船舶代理店" },
  nvocc: { en: "NVOCC", ja: "NVOCC" },
  yard: { en: "yard", ja: "CY" },
  warehouse: { en: "warehouse", ja: "保税蔵置場" },
  broker: { en: "broker", ja: "通関業" },
  forwarder: { en: "forwarder", ja: "海貨業" },
  shipper: { en: "shipper", ja: "輸出入者" },
  shipStores: { en: "ship stores", ja: "機用品業" },
  airline: { en: "airline", ja: "航空会社" },
  consolidator: { en: "consolidator", ja: "混載業" },
  serviceProvider: { en: "service provider", ja: "サービスプロバイダ" },
  portManager: { en: "port manager", ja: "港湾管理者" },
};

export const areaText = {
  "advance-filing": { en: "Advance filing", ja: "出港前報告" },
  air: { en: "Air", ja: "航空貨物" },
  booking: { en: "Booking", ja: "ブッキング" },
  "carry-in": { en: "Carry-in", ja: "搬入" },
  customs: { en: "Customs", ja: "税関" },
  "dangerous-goods": { en: "Dangerous goods", ja: "危険物明細" },
  discharge: { en: "Discharge", ja: "船卸" },
  export: { en: "Export", ja: "輸出貨物" },
  "export-clearance": { en: "Export clearance", ja: "輸出通関" },
  gates: { en: "Gates", ja: "コンテナの搬出入" },
  "house-cargo": { en: "House cargo", ja: "混載貨物" },
  "import-clearance": { en: "Import clearance", ja: "輸入通関" },
  loading: { en: "Loading", ja: "船積" },
  "loading-data": { en: "Loading data", ja: "ACL情報" },
  manifest: { en: "Manifest", ja: "積荷目録" },
  reports: { en: "Reports", ja: "管理資料" },
  splitting: { en: "Splitting", ja: "仕分け" },
  storage: { en: "Storage", ja: "蔵置・搬出" },
  system: { en: "System", ja: "システム共通" },
  transport: { en: "Transport", ja: "保税運送" },
};

const WORDS = {
  ...roleText,
  ...areaText,
  centre: { en: "centre", ja: "センター" },
  sea: { en: "sea", ja: "海上" },
  common: { en: "common", ja: "共通" },
  published: { en: "published", ja: "公開資料" },
  observed: { en: "observed", ja: "実例" },
  project: { en: "project", ja: "独自" },
  user: { en: "user", ja: "お使いのレイアウト" },
  specified: { en: "specified", ja: "仕様書準拠" },
  described: { en: "described", ja: "概要準拠" },
  supporting: { en: "supporting", ja: "補助" },
};

/** A layout's word for a role, area, system, source or fidelity. English shows it as the layout has it. */
export function term(word: string): Text {
  return { en: word, ja: textFor(WORDS, word)?.ja ?? word };
}

export function terms(words: readonly string[]): Text {
  return joined(words.map(term));
}
