code: SAI11
name: 輸入貨物情報訂正呼出し
title: Recall cargo in storage
area: carry-in
fidelity: supporting
source: project
summary:
  en: Gives a cargo record in the items of SAI, to be changed and sent back with a reason.
  ja: 貨物情報をSAIの項目の形で呼び出します。変更し、訂正理由を付けて送り返します。
choices:
  - en: It makes the checks of SAI that need only the B/L number.
    ja: SAIのチェックのうち、B/L番号だけでできるものを行います。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - { use: billNumber, required: true }

refusal: recalled

rules:
  keptByAnother: { code: U9001 }
  billUnknown: { code: E9001 }
  notInStorage: { code: E9002 }
  manualHandling: { code: E9003 }
  onHold: { code: E9004 }
  correctionPending: { code: E9005 }
  accident: { code: E9006 }
  outOfBond: { code: E9007 }

outputs:
  recalled: { layout: SZZ448, when: { en: Always, ja: 常に } }
