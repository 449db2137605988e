/** A CDN01 that places a notice. */
export function placing(noticeCode, billNumber = "DEMO0001", changes = {}) {
  return { processType: "9", billNumber, noticeCode, ...changes };
}

/** A CDN01 that lifts a notice. */
export function lifting(noticeCode, billNumber = "DEMO0001", changes = {}) {
  return placing(noticeCode, billNumber, { processType: "1", ...changes });
}
