import type { Text } from "../text.js";

/** Who sends each message of the sample voyage, and why. */
export const demoSteps: Readonly<Record<string, Text>> = {
  AMR: {
    en: "The carrier files its two B/Ls, as customs must know of them 24 hours before the vessel leaves.",
    ja: "船会社が2件のB/Lの出港前報告を行います。出港の24時間前までに税関へ報告する必要があります。",
  },
  AHR: {
    en: "The NVOCC files the two house B/Ls in one container, since the carrier knows only their master.",
    ja: "船会社にはマスターB/Lしか分からないため、NVOCC が2件のハウスB/Lを報告します。",
  },
  IML: {
    en: "The NVOCC checks that customs has both houses.",
    ja: "NVOCC が、ハウスB/Lが2件とも報告されたことを照会します。",
  },
  ATD: {
    en: "The carrier reports the departure, from which the centre tells whether the filings were in time.",
    ja: "船会社が出港日時を報告します。センターはこの日時から、報告が期限内だったかを判定します。",
  },
  MFR: {
    en: "The carrier puts both B/Ls on the manifest for Tokyo. This makes their cargo records.",
    ja: "船会社が2件のB/Lを東京港の積荷目録に登録します。これで貨物情報が作られます。",
  },
  DMF: {
    en: "The carrier submits the manifest to customs. Until then nothing may be discharged.",
    ja: "船会社が積荷目録を税関に提出します。提出するまで船卸はできません。",
  },
  IMI: {
    en: "The carrier checks which B/Ls are on the manifest.",
    ja: "船会社が、積荷目録に載っているB/Lを照会します。",
  },
  NVC01: {
    en: "The NVOCC registers its houses as cargo, so that each can be declared by its own importer.",
    ja: "輸入者ごとに申告できるよう、NVOCC がハウスB/Lを混載貨物として登録します。",
  },
  PKI: {
    en: "The yard confirms the discharge, which brings the containers into its bonded area.",
    ja: "CY が船卸を確認します。コンテナは CY に搬入されます。",
  },
  OLC: {
    en: "The broker declares a bonded transport, as the container leaves the port before any tax is paid.",
    ja: "納税前のコンテナを港から運ぶため、通関業者が保税運送を申告します。",
  },
  CYO: {
    en: "The yard lets the container out, now that the transport is approved.",
    ja: "保税運送が承認されたので、CY がコンテナを搬出します。",
  },
  BIA: {
    en: "The warehouse unpacks it and confirms the carry-in, which sorts the master into its houses.",
    ja: "保税蔵置場が貨物を取り出して搬入を確認します。同時にハウスB/Lへ混載仕分されます。",
  },
  INV: {
    en: "The NVOCC checks that both houses are in.",
    ja: "NVOCC が、ハウスB/Lが2件とも搬入されたことを照会します。",
  },
  IDA: {
    en: "The broker registers the first house for import, and the centre works out its taxes.",
    ja: "通関業者が1件目の輸入申告事項を登録します。センターが税額を計算します。",
  },
  IDC: {
    en: "The broker declares it. No examination is needed and the tax is debited, so the permit comes at once.",
    ja: "通関業者が輸入申告を行います。簡易審査扱いで口座振替も済むため、すぐに輸入許可になります。",
  },
  ZBO: {
    en: "The warehouse hands the permitted house over to its importer.",
    ja: "保税蔵置場が、輸入許可になった貨物を搬出します。",
  },
};

export const demoText = {
  opening: {
    en: "A container goes from Busan to an importer in Tokyo. Each message is a file in the inbox, and each answer one in the outbox.",
    ja: "釜山を出たコンテナの貨物が、東京の輸入者に届くまでをたどります。電文は inbox にファイルで置き、応答は outbox に届きます。",
  },
  wire: {
    en: "On the wire it is a header of 398 bytes, then a line for each item. A dot stands for a space:",
    ja: "実際の電文は、398バイトのヘッダーと、項目ごとの行でできています（「.」は空白です）。",
  },
  mistake: {
    en: "By mistake, the warehouse tries to hand over the second house, which nobody has declared.",
    ja: "保税蔵置場が誤って、まだ申告されていない2件目を搬出しようとします。",
  },
  refused: {
    en: "The centre refuses it. The wire has only the code; the log and the console say why:",
    ja: "センターはエラーを返します。電文に載るのは処理結果コードだけですが、ログとコンソールには理由が出ます。",
  },
  next: {
    en: "To connect a gateway of your own, see docs/connect.md. To look through this voyage at http://127.0.0.1:8080, run:",
    ja: "お手元のゲートウェイをつなぐ手順は docs/ja/connect.md にあります。この流れを http://127.0.0.1:8080 で見るには、次を実行します。",
  },
};
