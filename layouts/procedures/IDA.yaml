code: IDA
name: 輸入申告事項登録
title: Register an import declaration
area: import-clearance
fidelity: supporting
source: project
summary: Registers what cargo sees of an import declaration, and gives it the number that IDC declares.
choices:
  - There are no tariff lines, values, duties or importer. A declaration is for one B/L.
  - The B/L need not be known yet, since IDC checks it.
  - To correct a registration, make another.
senders: [broker, shipper]
subject: [billNumber]

items:
  - { use: importDeclarationKind, key: kind, required: true }
  - { use: billNumber, required: true }
  - { use: bondedArea, name: 通関予定蔵置場コード, required: true }
  - { use: dischargePort, required: true }

notice:
  - { use: importDeclarationNumber, key: declarationNumber }
  - billNumber

rules:
  portNotInJapan: { code: S9101 }
