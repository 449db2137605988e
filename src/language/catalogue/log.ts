import type { Text } from "../text.js";

export const logText = {
  scripted: { en: "(scripted)", ja: "（スタブ）" },
  sentTo: (code: string, recipient: string): Text => ({
    en: `${code} to ${recipient}`,
    ja: `${code} を ${recipient} へ`,
  }),
  emailTo: (address: string): Text => ({ en: `e-mail to ${address}`, ja: `Eメールを ${address} へ` }),
  noOutput: { en: "no output", ja: "出力なし" },
  forgiven: (differences: Text): Text => ({ en: `forgiven: ${differences.en}`, ja: `許容した違い: ${differences.ja}` }),
  failedUnits: (count: number): Text => ({ en: `failed units: ${count}`, ja: `内部処理エラー${count}件` }),
};
