# What BIA and CTS share.
outputs:
  storageArrival:
    layout: SZZ300
    to: { en: Customs that gave the storage permit, ja: 他所蔵置を許可した税関 }
    when:
      en: Cargo comes to a place under a storage permit
      ja: 他所蔵置場所に貨物を搬入したとき
