code: SYG
name: 障害電文取出し
title: Retrieve held outputs
area: system
system: common
fidelity: supporting
source: observed
summary: Lists the sender's outputs that a fault has held up, or sends those of one output code again.
choices:
  - Held are the replies that a fault rule has lost, and the mail that the user's own SMTP server has not taken yet.
  - A fetch answers with the list of what it fetches. Those outputs then leave as its replies do.
senders: [any]

items:
  - {
      key: request,
      name: 出力情報コード,
      id: OUTC,
      attr: an,
      width: 7,
      required: true,
      note: REF lists; an output code fetches.,
    }

refusal: heldList

rules:
  nothingHeld: { code: E9001, item: request, text: No output of this code is held. Send REF to see what is. }

outputs:
  heldList: { layout: CZZ002 }
