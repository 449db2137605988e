code: PAE
name: 許可・承認等情報登録（輸出通関）
title: Record the withdrawal of an export declaration
area: export-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs records that a declaration has been withdrawn before its permit. Its cargo is free for another.
  ja: 税関が、許可前の申告の撤回を登録します。貨物は改めて申告できるようになります。
choices:
  - en: Of what the real procedure records, only the withdrawal is built. A withdrawal that is cancelled leaves a registration, which the declarant lodges again with EDC.
    ja: 実際の業務のうち、撤回だけに対応しています。撤回を取り消すと事項登録済みの状態に戻り、申告者がEDCで改めて申告します。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }
  - { use: placeOrLift, key: processType, required: false, note: { en: "Blank is 9.", ja: "空欄は9です。" } }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notDecidingOffice: { code: U9001 }
  notLodged: { code: E9002 }
  permittedAlready: { code: E9003 }
  declarationVoid: { code: E9004 }
  notWithdrawn: { code: E9005 }

outputs:
  recorded:
    layout: SZZ229
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "The withdrawal is recorded", ja: "撤回が登録された場合" }
  undone:
    layout: SZZ219
    to: { en: "The declarant", ja: "申告者" }
    when: { en: "The withdrawal is cancelled", ja: "撤回が取り消された場合" }
