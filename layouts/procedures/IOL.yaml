code: IOL
name: 保税運送申告照会
title: Inquire into a transport
area: transport
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Shows a bonded transport of sea or air cargo, how far it has come, and when each B/L left and arrived.
  ja: 海上貨物または航空貨物の保税運送について、内容、進み具合、各B/Lの搬出と到着の日時を照会します。
choices:
  - en: Nothing of it is public. The item, the result codes and the outputs are the project's.
    ja: 仕様は公開されていません。項目、処理結果コード、出力は本プロジェクト独自のものです。
  - en: It answers customs, the declarant, the user declared for, and the managers of both ends.
    ja: 照会できるのは、税関、申告者、代理申告の本人、発送地と到着地の管理者です。
senders: [any]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

refusal: shown

rules:
  notAParty:
    code: U9001
    item: transportNumber
    text:
      en: The sender has no part in this transport. Ask its declarant.
      ja: 入力者はこの保税運送の関係者ではありません。申告者に問い合わせてください。
  transportUnknown:
    code: E9001
    text:
      en: No transport has this number. Check it.
      ja: この番号の保税運送はありません。番号を確認してください。

outputs:
  shown:
    layout: SZZ409
    when:
      en: The transport is of sea cargo, and any refusal
      ja: 海上貨物の保税運送のとき、およびエラーのとき
  shownByAir: { layout: AZZ024, when: { en: The transport is of air cargo, ja: 航空貨物の保税運送のとき } }
