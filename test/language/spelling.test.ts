import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { filesIn } from "./sources.js";

/** What not to write, and what docs/glossary.md has instead. */
const VARIANTS = [
  [/(?<![経決未返])済(?![みむんまめ])/, "済み"],
  [/取消(?![しさすせ])/, "取消し"],
  [/仕分け[親子]/, "仕分親"],
  [/仕合せ親/, "仕合親"],
  [/船積み/, "船積"],
  [/船卸し[前後やのを]/, "船卸"],
  [/積戻貨物(?!情報登録)/, "積戻し"],
  [/実入(?!り)/, "実入り"],
  [/払い出し[をの]/, "払出し"],
  [/組み合わせ[がをは]/, "組合せ"],
  [/宛(?!管)/, "あて先"],
  [/再送(?!信)/, "再送信"],
  [/(?<![卸積])コンテナリスト/, "卸コンテナリスト"],
  [/開庁時間外/, "閉庁中"],
  [/執務中/, "開庁中"],
  [/日本の港/, "国内の港"],
  [/仕様検討資料/, "詳細仕様検討結果"],
  [/電子メール/, "Eメール"],
  [/内部エラー/, "不具合"],
  [/規則/, "ルール"],
  [/このプロジェクト/, "本プロジェクト"],
  [/デモ(用)?のレジストリ/, "デモ用レジストリ"],
  [/フォルダ(?!ー)/, "フォルダー"],
  [/サーバ(?!ー)/, "サーバー"],
  [/シミュレータ(?!ー)/, "シミュレーター"],
  [/プロバイダー/, "サービスプロバイダ"],
  [/(?<![の自])他の/, "ほかの"],
  [/そのほか/, "その他"],
  [/既に/, "すでに"],
  [/ただちに/, "直ちに"],
  [/構いません/, "かまいません"],
  [/お待ちください/, "待ってください"],
  [/[\d}] [件桁]/, "20件"],
];

const read = (path) => ({ path, text: readFileSync(packagePath(path), "utf8") });

const variantsIn = (text) =>
  VARIANTS.flatMap(([variant, word]) => {
    const at = text.search(variant);
    return at < 0 ? [] : `${text.slice(Math.max(at - 4, 0), at + 8)}: write ${word}`;
  });

test("a variant is found, and the glossary has the word to write instead", () => {
  expect(variantsIn("搬入済です")).toEqual(["搬入済です: write 済み"]);
  expect(variantsIn("搬入済みです")).toEqual([]);
  const glossary = read("docs/glossary.md").text;
  expect(VARIANTS.map(([, word]) => word).filter((word) => !glossary.includes(word))).toEqual([]);
});

test("our Japanese spells each term one way", () => {
  // The names of procedures and items are NACCS's own, so only a layout's sentences count.
  const sentences = filesIn("layouts", /\.yaml$/).map(({ path, text }) => ({
    path,
    text: text.match(/\bja:\s+([>|]-?\n( {4,}.*\n)+|[^}\n]*)/g)?.join("\n") ?? "",
  }));
  const pages = filesIn("docs/ja", /^docs\/ja\/[^/]*\.md$/);
  const messages = [...filesIn("src/language", /\.ts$/), read("scripts/generate/reference-text.ts")];
  const found = [...sentences, ...pages, ...messages, read("README.ja.md")].flatMap(({ path, text }) =>
    variantsIn(text).map((variant) => `${path}: ${variant}`),
  );
  expect(found).toEqual([]);
});
