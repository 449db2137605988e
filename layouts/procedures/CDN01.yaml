code: CDN01
name: 出港前報告事前通知
title: Place or lift an advance notice
area: advance-filing
fidelity: described
source: project
summary: Customs places HLD, DNL, DNU or SPD on a B/L, or lifts it. Lifting an SPD that DNC has applied for permits discharge.
choices:
  - A B/L has one notice at a time. Placing another replaces it, and only SAS111 is sent for that.
  - Any customs user may send it. The notice names the office over the B/L's discharge port.
  - A notice outlives the deletion of its B/L, and can still be lifted.
  - A lifting that has no text of its own repeats the subject and the contact of the notice.
  - DNU on a house holds its master from the first such house until the last is lifted.
  - An application for discharge lapses for a B/L whose SPD is replaced by another code.
senders: [customs]
subject: [noticeCode, billNumber]

items:
  - { use: processType, values: { 9: place, 1: lift } }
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
    text: The B/L is not filed, has no house and is on no manifest. Check its number.
  noNotice: { code: E9002, item: billNumber, text: No notice was placed on this B/L. Check its number. }
  otherNotice: { code: E9003, item: noticeCode, text: The B/L is under another notice. Send the code that is in force. }

outputs:
  advanceNotice:
    to: The filer, the notified users, and the submitter or else the registrant of each manifest that lists the B/L
    when: A notice is placed. For a master also when its first house gets DNU, or its own notice is lifted while one has DNU
  noticeLifted:
    layout: SAS112
    deferred: true
    to: As for SAS111
    when: A notice is lifted. For a master also when the last DNU on its houses ends, unless it has DNU itself
  relatedHouseNotices: { when: A notice on a house is placed or lifted }
  dischargePermission:
    layout: SAS122
    deferred: true
    to: The applicant
    when: An SPD is lifted from a B/L that DNC has applied for
