import type { Text } from "../text.js";

export const centreText = {
  earlierTable: (code: string, release: string): Text => ({
    en: `read by the item table of naccs-sim ${release}; \`naccs layout show ${code}\` prints today's`,
    ja: `naccs-sim ${release} の項目表で読み取りました。現在の項目表は \`naccs layout show ${code}\` で確認できます`,
  }),
};
