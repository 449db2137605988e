code: KAM
name: 貨物移動情報登録
title: Move air cargo within a site
area: air
system: air
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Moves up to twelve AWBs between two places of one licensed site or integrated bonded area, which needs no transport.
  ja: 同一許可の保税蔵置場または総合保税地域の中で、12件までのAWBを移動します。保税運送は要りません。
choices:
  - en: Only its name and purpose are public. The items, the checks and the output are the project's.
    ja: 公開されているのは名称と目的だけです。項目、チェック、出力は本プロジェクト独自のものです。
  - en: The places have the same `site` in the registry, and the manager of either sends it.
    ja: レジストリで `site` が同じ場所の間で行い、どちらかの管理者が送信します。
  - en: Every package that is in no transport moves at once, with no carry-out or carry-in.
    ja: 保税運送の対象になっていない貨物がすべて、搬出や搬入の登録なしで直ちに移動します。
senders: [airline, warehouse, consolidator]
subject: [origin, destination]

items:
  - { use: bondedArea, key: origin, name: 移動元, id: ORGN, required: true }
  - { use: bondedArea, key: destination, name: 移動先, id: DEST, required: true }
  - key: side
    name: 輸出入区分
    id: SIDE
    attr: an
    width: 1
    values: { I: { en: import, ja: 輸入 }, E: { en: export, ja: 輸出 } }
    note: { en: Blank is import., ja: 空欄は輸入です。 }
  - { group: awbs, repeat: 12, min: 1, items: [{ use: awbNumber, required: true, unique: true }] }

rules:
  notManagerOfEither:
    code: U9001
    item: origin
    text:
      en: The sender manages neither place. Let one of their managers send this.
      ja: 入力者はどちらの場所の管理者でもありません。どちらかの管理者から送信してください。
  airGoesNowhere: { code: R9101 }
  otherSite:
    code: R9102
    item: destination
    text:
      en: The places are not of one site. Declare a transport with OLT01, or give both the same `site` in the registry.
      ja: 同一許可の場所ではありません。OLT01で保税運送を申告するか、レジストリで両方に同じ `site` を設定してください。
  awbUnknown: { code: E9001, item: awbs.awbNumber }
  awbNotAtOrigin: { code: E9002 }
  awbFullyDeclared: { code: E9003 }
  awbKeptInPlace:
    code: E9004
    item: awbs.awbNumber
    text:
      en: Customs has held, seized or written off the cargo, or it has been loaded or waits for a correction. Leave it out.
      ja: 税関が差止め、収容、滅却などを登録した貨物か、搭載済みまたは訂正の承認待ちの貨物です。対象から外してください。
  stillOnSeaSide:
    code: E9005
    item: awbs.awbNumber
    text:
      en: The cargo is being switched from the sea. Send CHH and BIL01 first.
      ja: 海上からの切替えの途中です。先にCHHとBIL01を送信してください。

outputs:
  moved: { layout: AZZ022, to: { en: The managers of both places, ja: 両方の場所の管理者 } }
