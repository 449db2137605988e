import type { Text } from "../text.js";

export const CLEARANCE = {
  defaultDuty: (itemCodes: readonly string[], rate: string): Text => ({
    en: `The registry's \`tariff\` does not list ${itemCodes.join(", ")}, so the default rate of ${rate}% applies.`,
    ja: `品目コード ${itemCodes.join("、")} はレジストリの \`tariff\` にないため、既定の税率${rate}%を適用しました。`,
  }),
  formulaIgnored: (formula: string): Text => ({
    en: `The adjustment formula "${formula}" is echoed, but not applied. Only the base amount counts.`,
    ja: `評価補正の補正式 "${formula}" は出力されますが、計算には使われません。基礎額だけを反映します。`,
  }),
  permitHeld: (declarationNumber: string): Text => ({
    en: `The permit for ${declarationNumber} is held by the state or the count of its cargo, which ICG shows. Send COW once that is cleared.`,
    ja: `${declarationNumber} の許可は、貨物の状態または個数（ICGで確認できます）により保留されています。解消後にCOWを送信してください。`,
  }),
};
