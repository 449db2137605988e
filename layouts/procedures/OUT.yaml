code: OUT
name: 搬出確認登録（一般）
title: Carry permitted air imports out
area: air
system: air
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Lets import cargo that has its permit leave the sender's bonded area.
  ja: 輸入許可済みの航空貨物を、入力者の保税蔵置場から搬出します。
choices:
  - en: Only cargo with a permit or a release is carried out, whole. A carry-out cannot be cancelled.
    ja: 許可または許可前引取承認を受けた貨物の全量搬出だけに対応しています。取消しはできません。
senders: [warehouse, airline]
subject: [awbs.awbNumber]

items:
  - group: awbs
    repeat: 50
    min: 1
    items:
      - { use: awbNumber, required: true, unique: true }

rules:
  noBondedArea: { code: U9001 }
  awbNotHere: { code: E9001, item: awbs.awbNumber }
  awbUnpermitted:
    code: E9002
    item: awbs.awbNumber
    text:
      en: The cargo has no import permit. Clear it with IDA and IDC first.
      ja: この貨物は輸入許可されていません。先にIDAとIDCで通関してください。
  awbHeldAfterPermit:
    code: E9003
    item: awbs.awbNumber
    text:
      en: Customs has stopped this cargo. Wait until it lifts that.
      ja: この貨物は税関に差し止められています。解除を待ってください。
