code: SAT
name: システム外保税運送到着確認
title: Confirm an arrival outside the system
area: transport
fidelity: supporting
source: project
summary: Customs confirms that a transport has reached a place that does not take part in the system, where nobody can send BIA.
choices:
  - It confirms a whole transport, as of now, and cannot be cancelled.
  - The cargo is stored at the destination, and what waited for its carry-in there starts.
  - At their sorting area a master's houses come in with it, and its record ends unless it is on hold. NVC11 4(3)(b)④ implies this.
  - It confirms a transport of air cargo too, which needs no carry-out.
  - Containers are unpacked, except at the ship's side.
senders: [customs]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

notice:
  - transportNumber

rules:
  otherOffice:
    code: U9001
    item: transportNumber
    text: The destination is under another customs office. Let its user send this.
  transportUnknown: { code: E9001 }
  destinationTakesPart:
    {
      code: E9002,
      item: transportNumber,
      text: The destination takes part in the system. Let it send BIA or BIN01 for air cargo.,
    }
  arrivedAlready: { code: E9003, item: transportNumber, text: The transport has arrived already. Check the number. }
  notCarriedOut:
    code: E9004
    item: transportNumber
    text: Not all of the cargo has left the origin. Wait for the approval, and for CYO or BOA.
  switchUnconfirmed: { code: E9005, item: transportNumber }
