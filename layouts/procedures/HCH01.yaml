code: HCH01
name: HAWB情報登録（輸入）
title: Register the houses of a MAWB
area: air
system: air
fidelity: supporting
source: observed
summary: Registers the HAWBs of an import MAWB, before or after their cargo comes. HPK or PKG then carries each in, and it can be declared.
choices:
  - The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
  - Sent again by the same user, it replaces a house until that is declared for import.
  - The flight's date, such as 01APR, is the arrival date, in the year that lies nearest.
  - More packages than were registered are a mismatch (over), whichever came first. The flags, the airports and the parties are not checked.
senders: [consolidator, broker, airline, warehouse, forwarder]
subject: [masterAwbNumber]

items:
  - { key: principal, name: 委託元混載業, id: CONS, attr: an, width: 5 }
  - { use: customsOffice, name: 官署 }
  - { use: masterAwbNumber, required: true }
  - { key: subConsolidation, name: 孫混載表示, id: SUBC, attr: an, width: 1 }
  - { key: flight, name: 到着便名1, id: FLT1, attr: an, width: 6 }
  - { key: flightDate, name: 到着便名2, id: FLT2, attr: an, width: 5 }
  - { use: airport, key: arrivalAirport, name: 到着空港, id: ARRV }
  - { use: airport, key: originAirport, name: 仕出地, id: ORGN }
  - { key: jointConsolidation, name: ジョイント混載, id: JOIN, attr: an, width: 1 }
  - { use: airHouse, key: houses, repeat: 50, min: 1 }

notice: [masterAwbNumber]

rules:
  awbOfAnother: { code: U9001, item: houses.awbNumber }
  flightDateUnreal:
    code: S9101
    item: flightDate
    text: This is no day within half a year of today. Send the day and the month of the flight, such as 01APR.
  houseIsMaster:
    { code: R9101, item: houses.awbNumber, text: The HAWB has the number of its MAWB. Correct one of them. }
  houseTooHeavy:
    {
      code: R9102,
      item: houses.weight,
      text: In kilograms the weight is more than an AWB can hold. Check it and its unit.,
    }
  houseOfAnotherMaster:
    { code: E9001, item: houses.awbNumber, text: The HAWB has been carried in under another MAWB. Check both numbers. }
  houseDeclared:
    {
      code: E9002,
      item: houses.awbNumber,
      text: The HAWB has been declared for import and can no longer be changed. Leave it out.,
    }
