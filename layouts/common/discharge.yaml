# What the two confirmations of discharge (船卸確認登録), PKK and PKI, share.
blocks:
  dischargePeriod:
    - { use: date, key: startDate, name: 船卸開始年月日, id: SDT, required: true }
    - { use: time, key: startTime, name: 船卸開始時刻, id: STM }
    - { use: date, key: endDate, name: 船卸終了年月日, id: EDT, required: true }
    - { use: time, key: endTime, name: 船卸終了時刻, id: ETM }

  dischargeHeading: [vessel, vesselName, carrier, dischargePort, dischargePortSuffix, operator, bondedArea]

rules:
  notTheDischarger:
    item: vessel
    text: The manifest names the sender as the container operator of nothing. Check the port call, or let its yard send it.
  dischargeEndsEarly: { item: endDate, text: The discharge ends before it starts. Correct the dates or the times. }
  manifestAwaitsSubmission: { item: vessel, text: The manifest has not been submitted. Wait for the carrier's DMF. }
  containerWithoutRecord: { text: The container has no record. Check its number against the manifest. }
  containerOfOtherYard: { text: The container is another operator's to discharge. Check its number. }
  containerForExport: { text: The container is registered for export. Check its number. }
  containerOnOtherVessel: { text: The container is registered for another vessel. Ask the carrier to correct it. }
  containerForOtherCall:
    text: The container is registered for another discharge port or suffix. Ask the carrier to correct it.
  containerNotReloaded:
    text: The container's cargo was sent on with CMF03, but not loaded at the previous port. Send this again after CLR there.
  containerPartlySentOn:
    text: Only some of the container's B/Ls were sent on to this port. Ask the carrier to send CMF03 for the others, then send this again.
  billNotReloaded:
    { text: "The B/L was sent on with CMF03, but not loaded at the previous port. Send this again after CLR there." }
  clearedAtShipside:
    text: Clearance on board or on a barge has been applied for, so the cargo enters no yard. Ask its broker.
  dischargeUnderNotice:
    text: The B/L is under an advance notice, or one of its houses under DNU. Send this again once customs has lifted it.

outputs:
  dischargeErrors:
    layout: SZZ154
    deferred: true
    to: Sender
    when: Always. It lists the containers and B/Ls that were not discharged, if any
