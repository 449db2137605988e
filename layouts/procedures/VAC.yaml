code: VAC
name: バンニング情報取消し
title: Cancel a vanning
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: Takes the named lots, or all, out of a vanned container. Once it is empty its number is free.
  ja: バンニング済みのコンテナから、指定した貨物または全部の貨物を取り消します。空になったコンテナの番号は再び使えます。
choices:
  - en: A lot is back in the vanning place once the last of the containers that took it from there is cancelled.
    ja: 貨物は、その場所でバンニングしたコンテナがすべて取り消されたときにバンニング場所へ戻ります。
  - en: After CYA some lots can be taken out, but not all. A gate slip stays until CYH cancels it.
    ja: CYAの後は一部の貨物だけを取り消せます。CY搬入票はCYHで取り消すまで残ります。

items:
  - { use: containerNumber, required: true }
  - { group: cargo, repeat: 100, items: [{ use: exportNumber, required: true, unique: true }] }

notice: [containerNumber]

rules:
  otherVanner: { code: U9001 }
  notVanned: { code: E9001 }
  containerLoaded: { code: E9002 }
  containerOnHold: { code: E9003, item: containerNumber }
  containerInYard: { code: E9004 }
  lotNotInContainer:
    code: E9005
    item: cargo.exportNumber
    text:
      en: The container does not hold this cargo. VAA11 shows what it holds.
      ja: この貨物はコンテナに入っていません。入っている貨物はVAA11で確認できます。
  declaredInYard: { code: E9006 }
  onHold: { code: E9007, item: containerNumber }

outputs:
  vanningChanged: {}
