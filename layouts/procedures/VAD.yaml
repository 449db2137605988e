code: VAD
name: バンニング情報訂正
title: Correct a vanning
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  en: Corrects the number, size, type, seals or yard of a vanned container, until CLR submits the loading list.
  ja: CLRで積コンテナリストを提出するまで、バンニング済みコンテナの番号、サイズ、タイプ、シール番号、搬入先を訂正できます。
choices:
  - en: The sources differ on what may follow CYA. Here everything but the yard may still be corrected.
    ja: CYAの後に何を訂正できるかは資料によって異なります。ここでは搬入先以外を訂正できることにしています。

items:
  - include: vanningCorrection

notice: [containerNumber]

rules:
  otherVanner: { code: U9001 }
  destinationNotYard: { code: S9101 }
  notVanned: { code: E9001 }
  containerLoaded: { code: E9002 }
  containerOnHold: { code: E9003, item: containerNumber }
  containerInYard: { code: E9004, item: destination }
  otherDestination:
    code: E9005
    text:
      en: Cargo in the container has a transport approved to another place. Change that with SOT first.
      ja: コンテナ内の貨物に、別の到着地への保税運送が承認されています。先にSOTで変更してください。
  vannedContainerInUse: { code: E9006, item: newContainerNumber }
  containerLoadedToday: { code: E9007, item: newContainerNumber }
  checkDigit: { code: W9001, item: newContainerNumber }

outputs:
  vanningChanged: {}
