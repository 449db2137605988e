code: CET
name: 保税運送申告審査終了
title: Approve a transport declaration
area: transport
fidelity: supporting
source: project
summary:
  en: Customs ends the examination of a bonded transport declaration, of sea or air cargo, and so approves it.
  ja: 税関が、海上貨物または航空貨物の保税運送申告の審査を終了し、承認します。
choices:
  - en: It only approves. The declarant withdraws a declaration with SOT.
    ja: 承認だけを行います。申告の撤回は、申告者がSOTで行います。
senders: [customs]
subject: [transportNumber]

items:
  - { use: transportNumber, required: true }

notice:
  - transportNumber

rules:
  otherOffice:
    code: U9001
    item: transportNumber
    text:
      en: The declaration went to another customs office. Let its user send this.
      ja: 別の税関官署への申告です。その官署の利用者から送信してください。
  transportUnknown: { code: E9001 }
  notUnderExamination:
    code: E9002
    item: transportNumber
    text:
      en: The transport is not under examination. It has been approved or cancelled, or has not been declared yet.
      ja: この保税運送は審査中ではありません。承認済み、取消し済み、または未申告です。
  cargoEnded:
    code: E9003
    item: transportNumber
    text:
      en: A B/L of the transport has been split or has ended since. Let the declarant take it off, or cancel the transport, with SOT.
      ja: 申告の後に、仕分けされたか終了したB/Lがあります。申告者がSOTで、そのB/Lを外すか、運送を取り消してください。

outputs:
  transportApproval: { deferred: true }
  transportApprovalOfBills: { deferred: true }
  approvedCargo: {}
  approvedCargoOfBills: {}
  airApprovalInside: { deferred: true }
  airApprovalOutside: { deferred: true }
  airArrivalForm: { deferred: true }
  reshipmentApproval: { deferred: true }
  seaToAirApproval: { deferred: true }
  approvedAirCargo: {}
