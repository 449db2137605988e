code: IAL
name: ACL情報照会
title: Show loading data
area: loading-data
fidelity: described
source: project
summary: Shows the loading data of a booking or of a house.
choices:
  - It is for the registrant, the notified users, the booking's yards, the carrier and its agents at the loading port.
senders: [shipper, forwarder, broker, nvocc, warehouse, carrier, agent, yard]
subject: [carrier, bookingNumber]

items:
  - { include: loadingDataKey, omit: [bookingSuffix] }
  - include: loadingDataChoice

refusal: loadingData

rules:
  notConcerned:
    {
      code: U9001,
      item: bookingNumber,
      text: The data is not for the sender. Ask its registrant to name the sender as notified.,
    }
  loadingDataUnknown: { code: E9001 }
  loadingDataAmbiguous: { code: E9002 }

outputs:
  loadingData: { layout: SZZ726, to: Sender, when: Always }
