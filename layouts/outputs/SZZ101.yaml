code: SZZ101
name: 積荷目録状況照会情報（概要照会）
title: Manifest status, summary
source: project
class: M
subject: [vessel, dischargePort, dischargePortSuffix]
items:
  - { include: manifestHeading, omit: [carrier, registrant, voyage, arrivalDate, submitted] }
  - include: dischargeProgress
  # Five yards and 99999.
  - group: operators
    repeat: 6
    items:
      - operator
      - include: dischargeProgress
  - group: carriers
    repeat: 20
    items:
      - {
          include: manifestHeading,
          omit: [resultCode, inquiryType, vessel, vesselName, dischargePort, dischargePortSuffix],
        }
      - include: dischargeProgress
