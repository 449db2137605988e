code: CYC
name: CY搬入情報訂正
title: Correct or cancel a carry-in to the yard
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [yard]
subject: [containerNumber]
summary:
  en: Corrects CYA until CLR submits the loading list. It cancels CYA too, unless cargo in the container was declared for export in that yard.
  ja: CLRで積コンテナリストを提出するまで、CYAの内容を訂正できます。コンテナ内の貨物がそのCYで輸出申告されていなければ、取消しもできます。
choices:
  - en: It serves export containers. A blank time, size or type stays as it is.
    ja: 対象は輸出コンテナです。時刻、サイズ、タイプが空欄の場合は変更しません。
  - en: After a cancellation a full container is on its way to the yard again, and the record of an empty one ends.
    ja: 取り消すと、実入りコンテナはそのCYへ運送中の状態に戻り、空コンテナの情報は終了します。

items:
  - use: processType
    values:
      5: { en: correct, ja: 訂正 }
      1: { en: cancel, ja: 取消し }
  - { use: containerNumber, required: true }
  - { use: carryInDate, required: true, when: { processType: [5] } }
  - carryInTime
  - { use: vessel, name: 積載予定船舶コード }
  - voyage
  - containerSize
  - containerType

notice: [processType, containerNumber]

rules:
  noBondedArea: { code: U9001 }
  carryInNotInPastYear: { code: S9101 }
  vesselUnknown: { code: S9102 }
  notCarriedInHere:
    code: E9001
    item: containerNumber
    text:
      en: No export container of this number lies in the sender's yard. Check its number.
      ja: この番号の輸出コンテナは入力者のCYに蔵置されていません。番号を確認してください。
  containerLoaded: { code: E9002 }
  declaredInYard: { code: E9003 }
  containerOnHold: { code: E9004, item: containerNumber }
  onHold: { code: E9005, item: containerNumber }
