export const point = (latitude, values = {}) => ({
  latitude,
  longitude: 28.19,
  heightM: 10,
  measuredAt: '2024-01-05T09:30',
  readings: '61,5 60 63,2',
  ...values,
});

/** A report that meets item 3.5, as the API takes it. */
export const reportOf = (values = {}) => ({
  frequencyMhz: 806,
  bandwidthMhz: 10,
  measuringBandwidthMhz: 1,
  points: [point(56.4), point(56.41)],
  items: { u: 'Wideband noise', x: 'Lower the power' },
  ...values,
});
