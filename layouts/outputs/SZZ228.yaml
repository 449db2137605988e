code: SZZ228
otherCodes: { AZZ2280: project }
name: 輸出許可内容変更申請事項登録情報
title: Export permit recalled for change
source: project
class: C
subject: [declarationNumber]
items:
  - { use: exportDeclarationNumber, key: declarationNumber }
  - include: permitChange
  - include: exportParticulars
