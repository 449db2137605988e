# What BIA and CTS share.
outputs:
  storageArrival:
    { layout: SZZ300, to: Customs that gave the storage permit, when: Cargo comes to a place under a storage permit }
