code: SZZ200
name: 輸入申告等控情報
title: Import declaration copy
source: project
class: P
subject: [declarationNumber]
items:
  - { use: importDeclarationNumber, key: declarationNumber }
  - { use: importDeclarationKind, key: kind }
  - { use: user, key: declarant, name: 申告者コード }
  - { use: date, key: declarationDate, name: 申告年月日 }
  - { use: time, key: declarationTime, name: 申告時分 }
  - billNumber
  - bondedArea
  - dischargePort
  - vessel
  - goods
  - packages
  - packageUnit
  - grossWeight
  - weightUnit
