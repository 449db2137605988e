code: SZZ726
name: ACL情報照会情報
title: Loading data
source: project
class: M
subject: [carrier, bookingNumber]
items:
  - resultCode
  - include: loadingDataVoyage
  - { use: loadingPortName, name: 積出港名, width: 35 }
  - include: loadingDataKey
  - include: loadingDataStatus
  - include: loadingDataParticulars
  - include: loadedVehicles
  - include: loadedContainers
