code: SZZ660
name: バンニング情報
title: Vanned container
source: project
class: P
subject: [containerNumber]
items:
  - include: vanningContents
