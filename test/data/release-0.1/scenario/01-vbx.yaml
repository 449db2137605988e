# The same message three times.
- header: { procedure: VBX, user: 1ACAR }
  items: { vessel: KAZE1, vesselName: KAZE MARU, vesselNationality: JP, carrier: DEMO }
- header: { procedure: VBX, user: 1ACAR }
  items: { vessel: KAZE1, vesselName: KAZE MARU, vesselNationality: JP, carrier: DEMO }
- header: { procedure: VBX, user: 1ACAR }
  items: { vessel: KAZE1, vesselName: KAZE MARU, vesselNationality: JP, carrier: DEMO }
