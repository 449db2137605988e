# What CYO, BOA and ZBO share.
items:
  carryOutDate: { name: 搬出年月日, id: DTM, attr: n, width: 8, format: date }
  carryOutTime: { name: 搬出時刻, id: TIM, attr: n, width: 4, format: time }

rules:
  otherCarryOutRegistrant:
    item: containerNumber
    text: Another user registered this carry-out. Let that user cancel it.
  carryOutInFuture: { item: carryOutDate, text: The carry-out lies in the future. Send it once it has happened. }
  containerNotAtOrigin: { item: containerNumber, text: The container is not in this bonded area. Check its number. }
  billNotAtOrigin: { item: billNumber, text: The cargo is not in this bonded area. Check its number. }
  billLeavesInContainers: { item: billNumber, text: The cargo is in containers. Send each container instead. }
  carryOutUnapproved:
    text: Not all of the cargo has an approved transport from here. Declare it with OLC or wait for CET.
  otherDestination:
    item: destination
    text: The cargo's transports do not all go to this destination. Check it against their approvals.
  notOnTheRoad: { text: No carry-out of this number is on the road. Check the number. }
  restHasMoved:
    item: containerNumber
    text: The rest of a B/L in this container has been moved or split since it left. Ask customs.
  periodOver: { item: carryOutDate, text: The approved period of the transport is over. Tell customs. }

outputs:
  carryOut: { layout: SZZ402, to: The manager of the destination, when: The destination takes part in the system }
