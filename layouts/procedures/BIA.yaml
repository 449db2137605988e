code: BIA
name: 搬入確認登録（保税運送貨物）
title: Confirm the carry-in of transported cargo
area: carry-in
fidelity: specified
source: project
summary: >-
  Carries cargo in at the end of a bonded transport, a boat note or a container inspection. Where a master's houses are to
  be sorted, it sorts them too. The first notice only accepts the message: each B/L then gets a notice of its own.
choices:
  - The items follow the guide's screen. Five have their real IDs and result codes. Of the five kinds only C is public.
  - A blank time is the present one, and a blank place the sender's own bonded area.
  - The count, and whatever else is entered of a B/L, replaces what its record holds. Remarks are taken with any kind.
  - A count that differs is an accident for customs even without the flag Z, and so waits for DMC. With kind D it is none.
  - A transport, container or declaration that fails has one notice. So has a container that completes no B/L.
  - 4(3)(C)① and ② and (D)(a)⑤ never fail, since they decide whether kind C takes a B/L as a master.
  - 4(4)(B)① never fails, since a container's record lasts while cargo is in it.
  - Boat-note cargo is that of the operator 99999. Under a transport of another kind than EA, it comes in by A, B or C.
  - Cargo with a storage approval or the like travels under OLC. Its record ends on arrival, as does that of permitted cargo.
  - The import declaration keeps no arrival of its own, and no re-shipment declaration can wait for carry-in.
  - Any accident on a master's record keeps it from ending, even one with the flag M or one that DMC has confirmed.
  - The arrival of a single house makes the carry-out of its master final.
senders: [yard, warehouse, broker, forwarder, nvocc]
subject: [arrivalKind]

items:
  - { use: carryInDate, required: true, codes: { missing: S0010, number: S0011, format: S0011 } }
  - { use: carryInTime, codes: { number: S0020, format: S0020 } }
  - { use: arrivalKind, required: true, codes: { missing: S0030, value: S0031 } }
  - { use: bondedArea, name: 搬入確認蔵置場, id: PLC, codes: { table: S0040 } }
  - group: units
    repeat: 20
    min: 1
    items:
      - { use: arrivingNumber, key: number, required: true, unique: true, codes: { missing: S0050 } }
      - use: packages
        name: 到着個数
        id: APS
        required: true
        when: { arrivalKind: [C, D] }
        blankWhen: { arrivalKind: [A, B, E] }
        codes: { forbidden: S0060 }
      - { include: arrivalDetails, blankWhen: { arrivalKind: [A, B, E] } }
      - remarks

notice: [arrivalKind, bondedArea]

