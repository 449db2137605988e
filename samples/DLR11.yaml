before: [DDR, DDC]
header: { procedure: DLR11, user: 1ACYD }
items: { carrier: DEMO, vessel: DEMO1, voyage: 002W, loadingPort: JPTYO }
