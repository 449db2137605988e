code: SZZ207
otherCodes: { AZZ2070: project }
name: 輸入申告等一覧照会情報
title: List of import declarations
source: project
class: M
subject: [day]
items:
  - resultCode
  - { use: date, key: day, name: 照会対象年月日 }
  - group: declarations
    repeat: 200
    items:
      - { use: clearanceNumber, key: declarationNumber }
      - { use: clearanceState, key: state }
      - { use: importKind, key: kind }
      - examinationClass
      - { use: user, key: declarant, name: 代理人コード }
      - { key: traderName, name: 輸入者名, attr: an, width: 70 }
      - billNumber
      - bondedArea
      - { use: yen, key: taxTotal, name: 納税額合計 }
      - { use: date, key: permitDate, name: 許可年月日 }
