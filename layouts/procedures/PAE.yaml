code: PAE
name: 許可・承認等情報登録（輸出通関）
title: Record the withdrawal of an export declaration
area: export-clearance
airToo: true
fidelity: supporting
source: project
summary:
  en: Customs records that a declaration has been withdrawn before its permit. Its cargo is free for another.
  ja: 税関が、許可前の申告の撤回を登録します。貨物は改めて申告できるようになります。
choices:
  - en: Of what the real procedure records, only the withdrawal is built. It cannot be cancelled.
    ja: 実際の業務のうち、撤回だけに対応しています。取消しはできません。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, required: true }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notDecidingOffice: { code: U9001 }
  notLodged: { code: E9002 }
  permittedAlready: { code: E9003 }
  declarationVoid: { code: E9004 }
