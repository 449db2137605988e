code: IDB
name: 輸入申告事項呼出し
title: Recall an import registration
area: import-clearance
airToo: true
fidelity: described
source: project
since: 0.2.0
summary:
  en: Gives IDA's items, filled from a registration, a common number or a cargo record.
  ja: 登録済みの事項、共通管理番号、または貨物情報をもとに、IDAの入力項目を出力します。
choices:
  - en: Electronic invoices are not simulated. The kind chooses the output; blank is that of the registration, or C.
    ja: 電子インボイスには対応していません。出力は申告等種別で決まり、空欄の場合は登録済みの種別またはCです。
  - en: By sea the arrival date is left blank, for IDC to fill.
    ja: 海上では入港年月日を出力しません（IDCが補完します）。
senders: [broker, shipper]
subject: [declarationNumber, billNumber]

items:
  - { use: clearanceNumber, key: declarationNumber }
  - { use: importKind, key: kind }
  - { use: billNumber, name: B/L番号／AWB番号, required: true, when: { declarationNumber: blank, commonNumber: blank } }
  - { key: commonNumber, name: 共通管理番号, id: KNO, attr: an, width: 10 }

notice:
  - { use: clearanceNumber, key: declarationNumber }

rules:
  noSuchDeclaration: { code: E9001 }
  notRegistrant: { code: U9001 }
  lodgedAlready: { code: E9002 }
  noCargoToDeclare: { item: billNumber }
  notImportCargo: { code: E9005, item: billNumber }
  commonNumberLapsed: { code: S0750, source: published }

outputs:
  import: { layout: SAD419, when: { en: "Kind C, F, Y, T, V", ja: "種別C、F、Y、T、V" } }
  release: { layout: SAD420, when: { en: "Kind H, N", ja: "種別H、N" } }
  releaseAndSpecial: { layout: SAD421, when: { en: "Kind J, P", ja: "種別J、P" } }
  outOfStorage: { layout: SAD422, when: { en: "Kind K, D, U, L, B, E", ja: "種別K、D、U、L、B、E" } }
  storage: { layout: SAD423, when: { en: "Kind S, M, A, G", ja: "種別S、M、A、G" } }
  releaseOutOfStorage: { layout: SAD625, when: { en: "Kind R", ja: "種別R" } }
