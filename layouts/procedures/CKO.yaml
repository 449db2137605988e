code: CKO
name: 審査区分変更・検査（運送）指定
title: Change the class of a declaration
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Customs gives an import or export declaration another class, and with class 3 orders an inspection.
  ja: 税関が輸入・輸出申告の審査区分を変更します。区分3は検査の指定になります。
choices:
  - en: The examination starts anew, and ends with CEA or CEE. ZCI sends the cargo to the place of inspection.
    ja: 審査はやり直しになり、CEAまたはCEEで終了します。検査場への運送はZCIで行います。
senders: [customs]
subject: [declarationNumber]

items:
  - { use: clearanceNumber, key: declarationNumber, required: true }
  - key: examinationClass
    name: 審査区分
    id: CLAS
    attr: an
    width: 1
    required: true
    values:
      2: { en: "examination of the papers", ja: "書類審査" }
      3: { en: "inspection", ja: "検査" }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notDecidingOffice: { code: U9001 }
  notLodged: { code: E9002 }
  permittedAlready: { code: E9003 }
  declarationVoid: { code: E9004 }
  taxPaid: {}

outputs:
  importCopy: {}
  importInspection: {}
  exportCopy: {}
  exportInspection: {}
