code: CYD01
name: システム外CY搬入確認（B/L単位）（事前登録）
title: Register a B/L ahead of its carry-in from outside the system
area: discharge
fidelity: supporting
source: project
summary:
  en: Registers one B/L and its containers, or a set of empty containers, for CYE to carry in at the sender's yard.
  ja: CYEで入力者のCYに搬入するために、B/L1件とそのコンテナ、または複数の空コンテナを事前に登録します。
choices:
  - en: Its checks are those of CYB. The transport approval number ties together what one CYE carries in.
    ja: チェックはCYBと同じです。1回のCYEで搬入する範囲は、保税運送承認番号でまとめます。
  - en: It takes empty containers too, since CYB01 is not built.
    ja: CYB01は未対応のため、空コンテナもこの業務で受け付けます。
  - en: A container may be one that waits under the same approval with other B/Ls of the same port call, carrier and kind.
    ja: 寄港、船会社、貨物の種類が同じほかのB/Lを収め、同じ承認番号で搬入を待っているコンテナも、指定できます。
senders: [yard]
subject: [outsideApproval]

items:
  - { use: outsideApproval, required: true }
  - include: outsideVoyage
  - include: outsideBill
    when: { billNumber: filled }
    blankWhen: { billNumber: blank }
    set: { billNumber: { required: false, unique: false } }
  - { use: outsideContainer, key: containers, repeat: 200, min: 1 }

notice: [outsideApproval, billNumber]

rules:
  noBondedArea: { code: U9001 }
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  containerInUse: { code: E9001 }
  billRegistered: { code: E9002 }
  declarationStarted: { code: E9003 }
  billOnManifest: { code: E9004 }
  billFromOutside: { code: E9005 }
  vesselUnknown: { code: E9006 }
  tooManyBillsInContainer: { code: E9007 }
  checkDigit: { code: W9003 }
