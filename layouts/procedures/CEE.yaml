code: CEE
name: 輸出申告審査終了
title: End the examination of an export
area: export-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs ends the examination or inspection of a declaration, or of a change to its permit.
  ja: 税関が、申告または許可内容変更申請の審査・検査の終了を登録します。
choices:
  - en: A declaration that was made before the carry-in is permitted by 1CE.
    ja: 搬入前申告は、1CEの時点で許可されます。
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
  examinationEnded: { code: E9003 }
  declarationVoid: { code: E9004 }

outputs:
  exportPermitNotice: {}
  permittedExport: {}
  permitChanged: {}
