header: { procedure: VBX, user: 1ACAR, messageTag: LOST }
items: { vessel: NAMI1, vesselName: NAMI MARU, vesselNationality: JP, carrier: DEMO }
