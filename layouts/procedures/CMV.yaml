code: CMV
name: 出港前報告船舶情報訂正
title: Move filings to another vessel
area: advance-filing
fidelity: described
source: observed
summary:
  en: Files the B/Ls of one sailing, or up to 100 of them, afresh for another sailing, as after a transshipment.
  ja: トランシップの後などに、ある船舶情報のB/Lのすべて、または指定した100件までを、別の船舶情報で再報告します。
choices:
  - en: The order and widths are a third party's. The width of item 2 and the IDs of items 4 to 9 are ours.
    ja: 順序と桁数は第三者の資料によります。項番2の桁数と項番4〜9の項目IDは、本プロジェクトで決めたものです。
  - en: Carriers and agents change ocean B/Ls. NVOCCs change the houses that they filed or are notified of.
    ja: 船会社と船舶代理店はオーシャンB/Lを変更します。NVOCCは、自ら報告したか通知先になっているハウスB/Lを変更します。
  - en: Each B/L keeps its filer, and takes the time of this message as its filing time. Like any new filing, the change
      needs no advance notice.
    ja: 各B/Lの報告者は変わらず、報告日時はこの電文の日時になります。新規の報告と同じく、事前通知は要りません。
  - en: Changing a master or any of its houses clears the completion of the houses.
    ja: マスターB/LかそのハウスB/Lを変更すると、ハウスB/Lの報告完了は取り消されます。
  - en: The new sailing must differ from the old one.
    ja: 変更後の船舶情報は、変更前と異なる必要があります。
  - en: SAS155 lists 100 B/Ls, and is sent as often as it takes to list them all. Its internal procedure code, CMV01, is
      ours.
    ja: SAS155は1通に100件のB/Lを載せ、全件に必要な通数だけ出力します。内部業務コードのCMV01は本プロジェクトで決めたものです。
senders: [carrier, agent, nvocc]
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]

items:
  - { no: 2, key: reserved, name: 予約エリア, id: RSVD, attr: an, width: 1 }
  - { no: 3, use: serviceProvider }
  - use: sailing
    key: previous
    name: 変更前
    id: B
    set:
      vessel: { required: true }
      voyage: { required: true }
      carrier: { required: true }
      loadingPort: { required: true }
  - { no: 9, use: dischargePort, name: 変更前船卸港コード, id: BDPR }
  - { no: 10, use: vessel, required: true }
  - { no: 11, use: vesselName }
  - { no: 12, use: vesselNationality }
  - { no: 13, use: operatorVoyage }
  - { no: 14, use: voyage, required: true }
  - { no: 15, use: carrier, required: true }
  - { no: 16, use: loadingPort, required: true }
  - { no: 17, use: loadingPortName }
  - { no: 18, use: loadingPortSuffix }
  - include: plannedDeparture
  - { no: 23, use: billNumber, key: billNumbers, repeat: 100, unique: true }

notice:
  - include: sailing

rules:
  providerMissing: { code: S9101 }
  providerUnknown: { code: S9102 }
  providerNotTheUsers: { code: S9103 }
  providerPasswordWrong: { code: S9104 }
  providerNotAllowed: { code: S9105 }
  vesselCodeReserved: { code: S9106, clause: item table }
  houseCarrier: { code: S9107 }
  vesselUndescribed: { code: R9101, clause: item table }
  portUnnamed: { code: R9102, clause: item table }
  sailingUnchanged:
    code: R9103
    item: vessel
    text:
      en: The new vessel, voyage, carrier and loading port are the old ones. Correct other items with CMR or CHR.
      ja: 変更後の船舶、航海番号、船会社、船積港が変更前と同じです。ほかの項目はCMRまたはCHRで訂正してください。
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  nothingToChange:
    code: E9001
    item: previous.vessel
    text:
      en: The old sailing has no B/L that the sender may change. Check its items and the discharge port.
      ja: 変更前の船舶情報には、入力者が変更できるB/Lがありません。各項目と船卸港を確認してください。
  notFiled: { code: E9002, item: billNumbers }
  notTheSenders:
    code: E9003
    item: billNumbers
    text:
      en: Carriers and agents change ocean B/Ls, and NVOCCs the houses that they filed or are notified of. Let its filer
        send it.
      ja: 船会社と船舶代理店が変更できるのはオーシャンB/L、NVOCCが変更できるのは自ら報告したか通知先になっているハウスB/Lです。報告者から送信してください。
  filedElsewhere:
    code: E9004
    item: billNumbers
    clause: paper IV-6-7
    text:
      en: The B/L is not filed for the old sailing and discharge port. Send those that it is filed for.
      ja: このB/Lは、変更前の船舶情報と船卸港では報告されていません。報告どおりの内容を入力してください。
  internalProcessing: { code: W9001 }

outputs:
  results:
    layout: SAS155
    deferred: true
    to: { en: The sender, ja: 入力者 }
  filingReport: {}
  discrepancies: {}
  customsDiscrepancies: {}
  advanceNotice: {}
  relatedHouseNotices: {}
