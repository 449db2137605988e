# What the procedures that register cargo from outside the system (システム外搬入確認) share.
items:
  outsideApproval:
    name: 保税運送承認番号
    id: OLT
    attr: an
    width: 11
    format: identifier
    note: The number on the paper approval. The centre has no record to check it against.

blocks:
  # The call that brought the cargo to Japan.
  outsideVoyage:
    - { use: vessel, required: true, note: 9999 stands for a vessel that the centre does not know. }
    - voyage
    - { use: carrier, required: true }
    - { use: dischargePort, required: true }
    - dischargePortSuffix
    - arrivalDate
    - temporaryLanding

  outsideBill:
    - { use: billNumber, required: true, unique: true }
    - { use: loadingPort, required: true }
    - include: destinations
    - include: parties
    - include: goodsDescription
    - otherLaws
    - remarks

  # Whether it is empty follows from the B/Ls.
  outsideContainer:
    - { include: container, omit: [emptyOrFull, serviceType, ownership, vanningType, listExclusion] }

  carryInMoment:
    - { use: carryInDate, required: true }
    - carryInTime

rules:
  containerInUse:
    item: containers.containerNumber
    text: The container has a record that has not ended. Check its number.
  carryInDateFar: { item: carryInDate, text: The carry-in date is seven days or more from today. Check it. }
  carryInTimeWanted:
    item: carryInTime
    text: Customs is surveying how long clearance takes. Send the carry-in time of import cargo.
