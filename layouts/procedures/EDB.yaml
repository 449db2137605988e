code: EDB
name: 輸出申告事項呼出し
title: Recall an export registration
area: export-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Gives EDA's items, filled from a registration or a cargo record.
  ja: 登録済みの事項または貨物情報をもとに、EDAの入力項目を出力します。
choices:
  - en: The item IDs and the codes under 9000 are published. By air, the AWB goes in the place of the export control number.
    ja: 項目IDと9000未満の処理結果コードは公開されているものです。航空では、輸出管理番号の欄にAWB番号を入力します。
  - en: Electronic invoices are not simulated, so that number is only echoed.
    ja: 電子インボイスには対応していないため、その番号はそのまま出力するだけです。
senders: [broker, shipper]
codes: { surplus: E0001 }
subject: [declarationNumber, exportNumber]

items:
  - { use: exportDeclarationNumber, key: declarationNumber, codes: { characters: S0001 } }
  - { use: exportNumber, required: true, when: { declarationNumber: blank }, codes: { characters: S0002 } }
  - { key: electronicInvoice, name: 電子インボイス受付番号, id: IVU, attr: an, width: 10, codes: { characters: S0003 } }
  - { use: largeOrSmall, id: JYY, codes: { characters: S0004 } }

notice:
  - { use: exportDeclarationNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U0003, source: published }
  notOwnRegistration:
    code: U0004
    source: published
    item: declarationNumber
    text:
      en: Another user has registered this declaration. Let that user send it.
      ja: この申告は別の利用者が登録しています。その利用者から送信してください。
  lodgedAlready: { code: E9002 }
  noCargoToExport: { item: exportNumber }

outputs:
  large: { layout: SAE400, when: { en: "Large", ja: "大額" } }
  small: { layout: SAE401, when: { en: "Small", ja: "少額" } }
  largeExhibits: { layout: SAE404, when: { en: "Large, of kind G", ja: "種別Gの大額" } }
  smallExhibits: { layout: SAE405, when: { en: "Small, of kind G", ja: "種別Gの少額" } }
