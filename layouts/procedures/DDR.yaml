code: DDR
name: 危険物明細情報登録
title: Declare dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [dangerousGoodsNumber]
summary:
  en: Registers, corrects or cancels a declaration, until it is confirmed or the voyage's cut-off time has come.
  ja: 確認完了または航海の締切日時まで、危険物明細の登録、訂正、取消しを行います。
choices:
  - en: A correction replaces the whole declaration, and answers a request for one. It must be in time for the old voyage and the new.
    ja: 訂正では明細全体を置き換え、訂正依頼への回答になります。訂正前と訂正後の両方の航海で締切前である必要があります。
  - en: The cut-off minute itself is too late.
    ja: 締切時刻ちょうどの送信は受け付けません。

items:
  - include: dangerousGoodsMessage

notice:
  - processType
  - dangerousGoodsNumber

rules:
  notTheDeclarant: { code: U9001 }
  loadingPortAbroad: { code: S9101 }
  dangerousYardNotYard: { code: S9102 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  pastCutOff:
    code: E9003
    text:
      en: The voyage's cut-off time has come. Ask the carrier or the yard to move it with DCR.
      ja: この航海の締切日時を過ぎています。船会社かCYに、DCRでの変更を依頼してください。

outputs:
  declaration:
    layout: SZZ690
    to:
      en: The sender, and the carrier and the yard before and after a correction
      ja: 入力者、船会社、CY（訂正前のあて先を含みます）
    when:
      en: Always, with a page for each UN article in the one message
      ja: 常に（UN品目ごとに1ページで、1電文）
