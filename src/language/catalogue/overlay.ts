import type { Text } from "../text.js";

/** What is said of a user's folder of layouts. */
export const overlayText = {
  roomForOne: {
    en: "your item table has room for one occurrence of it. Send one, or let it repeat in the table.",
    ja: "お使いの項目表では 1 件分の欄しかありません。1 件にするか、項目表で繰返しにしてください。",
  },
  givenTwice: (key: string): Text => ({
    en: `${key} gives it another value. Make the two the same, or leave one out.`,
    ja: `${key} に別の値が指定されています。同じ値にするか、どちらかを削除してください。`,
  }),
};
