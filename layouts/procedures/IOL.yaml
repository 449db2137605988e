code: IOL
name: 保税運送申告照会
title: Inquire into a transport
area: transport
fidelity: supporting
source: project
summary: Shows a bonded transport of sea or air cargo, how far it has come, and when each B/L left and arrived.
choices:
  - Nothing of it is public. The item, the result codes and the outputs are the project's.
  - It answers customs, the declarant, the user declared for, and the managers of both ends.
senders: [any]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

refusal: shown

rules:
  notAParty: { code: U9001, item: transportNumber, text: The sender has no part in this transport. Ask its declarant. }
  transportUnknown: { code: E9001, text: No transport has this number. Check it. }

outputs:
  shown: { layout: SZZ409, when: "The transport is of sea cargo, and any refusal" }
  shownByAir: { layout: AZZ024, when: The transport is of air cargo }
