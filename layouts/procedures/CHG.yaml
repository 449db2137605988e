code: CHG
name: 貨物情報切替登録
title: Switch sea cargo to air
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Gives temporarily landed or export cargo in a bonded area an AWB, under which it is to leave by air.
  ja: 保税地域にある仮陸揚貨物または輸出貨物に、航空機で送り出すためのAWBを付けます。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: Its sender can correct or cancel it until a transport is declared or CHH confirms it. A correction may change the AWB number too.
    ja: 保税運送申告またはCHHの前であれば、入力者が訂正や取消しをできます。訂正ではAWB番号も変更できます。
  - en: From then on the cargo moves only under its AWB. It cannot be declared, carried out, vanned, loaded or sorted as a B/L.
    ja: 以後、貨物はAWBでのみ動かせます。B/Lとしての申告、搬出、バンニング、船積、混載仕分はできません。
senders: [airline, broker, shipStores, consolidator, warehouse, yard, nvocc, forwarder]
subject: [billNumber, awbNumber]

addedLater: [processType]
items:
  - include: switchToAir

notice: [billNumber, awbNumber]

rules:
  billUnknown: { code: E9001 }
  notSwitchable: { formerly: [notLeavingJapan], code: E9002 }
  notInBond: { code: E9003 }
  switchedToAir:
    code: E9004
    item: billNumber
    text:
      en: The cargo has an AWB already. Send CHG with the function 5 to correct it.
      ja: この貨物にはすでにAWBがあります。訂正する場合は、処理区分5でCHGを送信してください。
  correctionPending: { code: E9011 }
  transportDeclared:
    code: E9006
    item: billNumber
    text:
      en: The cargo is declared for bonded transport. Switch it once it has arrived, or cancel the transport with SOT.
      ja: 保税運送申告がされている貨物です。到着後に切り替えるか、SOTで運送を取り消してください。
  cargoRemoved: { code: E9007 }
  notSwitched: { code: E9008 }
  switchInTransport: { code: E9009 }
  switchBuiltOn: { code: E9010 }
  switchOfAnother: { code: U9001 }
  awbRegistered: { code: E9005 }
