export const block = (tag, keys, ...inner) =>
  `<${tag}>\n${Object.entries(keys)
    .map(([key, value]) => `t_${key}=${value}\n`)
    .join('')}${inner.join('')}</${tag}>\n`;
export const SITE = {
  notice_type: 'T12',
  adm_ref_id: 'N',
  freq_assgn: 806,
  bdwdth_cde: '10M0',
  lat: '+563000',
  long: '+0273000',
  stn_cls: 'FB',
};
export const antenna = (keys = {}, ...inner) =>
  block('ANTENNA', { pwr_dbw: 28, pwr_eiv: 'I', hgt_agl: 40, azm_max_e: 270, bmwdth: 65, ...keys }, ...inner);
export const notice = (keys, ...inner) => block('NOTICE', { ...SITE, ...keys }, ...inner);
export const file = (...notices) =>
  block('HEAD', { adm: 'LVA' }) + notices.join('') + block('TAIL', { num_notices: notices.length });
