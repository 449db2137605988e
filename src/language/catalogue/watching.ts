import type { Text } from "../text.js";

export const watchText = {
  option: {
    en: "run again whenever a scenario, the registry or a layout is saved",
    ja: "シナリオ、レジストリ、レイアウトが保存されるたびに再実行します",
  },
  waiting: { en: "Watching for changes. Ctrl-C stops.", ja: "変更を監視しています。Ctrl-C で終了します。" },
  reloaded: (paths: string): Text => ({ en: `Reloaded ${paths}.`, ja: `${paths} を再読み込みしました。` }),
  kept: {
    en: "The saved files are not loaded, and the old registry and layouts stay in use:",
    ja: "保存されたファイルは読み込めませんでした。以前のレジストリとレイアウトを引き続き使います。原因:",
  },
  failed: (cause: Text): Text => ({
    en: `A change may go unnoticed (${cause.en}). Start again after saving, or set CHOKIDAR_USEPOLLING=1.`,
    ja: `変更を検知できないおそれがあります（${cause.ja}）。保存後に起動し直すか、CHOKIDAR_USEPOLLING=1 を設定してください。`,
  }),
};
