code: SAS085
name: 積荷目録状況照会情報（B/L番号一覧）
title: Manifest status, B/L list
source: published
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
  - { no: 13, use: count, key: billCount, name: B/L件数, required: true }
  - group: bills
    repeat: 50
    items:
      - { no: 14, use: billNumber }
      - { no: 15, use: operator, required: true }
      - no: 16
        key: landingAndNotice
        name: 仮陸揚識別・事前通知登録有無
        attr: an
        width: 3
        note:
          en: 28 in the first two bytes for temporary landing, and * in the third under an advance notice.
          ja: 仮陸揚なら先頭2バイトに28を、事前通知があれば3バイト目に * を出力します。
      - { no: 17, use: discharged }
      - { no: 18, use: count, key: containerCount, name: コンテナ本数, width: 3 }
      - { no: 19, use: declarationStatus }
      - { no: 20, use: unfiled }
      - { no: 21, use: departureUnreported }
