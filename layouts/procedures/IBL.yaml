code: IBL
name: ブッキング一覧照会
title: List the bookings of a vessel
area: booking
fidelity: supporting
source: project
summary: A yard fetches the bookings of a vessel that name it, 50 to a page.
choices:
  - Cancelled bookings are left out. A yard that has turned its booking notices off still gets the list.
senders: [yard]
subject: [vessel, voyage]

items:
  - { use: vessel, required: true }
  - voyage
  - carrier
  - { use: loadingPort, name: 積出港コード }

refusal: list

rules:
  nothingFound:
    code: E9001
    item: vessel
    text: No booking of this vessel names the sender as its yard. Check the items, or leave all but the vessel blank.
  moreData: {}

outputs:
  list: { layout: SZZ611, to: Sender, when: Always }
