export const DAYS_IN_WEEK = 7;

/** 4.2 and 4.4: the time to answer, from receipt of the request or of the proposals. */
export const RESPONSE_PERIOD_WEEKS = 10;

/** 4.2 and 4.4: the time left, from receipt of the urgent reminder, before silence is consent. */
export const FINAL_PERIOD_WEEKS = 2;

/** 2.3 was never agreed, so silence gives no consent to the part of an emission in this band. */
export const NO_DEEMED_CONSENT_BAND = { fromMhz: 820, toMhz: 821 } as const;
