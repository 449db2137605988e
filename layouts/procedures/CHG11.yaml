code: CHG11
name: 貨物情報切替登録呼出し
title: Recall sea cargo for a switch to air
area: air
system: air
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Fills in a CHG, from the sea cargo record or from the switch that has been registered.
  ja: 海上の貨物情報または登録済みの切替えから、CHGの入力内容を呼び出します。
choices:
  - en: Cargo comes back with the function 9, and a switch with 5.
    ja: 貨物は処理区分9、登録済みの切替えは処理区分5で返します。
  - en: The weight is turned into kilograms. A value that is too long for its air item is left blank.
    ja: 重量はキログラムに換算します。航空の項目に収まらない値は空欄にします。
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [billNumber]

items:
  - { use: billNumber, required: true }

notice: [billNumber]

rules:
  billUnknown: { code: E9001 }
  notSwitchable: { code: E9002 }
  notInBond: { code: E9003 }
  correctionPending: { code: E9011 }
  transportDeclared:
    code: E9006
    item: billNumber
    text:
      en: The cargo is declared for bonded transport. Switch it once it has arrived, or cancel the transport with SOT.
      ja: 保税運送申告がされている貨物です。到着後に切り替えるか、SOTで運送を取り消してください。
  cargoRemoved: { code: E9007 }
  switchInTransport: { code: E9009 }
  switchBuiltOn: { code: E9010 }
  switchOfAnother: { code: U9001 }
  sendAgain:
    code: W9001
    text:
      en: Nothing is registered or changed yet. Complete the recalled items and send them as CHG.
      ja: まだ登録も変更もされていません。呼び出した内容を完成させ、CHGで送信してください。

outputs:
  recalled: { layout: AZZ021, to: { en: Sender, ja: 入力者 } }
