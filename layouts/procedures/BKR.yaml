code: BKR
name: ブッキング情報登録
title: Register a booking
area: booking
fidelity: described
source: project
summary:
  en: A carrier registers a booking, and its yards are told. With a request number it accepts that request from BRR.
  ja: 船会社がブッキング情報を登録し、CYに通知します。ブッキング申込番号を入力すると、BRRの申込みを承諾します。
choices:
  - en: Each carrier numbers its own bookings, and the number of a cancelled one is not used again.
    ja: ブッキング番号は船会社ごとに管理します。取り消した番号は再使用できません。
  - en: An agent acts for the carriers that it serves at the loading port, and an NVOCC under its own code.
    ja: 船舶代理店は積出港で受委託関係のある船会社について、NVOCCは自社のコードで登録できます。
  - en: The booking need not agree with the request that it accepts.
    ja: ブッキングの内容は、承諾する申込みと一致していなくてもかまいません。
  - { en: The vessel need not be known yet., ja: 船舶は未登録でもかまいません。 }
senders: [carrier, agent, nvocc]
subject: [carrier, bookingNumber]

items:
  - include: booking

notice:
  - carrier
  - bookingNumber

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  loadingPortAbroad: { code: S9101 }
  loadingYardNotYard: { code: S9102 }
  receiptYardNotYard: { code: S9103 }
  equipmentRepeated: { code: R9101 }
  bookingExists:
    code: E9001
    item: bookingNumber
    text:
      en: The carrier has used this number. Send another, or change the booking with BKC.
      ja: この番号は船会社が使用済みです。別の番号を入力するか、BKCでブッキングを変更してください。
  requestToOtherCarrier: { code: U9003 }
  requestUnknown: { code: E9003 }
  requestCancelled: { code: E9004 }
  requestAnswered: { code: E9005 }

outputs:
  requestAcceptance: { when: { en: A request number is entered, ja: ブッキング申込番号を入力したとき } }
  bookingNotice:
    layout: SZZ600
    to:
      en: The yards of the loading port and of the place of receipt
      ja: 積出港CYと荷受地CY
    when:
      en: "The yard has not set `bookingNotices: false` in the registry"
      ja: "CYがレジストリで `bookingNotices: false` を設定していないとき"
