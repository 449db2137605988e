code: IAC
name: ACL情報登録状況照会
title: List the loading data of a voyage
area: loading-data
fidelity: described
source: project
summary: Lists which bookings and houses of a voyage have loading data, 50 to a page.
choices:
  - A sender sees only what IAL would show it.
senders: [shipper, forwarder, broker, nvocc, warehouse, carrier, agent, yard]
subject: [vessel, voyage]

items:
  - { use: carrier, required: true }
  - { use: vessel, required: true }
  - { use: voyage, required: true }

refusal: list

rules:
  nothingFound:
    {
      code: E9001,
      item: voyage,
      text: "The voyage has no loading data for the sender. Check the carrier, vessel and voyage.",
    }
  moreData: {}

outputs:
  list: { layout: SZZ727, to: Sender, when: Always }
