code: CMR
name: 出港前報告訂正
title: Add, correct or delete an ocean B/L's filing
area: advance-filing
fidelity: described
source: observed
summary:
  en: Adds a filing as AMR does, corrects one by sending it whole, or deletes one.
  ja: 出港前報告の追加、訂正、削除を行います。追加はAMRと同じです。訂正では全項目を送信します。
choices:
  - en: The input is AMR's. A deletion needs only the lines up to the B/L number.
    ja: 入力項目はAMRと同じです。削除ではB/L番号までの行だけで足ります。
  - en: A correction keeps the filing time, and cannot change the vessel, voyage, carrier or loading port.
    ja: 訂正では報告日時は変わらず、船舶、航海番号、船会社、船積港は変更できません。
  - en: An addition needs no advance notice. A notice outlasts the deletion of its B/L.
    ja: 追加に事前通知は要りません。事前通知はB/Lを削除しても残ります。
senders: [carrier, agent]
subject: [billNumber]

items:
  - include: oceanFiling
    set:
      processType:
        values:
          2: { en: add, ja: 追加 }
          5: { en: correct, ja: 訂正 }
          1: { en: delete, ja: 削除 }

notice: [billNumber, mismatch]

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  transitWithoutDestination: { code: R9103 }
  yenWithDecimals: { code: R9104 }
  billPrefixWrong: { code: R9105, clause: paper IV-6-8 }
  alreadyFiled: { code: E9001 }
  filedAsHouse: { code: E9002 }
  notFiled: { code: E9003 }
  sailingDiffers: { code: E9004 }
  noticeRequired: { code: E9005, clause: customs guidance }

outputs:
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  housesCompleted: {}
  masterStatus:
    when:
      en: A master whose houses are marked complete is added or deleted
      ja: ハウスB/Lが報告完了になっているマスターB/Lを追加または削除したとき
  advanceNotice:
    when:
      en: As for AMR; and when a master is corrected while DNU stands on one of its houses
      ja: AMRと同じ。ハウスB/LにDNUがあるマスターB/Lを訂正したときにも出力します
  relatedHouseNotices: {}
