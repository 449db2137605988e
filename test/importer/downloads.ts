import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importDownloads } from "../../src/importer/import-downloads.js";
import { asText } from "../../src/language/text.js";
import { scratchFolder } from "../support/cli.js";
import { overlayFolder } from "../support/overlay.js";

/** A folder to import into, as often as a test likes. A file's content is bytes, text or lines. */
export function importer() {
  const out = join(scratchFolder(), "own");
  const read = (path) => readFileSync(join(out, path), "utf8");
  return {
    out,
    read,
    edit: (path, from, to) => writeFileSync(join(out, path), read(path).replace(from, to)),
    async run(files, options = {}) {
      const contents = Object.entries(files).map(([name, content]) => [
        name,
        Array.isArray(content) ? content.join("\n") : content,
      ]);
      const { outcomes, defect } = await importDownloads([overlayFolder(Object.fromEntries(contents))], {
        out,
        ...options,
      });
      const said = (standing) =>
        outcomes
          .filter((one) => one.standing === standing)
          .map(({ text, details = [] }) => [text, ...details].map((line) => asText(line).en).join("\n"));
      return { exact: said("exact"), hand: said("hand"), refused: said("refused"), passed: said("passed"), defect };
    },
  };
}

export const DMF_TABLE = [
  "積荷目録提出（DMF）",
  "項番,項目名,ID,属性,桁",
  "2,船会社コード,SCA,an,4",
  "3,船舶コード,SEN,an,9",
  "4,船卸港コード,DPR,an,5",
  "5,船卸港枝番,EDA,an,1",
  "6,入港年月日,ARD,n,8",
];

/** The sixth generation's list. A row is `code,item,ID,meaning`. */
export const resultList = (procedure, ...rows) => [
  "jobcode,jobname,code,name,id,description,disposition",
  ...rows.map((row) => `${procedure},見本,${row},見本の処置。`),
];
