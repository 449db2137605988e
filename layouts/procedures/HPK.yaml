code: HPK
name: 混載貨物確認情報登録
title: Confirm the houses of a MAWB
area: air
system: air
fidelity: supporting
source: project
summary: Breaks a MAWB in the sender's bonded area down into its HAWBs.
choices:
  - Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
  - The houses inherit the states of the MAWB. Only those that HCH01 has registered may follow in further messages.
  - A house with more packages than were manifested is a mismatch (over), which a corrected HCH01 or ZAS lifts.
senders: [airline, warehouse, consolidator]
subject: [awbNumber]

items:
  - { use: awbNumber, name: MAWB番号, id: MAWB, required: true }
  - group: houses
    repeat: 30
    min: 1
    items:
      - include: airConsignment
      - {
          use: airPackages,
          key: manifestedPackages,
          name: HAWB情報の個数,
          id: MPCK,
          note: "Blank if it is the same, or if HCH01 has given it.",
        }

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbNotHere: { code: E9001 }
  awbRegistered: { code: E9002, item: houses.awbNumber }
  awbTotalTooLarge: { code: E9003, item: houses.packages }
