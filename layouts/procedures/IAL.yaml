code: IAL
name: ACL情報照会
title: Show loading data
area: loading-data
fidelity: described
source: project
summary:
  en: Shows the loading data of a booking or of a house.
  ja: ブッキング単位またはハウス単位のACL情報を表示します。
choices:
  - en: It is for the registrant, the notified users, the booking's yards, the carrier and its agents at the loading port.
    ja: 照会できるのは、登録者、通知先、ブッキングのCY、船会社、積出港の船舶代理店です。
senders: [shipper, forwarder, broker, nvocc, warehouse, carrier, agent, yard]
subject: [carrier, bookingNumber]

addedLater: [bookingSuffix, vessel, loadingPort, voyage]
items:
  - { include: loadingDataKey, omit: [bookingSuffix] }
  - include: loadingDataChoice

refusal: loadingData

rules:
  notConcerned:
    code: U9001
    item: bookingNumber
    text:
      en: The data is not for the sender. Ask its registrant to name the sender as notified.
      ja: 入力者はこのACL情報の関係者ではありません。登録者に、通知先への追加を依頼してください。
  loadingDataUnknown: { code: E9001 }
  loadingDataAmbiguous: { code: E9002 }

outputs:
  loadingData: { layout: SZZ726, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
