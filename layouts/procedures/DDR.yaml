code: DDR
name: 危険物明細情報登録
title: Declare dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [dangerousGoodsNumber]
summary: Registers, corrects or cancels a declaration, until it is confirmed or the voyage's cut-off time has come.
choices:
  - A correction replaces the whole declaration, and answers a request for one. It must be in time for the old voyage and the new.
  - The cut-off minute itself is too late.

items:
  - include: dangerousGoodsMessage

notice:
  - processType
  - dangerousGoodsNumber

rules:
  notTheDeclarant: { code: U9001 }
  loadingPortAbroad: { code: S9101 }
  dangerousYardNotYard: { code: S9102 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }
  pastCutOff:
    { code: E9003, text: The voyage's cut-off time has come. Ask the carrier or the yard to move it with DCR. }

outputs:
  declaration:
    layout: SZZ690
    to: The sender, and the carrier and the yard before and after a correction
    when: Always, with a page for each UN article in the one message
