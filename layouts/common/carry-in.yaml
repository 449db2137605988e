# What the procedures that bring cargo into a bonded area, or check its state, share.
items:
  carryInDate: { name: 搬入年月日, id: DTM, attr: n, width: 8, format: date }
  carryInTime: { name: 搬入時刻, id: TIM, attr: n, width: 4, format: time }

blocks:
  accidentReport:
    - key: accidentFlag
      name: 事故税関通知識別コード
      id: ACCF
      attr: an
      width: 1
      values: { Z: tell customs, M: do not tell customs }
      required: true
      when: { accidentCodes: filled }
    - { key: accidentCodes, name: 事故コード, id: ACCC, attr: an, width: 5, table: accidentKinds, repeat: 5 }

  arrivedCargo:
    - billNumber
    - bondedArea
    - carryInDate
    - carryInTime
    - vessel
    - goods
    - marks
    - packages
    - packageUnit
    - grossWeight
    - weightUnit
    - specialCargo

rules:
  noBondedArea:
    text: The sender manages no bonded area. Name it as the `manager` of one under `bondedAreas` in the registry.
  billUnknown: { item: billNumber, text: The B/L has no cargo record. Check its number. }
  billRegistered: { item: billNumber, text: The B/L has a cargo record already. Check its number. }
  billOnManifest: { item: billNumber, text: The B/L is on this port call's manifest already. Correct it there. }
  billFromOutside: { item: billNumber, text: The B/L has been carried in from outside the system. Check its number. }
  declarationStarted:
    { item: billNumber, text: The preliminary import declaration for this B/L has started already. Ask customs. }
  switchedToAir: { item: billNumber, text: CHG has switched the cargo to air. Move it under its AWB with OLT01. }
  onHold: { item: billNumber, text: Customs has put the cargo on hold. Wait until it lifts the hold. }
  containerOnHold: { text: Customs has put the container on hold. Wait until it lifts the hold. }
  correctionPending: { item: billNumber, text: A correction of this cargo is pending. Wait until customs releases it. }
  manualHandling:
    { item: billNumber, text: The cargo has been transferred to manual handling. Go on outside the system. }
  accident: { item: billNumber, text: The cargo has an accident that customs has not confirmed. Wait for DMC. }
  containerAccident: { text: The container has an accident that customs has not confirmed. Wait for DMC. }
  blanketUnknown:
    item: blanketApproval
    text: The blanket approval is unknown. Correct it, or add it under `blanketApprovals` in the registry.
  blanketOfAnother: { item: blanketApproval, text: The blanket approval is another user's. Let its holder send it. }
  blanketExpired: { item: blanketApproval, text: The blanket approval is not in force today. Use a current one. }
  blanketFromElsewhere:
    { item: blanketApproval, text: The blanket approval is for transport from another place. Check it. }
  checkDigit:
    { item: containers.containerNumber, text: The container number fails the ISO 6346 check. Look for a typing error. }
  deliveryPlaceUnknown:
    { item: deliveryPlace, text: "The place is unknown. Correct it, or add it under `codes.ports` in the registry." }
  finalDestinationUnknown:
    { item: finalDestination, text: "The place is unknown. Correct it, or add it under `codes.ports` in the registry." }
  deliveryPlaceReplaced:
    { item: deliveryPlace, text: The place is unknown and is kept as its country and ZZZ. Check it. }
  finalDestinationReplaced:
    { item: finalDestination, text: The place is unknown and is kept as its country and ZZZ. Check it. }

outputs:
  dangerousCargo:
    {
      layout: SZZ150,
      to: Customs over the bonded area,
      when: Cargo comes in whose special cargo code must be told to customs,
    }
  accident: { layout: SZZ151, to: Customs over the bonded area, when: The accident flag is Z }
  startCancelled:
    {
      layout: SZZ152,
      deferred: true,
      to: Who registered the start,
      when: An accident cancels what was to start at carry-in,
    }
