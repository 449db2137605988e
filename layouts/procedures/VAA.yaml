code: VAA
name: バンニング情報追加
title: Add cargo to a vanning
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: Adds lots from the vanning place to a vanned container, until CLR submits the loading list.
  ja: CLRで積コンテナリストを提出するまで、バンニング場所にある貨物をバンニング済みのコンテナに追加できます。
choices:
  - en: After CYA the added lots are in the yard at once.
    ja: CYAの後に追加した貨物は、直ちにCYへ搬入済みになります。

items:
  - { use: containerNumber, required: true }
  - { group: cargo, repeat: 100, min: 1, items: [{ use: exportNumber, required: true, unique: true }] }

notice: [containerNumber]

rules:
  otherVanner: { code: U9001 }
  notVanned: { code: E9001 }
  containerLoaded: { code: E9002 }
  containerOnHold: { code: E9003, item: containerNumber }
  tooManyLots:
    code: E9004
    item: cargo.exportNumber
    text:
      en: A container holds at most 100 lots. Van the rest into another, or merge some with CHU.
      ja: 1本のコンテナに登録できる貨物は100件までです。残りを別のコンテナに詰めるか、CHUで仕合せてください。
  exportCargoUnknown: { code: E9005, item: cargo.exportNumber }
  exportCargoElsewhere: { code: E9006, item: cargo.exportNumber }
  onHold: { code: E9007, item: cargo.exportNumber }
  switchedToAir: { code: E9008, item: cargo.exportNumber }
  lotIncomplete: { code: E9010, item: cargo.exportNumber }
  reshipmentNeedsTransport: { code: E9011, item: cargo.exportNumber }
  accident: { code: E9012, item: cargo.exportNumber }
  correctionPending: { code: E9013, item: cargo.exportNumber }
  manualHandling: { code: E9014, item: cargo.exportNumber }

outputs:
  vanningChanged: {}
