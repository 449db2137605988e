import type { Text } from "../text.js";

export const errorText = {
  didYouMean: (word: string): Text => ({ en: `Did you mean "${word}"?`, ja: `"${word}" ではありませんか。` }),
  snapshotMisfit: (name: string, cause: string): Text => ({
    en: `${name}: its data does not fit its schema (${cause}). Take it again.`,
    ja: `${name}: データがスキーマと合いません（${cause}）。もう一度取得してください。`,
  }),
  noTime: (time: string): Text => ({
    en: `${time} is no time. Give a real date and time, year first: 2026-04-01T10:00.`,
    ja: `${time} は日時ではありません。2026-04-01T10:00 のように、実在する日時を年から指定してください。`,
  }),
  noSpan: (span: string): Text => ({
    en: `${span} is no span of time. Give days, hours and minutes: 30m, 2h or 1d12h.`,
    ja: `${span} は時間の長さではありません。30m、2h、1d12h のように、日、時間、分で指定してください。`,
  }),
  snapshotDamaged: (cause: Text): Text => ({
    en: `snapshot: it is damaged, or is no snapshot (${cause.en}). Give the bytes as they were taken.`,
    ja: `snapshot: 壊れているか、スナップショットではありません（${cause.ja}）。取得したままのバイト列を渡してください。`,
  }),
  carrierNeeded: {
    en: "a carrier needs `carrier`. Add it.",
    ja: "船会社には `carrier` が必要です。追加してください。",
  },
  portsNeeded: {
    en: "a port manager needs `ports`, and no other user has them. Correct one of the two.",
    ja: "港湾管理者には `ports` が必要で、ほかの利用者には指定できません。どちらかを訂正してください。",
  },
  noSuchTable: (names: string): Text => ({
    en: `no such table. Use one of ${names}.`,
    ja: `このコード表はありません。${names} のいずれかを指定してください。`,
  }),
  faultUser: (user: string): Text => ({
    en: `user ${user} is not in the registry. Correct it, or leave it out.`,
    ja: `利用者 ${user} はレジストリにありません。訂正するか、指定を外してください。`,
  }),
  faultProcedure: (procedure: string): Text => ({
    en: `procedure ${procedure} is unknown. \`naccs procedures\` lists the codes.`,
    ja: `業務 ${procedure} はありません。\`naccs procedures\` でコードを確認できます。`,
  }),
  somethingElse: { en: "it holds something else", ja: "内容が違います" },
};
