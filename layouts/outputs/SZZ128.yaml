code: SZZ128
name: 積荷目録状況照会情報（B/L番号一覧（事前通知））
title: Manifest status, B/Ls under an advance notice
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - include: manifestHeading
  - { use: manifestBillCount, key: billCount }
  - group: bills
    repeat: 50
    items:
      - billNumber
      - operator
      - noticeCode
      - key: applicationStatus
        name: 船卸許可申請状況
        attr: an
        width: 1
        values:
          1: { en: not applied for, ja: 未申請 }
          2: { en: applied for with DNC, ja: DNCで申請済み }
        note:
          en: Only under SPD. The permission lifts the notice, and the B/L then leaves this list.
          ja: SPDの場合だけ出力します。許可されると事前通知が解除され、B/Lはこの一覧から外れます。
      - { use: dischargeApplicationNumber, key: applicationNumber }
      - discharged
