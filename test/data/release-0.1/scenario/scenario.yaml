description: A carrier finds the centre busy twice, then loses a reply and recovers it with SYG.
steps:
  01-vbx: { faults: [{ fault: A0011, user: 1ACAR, procedure: VBX, times: 2 }] }
  02-vbx-lost: { faults: [{ fault: lose, procedure: VBX }] }
  03-syg-list: { clock: +5m }
