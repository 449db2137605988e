code: IAR
name: 出港前報告照会
title: Inquire into an advance filing
area: advance-filing
fidelity: specified
source: project
summary: Shows what is filed for one ocean or house B/L.
choices:
  - With the master flag, the number is a house's and the answer is its master. The sender is checked against the house.
  - An NVOCC may ask for a master by its own number while that is known only through houses, one of which it filed.
senders: [customs, carrier, agent, nvocc]
subject: [billNumber]

items:
  - { use: billNumber, required: true }
  - {
      key: showMaster,
      name: マスターB/L番号照会識別,
      id: MINQ,
      attr: an,
      width: 1,
      values: { Y: show this house's master },
    }

refusal: filing

rules:
  otherCarrier:
    code: U9001
    clause: 4(1)②
    item: billNumber
    text: The B/L is filed for another carrier. Ask its filer to name the sender as notified.
  noAgency: { code: U9002, clause: 4(1)③, item: billNumber }
  notTheFiler:
    code: U9003
    clause: 4(1)④
    item: billNumber
    text: The sender neither filed this B/L nor is notified of it. For a master, send one of its houses with the flag Y.
  notFiled: { code: E9001, clause: 4(3) }
  notAHouse:
    code: E9002
    clause: 4(3)
    item: showMaster
    text: Only a house B/L has a master. Leave the flag blank, or send a house's number.

outputs:
  filing: { layout: SZZ010, when: Always }