rules:
  notProxy:
    code: U0010
    source: published
    clause: 4(1)②
    text: Only the area's manager, or a broker or forwarder among its `proxies` in the registry, may carry in here.
  notPermitHolder:
    code: U9001
    clause: 4(1)③
    text: Another user holds the storage permit for this place. Let that user send it.
  containerByYard:
    code: U9002
    item: arrivalKind
    clause: 4(1)④
    text: A yard may not carry in by container. Send the transport's number or the B/L's.
  noBondedArea:
    code: U9003
    item: bondedArea
    clause: 4(1)②
    text: The sender manages no bonded area. Name the place of the carry-in.
  dateOutsidePastYear:
    code: S0011
    item: carryInDate
    source: published
    clause: result-code list
    text: The carry-in must lie within the past year, today included. Correct the date.
  areaOutsideSystem:
    code: S0040
    item: bondedArea
    source: published
    clause: result-code list
    text: The place takes no part in the system and has no storage permit. Correct it, or ask customs for SAT.
  severalNumbers:
    code: R9101
    item: units.number
    clause: 3①
    text: This kind takes one number. Send a message for each.
  masterNotAlone:
    code: R9102
    item: units.number
    clause: 3①
    text: A master whose houses are sorted here must be the only number. Send it in a message of its own.
  transportUnknown:
    code: E9001
    item: units.number
    clause: 4(3)(A)(a)①
  transportToElsewhere:
    code: E9002
    item: units.number
    clause: 4(3)(A)(a)②
    text: The transport goes to another place. Check its number and the place.
  transportArrived:
    code: E9003
    item: units.number
    clause: 4(3)(A)(a)③
    text: The whole transport has arrived already. Check its number.
  transportFromShipside:
    code: E9004
    item: units.number
    clause: 4(3)(A)(a)④
    text: The transport is of kind EA. Send its B/Ls with kind D.
  transportBillUnknown:
    code: E9005
    item: units.number
    clause: 4(3)(A)(b)①
    text: A B/L of the transport has no cargo record. Ask the declarant.
  transportNotCarriedOut:
    code: E9006
    item: units.number
    clause: 4(3)(A)(b)②
    text: Not all of the transport's cargo has left the origin. Wait for its CYO or BOA.
  containerUnknown:
    code: E9007
    item: units.number
    clause: 4(3)(B)
    text: The container has no record. Check its number.
  containerNotCarriedOut:
    code: E9008
    item: units.number
    clause: 4(3)(B)①
    text: The container has not left under a bonded transport. Wait for its CYO or BOA.
  containerCarriedIn:
    code: E9009
    item: units.number
    clause: 4(3)(B)②
    text: The container has been carried in here already. Check its number.
  containerToElsewhere:
    code: E9010
    item: units.number
    clause: 4(3)(B)③
    text: The container goes to another place. Check its number and the place.
  containerByBoatNote:
    code: E9011
    item: units.number
    clause: 4(3)(B)④
    text: The container comes by boat note or a transport of kind EA. Send its B/Ls with kind D.
  masterNotCarriedOut:
    code: E9012
    item: units.number
    clause: 4(3)(C)④
    text: Not all of the master has left under a bonded transport. Wait for its CYO or BOA.
  masterCarriedIn:
    code: E9013
    item: units.number
    clause: 4(3)(C)⑤
    text: The master has been carried in here already. Sort any houses that remain with CTS.
  masterToElsewhere:
    code: E9014
    item: units.number
    clause: 4(3)(C)⑥
    text: The master goes to another place. Check its number and the place.
  masterByBoatNote:
    code: E9015
    item: units.number
    clause: 4(3)(C)⑦
    text: The master comes by boat note or a transport of kind EA. Send it with kind D, then CTS.
  noneButHousesArrived:
    code: E9016
    item: units.packages
    clause: 4(3)(C)⑧
    text: Some of the master's houses have been carried in, so its count cannot be 0. Correct it.
  billUnknown:
    code: E9017
    item: units.number
    clause: 4(3)(D)(a)①, (b)<A>①
  billNotCarriedOut:
    code: E9018
    item: units.number
    clause: 4(3)(D)(a)②
    text: Not all of the cargo has left under a bonded transport. Wait for its CYO or BOA.
  billCarriedIn:
    code: E9019
    item: units.number
    clause: 4(3)(D)(a)③
    text: The cargo has been carried in here already. Check its number.
  billToElsewhere:
    code: E9020
    item: units.number
    clause: 4(3)(D)(a)④
    text: The cargo goes to another place. Check its number and the place.
  billByBoatNote:
    code: E9021
    item: units.number
    clause: 1(1)
    text: The cargo comes by boat note or a transport of kind EA. Send it with kind D.
  noneOfLooseCargo:
    code: E9022
    item: units.packages
    clause: 4(3)(D)(a)⑥
    text: Only import or temporarily landed cargo in containers may have a count of 0. Correct it.
  houseCarriedIn:
    code: E9023
    item: units.number
    clause: 4(3)(D)(b)<A>②
    text: The house has been carried in already. Check its number.
  houseUnlinked:
    code: E9024
    item: units.number
    clause: 4(3)(D)(b)<A>③
    text: The house has no master. Wait until NVC02 links it.
  housesMasterUnknown:
    code: E9025
    item: units.number
    clause: 4(3)(D)(b)<B>①
    text: The house's master has no cargo record. Ask its registrant to check the link.
  houseSortedElsewhere:
    code: E9026
    item: units.number
    clause: 4(3)(D)(b)<B>②
    text: The house is to be sorted at another place. Send its master, or have NVC01 correct the place.
  housesMasterNotCarriedOut:
    code: E9027
    item: units.number
    clause: 4(3)(D)(b)<B>③
    text: Not all of the house's master has left under a bonded transport. Wait for its CYO or BOA.
  housesMasterCarriedIn:
    code: E9028
    item: units.number
    clause: 4(3)(D)(b)<B>④
    text: The house's master has been carried in here already. Sort the house with CTS.
  housesMasterToElsewhere:
    code: E9029
    item: units.number
    clause: 4(3)(D)(b)<B>⑤
    text: The house's master goes to another place. Check the number and the place.
  housesMasterByBoatNote:
    code: E9030
    item: units.number
    clause: 4(3)(D)(b)<B>⑥
    text: The house's master comes by boat note or a transport of kind EA. Send the master with kind D, then CTS.
  noneOfLooseHouse:
    code: E9031
    item: units.packages
    clause: 4(3)(D)(b)<B>⑦
    text: A house may have a count of 0 only if its master is in containers. Correct it.
  boatNoteBillUnknown:
    code: E9032
    item: units.number
    clause: 4(4)(A)①
    text: The B/L has no cargo record. Check its number.
  notFromShipside:
    code: E9033
    item: units.number
    clause: 4(4)(A)②
    text: The cargo is neither on a submitted manifest of the operator 99999 nor approved for a transport of kind EA. Check the kind.
  boatNoteCarriedIn:
    code: E9034
    item: units.number
    clause: 4(4)(A)③
    text: The cargo has been carried in already. Check its number.
  containerUncleared:
    code: E9035
    item: units.number
    clause: 4(4)(B)②
    text: A container of this cargo has neither an import permit nor a transport approval. Obtain one first.
  declarationUnknown:
    code: E9036
    item: units.number
    clause: 4(5)(A)①
    text: No import declaration has this number. Check it.
  declaredBillUnknown:
    code: E9037
    item: units.number
    clause: 4(5)(B)①
    text: The declaration's B/L has no cargo record. Check the number.
  notSentToInspection:
    code: E9038
    item: units.number
    clause: 4(5)(B)②
    text: The cargo's containers have not left for inspection. Wait for ZCI.
  inspectedToElsewhere:
    code: E9039
    item: units.number
    clause: 4(5)(B)③
    text: Customs has sent the cargo on to another place. Check the number and the place.
  inspectedCarriedIn:
    code: E9040
    item: units.number
    clause: 4(5)(B)④
    text: The cargo has been carried in here already. Check the number.
  sortingByProxy:
    code: E9041
    item: units.number
    clause: 4(3)(C)③, (D)(b)<B>②
    text: A proxy cannot name a master or a house that is sorted here. Send the transport with kind A, or let the manager send it.
  internalProcessing: { code: W9001, clause: 5(6) }

outputs:
  unitResult:
    { layout: SZZ420, deferred: true, to: The sender, when: "For each B/L, and then for each house sorted with it" }
  dangerousCargo: {}
  accident:
    to: Customs over the bonded area, and the transport's declarant
    when: The accident flag is Z or, but for kind D, the count differs or the transport's period is over
  storageArrival: {}
  startCancelled: {}
  carryInByProxy:
    layout: SZZ421
    to: The manager of the bonded area
    when: A broker or forwarder names a bonded area that takes part in the system
