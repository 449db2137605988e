code: BIN01
name: 搬入確認登録（システム対象内保税運送）
title: Carry in an air transport
area: air
system: air
fidelity: supporting
source: project
summary: Carries all the cargo of an approved air transport in at its destination.
choices:
  - The item IDs and the result codes below 9001 are published. The order and the widths are the project's.
  - No carry-out need come first, and for cargo from the sea it then stands for CHH too. The times and the free period are checked as single items only, and there is no output but the notice.
  - At a place under a storage permit, the applicant carries in.
senders: [airline, warehouse, consolidator, broker, forwarder, shipStores]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true, codes: { missing: S0001 } }
  - {
      use: date,
      key: startDate,
      name: 搬入開始年月日,
      id: IDT,
      required: true,
      codes: { missing: S0002, format: S0003 },
    }
  - { use: time, key: startTime, name: 搬入開始時刻, id: ITM, required: true, codes: { missing: S0004, format: S0005 } }
  - { use: date, key: endDate, name: 搬入終了年月日, id: EDT, required: true, codes: { missing: S0006, format: S0007 } }
  - { use: time, key: endTime, name: 搬入終了時刻, id: ETM, required: true, codes: { missing: S0008, format: S0009 } }
  - { key: freePeriod, name: 無料期間適用表示, id: ALC, attr: an, width: 1, codes: { characters: S0010 } }

notice: [transportNumber]

rules:
  noBondedArea: { code: U0002, source: published }
  boundElsewhere:
    { code: U9001, item: transportNumber, text: The transport goes to another user's place. Let that user send this. }
  transportUnknown: { code: E9001 }
  notUnderWay:
    code: E9002
    item: transportNumber
    text: The transport is still under examination, or has been cancelled or carried in. Check its number.
  switchUnconfirmed: { code: E9003, item: transportNumber }
