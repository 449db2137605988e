code: CDN01
name: 出港前報告事前通知
title: Place or lift an advance notice
area: advance-filing
fidelity: described
source: project
summary:
  en: Customs places HLD, DNL, DNU or SPD on a B/L, or lifts it. Lifting an SPD that DNC has applied for permits discharge.
  ja: 税関がB/LにHLD、DNL、DNU、SPDの事前通知を登録し、または解除します。DNCで申請済みのSPDを解除すると、船卸許可になります。
choices:
  - en: A B/L has one notice at a time. Placing another replaces it, and only SAS111 is sent for that.
    ja: 1件のB/Lに付く事前通知は同時に1つです。別の通知を登録すると置き換わり、SAS111だけを出力します。
  - en: Any customs user may send it. The notice names the office over the B/L's discharge port.
    ja: 税関の利用者であれば誰でも送信できます。通知には、B/Lの船卸港を管轄する官署を出力します。
  - en: A notice outlives the deletion of its B/L, and can still be lifted.
    ja: 事前通知はB/Lを削除しても残り、その後も解除できます。
  - en: A lifting that has no text of its own repeats the subject and the contact of the notice.
    ja: 解除に文面の入力がなければ、事前通知の件名と連絡先をそのまま使います。
  - en: DNU on a house holds its master from the first such house until the last is lifted.
    ja: ハウスB/LにDNUが付くと、最後のDNUが解除されるまで、そのマスターB/Lも止まります。
  - en: An application for discharge lapses for a B/L whose SPD is replaced by another code.
    ja: SPDが別のコードに置き換わったB/Lでは、船卸許可申請は失効します。
senders: [customs]
subject: [noticeCode, billNumber]

items:
  - use: processType
    values:
      9: { en: place, ja: 登録 }
      1: { en: lift, ja: 解除 }
  - { use: billNumber, required: true }
  - { use: noticeCode, required: true }
  - include: noticeText

notice:
  - processType
  - billNumber
  - noticeCode

rules:
  billUnknown:
    code: E9001
    item: billNumber
    text:
      en: The B/L is not filed, has no house and is on no manifest. Check its number.
      ja: このB/Lは未報告で、ハウスB/Lもなく、積荷目録にもありません。番号を確認してください。
  noNotice:
    code: E9002
    item: billNumber
    text:
      en: No notice was placed on this B/L. Check its number.
      ja: このB/Lに事前通知は登録されていません。番号を確認してください。
  otherNotice:
    code: E9003
    item: noticeCode
    text:
      en: The B/L is under another notice. Send the code that is in force.
      ja: このB/Lには別の事前通知が付いています。現在の事前通知コードを入力してください。

outputs:
  advanceNotice:
    to:
      en: The filer, the notified users, and the submitter or else the registrant of each manifest that lists the B/L
      ja: 報告者、通知先、およびそのB/Lを載せた各積荷目録の提出者（未提出なら登録者）
    when:
      en: A notice is placed. For a master also when its first house gets DNU, or its own notice is lifted while one has DNU
      ja: 事前通知を登録したとき。マスターB/Lには、ハウスB/Lに初めてDNUが付いたときと、DNUのハウスB/Lが残ったまま自身の通知が解除されたときにも出力します
  noticeLifted:
    layout: SAS112
    deferred: true
    to: { en: As for SAS111, ja: SAS111と同じ }
    when:
      en: A notice is lifted. For a master also when the last DNU on its houses ends, unless it has DNU itself
      ja: 事前通知を解除したとき。マスターB/Lには、自身にDNUがない限り、ハウスB/Lの最後のDNUがなくなったときにも出力します
  relatedHouseNotices:
    when:
      en: A notice on a house is placed or lifted
      ja: ハウスB/Lの事前通知を登録または解除したとき
  dischargePermission:
    layout: SAS122
    deferred: true
    to: { en: The applicant, ja: 申請者 }
    when:
      en: An SPD is lifted from a B/L that DNC has applied for
      ja: DNCで申請済みのB/LのSPDを解除したとき
