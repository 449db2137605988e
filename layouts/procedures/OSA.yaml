code: OSA
name: 時間外執務要請届
title: Request out-of-hours work
area: discharge
system: common
fidelity: supporting
source: published
summary: Asks a customs office to do one kind of work for the sender during its coming or current closure.
choices:
  - The first five items, their result codes, and when each type may be sent are published. The end time and the widths are the project's.
  - Which work each letter covers is the project's. Container lists and bonded transport are bonded work (B).
  - A blank start is the office's next closing, or the present if it is closed. The request no longer covers the minute of its end.
  - An office takes clearance and unaccompanied baggage if the registry gives it a bonded area, surveillance if it has a port, and
    bonded work if it has either.
  - S0010 is published as concerning the end date. We give it for a blank or a bad one.
  - An office that closes at night is also closed at weekends, on holidays, and from 29 December to 3 January.
  - A request cannot be extended (OSE) or shown (IOS). Make another, which may overlap it.
senders: [broker, carrier, agent, nvocc, yard, warehouse, forwarder, shipper, shipStores, airline, consolidator]
subject: [customsOffice]

items:
  - key: requestType
    name: 届出種別コード
    id: SYC
    attr: an
    width: 1
    required: true
    values:
      A: clearance
      B: bonded work
      C: surveillance
      D: unaccompanied baggage
      E: clearance, sent at any time
      F: unaccompanied baggage, sent at any time
    codes: { missing: S0001, value: S0002 }
  - { use: customsOffice, name: 届出先税関官署コード, id: ZKN, required: true, codes: { missing: S0003, table: S0004 } }
  - use: date
    key: startDate
    name: 開庁開始年月日
    id: RSY
    required: true
    when: { startTime: filled }
    codes: { number: S0008, format: S0008 }
  - use: time
    key: startTime
    name: 開庁開始時刻
    id: RSH
    required: true
    when: { startDate: filled }
    codes: { number: S0009, format: S0009 }
  - {
      use: date,
      key: endDate,
      name: 開庁終了年月日,
      id: REY,
      required: true,
      codes: { missing: S0010, number: S0010, format: S0010 },
    }
  - { use: time, key: endTime, name: 開庁終了時刻, id: ENDT, required: true }

notice:
  - { use: overtimeRequestNumber, key: requestNumber }
  - { use: date, key: startDate, name: 開庁開始年月日 }
  - { use: time, key: startTime, name: 開庁開始時刻 }

rules:
  noDeclarationWork:
    code: S0005
    item: customsOffice
    source: published
    clause: result-code list
    text: The office takes no declarations, as it has no bonded area. Ask the office over the cargo.
  noBondedWork:
    code: S0006
    item: customsOffice
    source: published
    clause: result-code list
    text: The office takes no bonded work, as it has no bonded area or port. Ask the office over the cargo.
  noSurveillanceWork:
    code: S0007
    item: customsOffice
    source: published
    clause: result-code list
    text: The office takes no surveillance work, as it has no port. Ask the office over the port.
  officeClosed:
    code: E9001
    item: requestType
    text: Types A to D can be sent only while the office is open. Send E or F, or wait until it opens.
  officeStaysOpen: { code: E9002, item: customsOffice, text: The office does not close tonight. No request is needed. }
  startOutsideClosure:
    code: E9003
    item: startDate
    text: The start is not within the office's current or next closure. Correct it, or leave it blank.
  endsTooEarly: { code: E9004, item: endDate, text: The period ends before it starts or has ended. Send a later end. }
  endsAfterOpening: { code: E9005, item: endDate, text: The period runs past the office's next opening. End it there. }

outputs:
  overtimeRequest: { when: Always }
