code: EDD
name: 輸出申告変更事項呼出し
title: Recall an export declaration for change
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Gives EDA01's items, filled from a lodged declaration.
  ja: 申告済みの内容をもとに、EDA01の入力項目を出力します。
choices:
  - en: The item IDs and the codes under 9000 are published.
    ja: 項目IDと9000未満の処理結果コードは公開されているものです。
senders: [broker, shipper]
codes: { surplus: E0001 }
subject: [declarationNumber]

items:
  - {
      use: exportDeclarationNumber,
      key: declarationNumber,
      required: true,
      codes: { missing: S0001, characters: S0002 },
    }
  - { use: largeOrSmall, id: JYY, codes: { characters: S0003, value: S0004 } }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  notLodger: { code: U9001 }
  noSuchDeclaration: { code: E0002, source: published }
  notLodged: { code: E0003, source: published }
  permittedAlready: { code: E0004, source: published }
  declarationVoid: { code: E0005, source: published }

outputs:
  recalled: { layout: SZZ226 }
