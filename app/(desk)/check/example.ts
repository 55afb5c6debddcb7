export const EXAMPLE_FILE_NAME = 'example-stations.csv';

/** Invented stations with every kind of outcome. The byte order mark makes spreadsheets read it as UTF-8. */
export const EXAMPLE_CSV = `\uFEFFid,name,party,kind,latitude,longitude,frequency_mhz,bandwidth_mhz,eirp_dbm,antenna_height_m,azimuth_deg,beamwidth_deg,service_radius_km,serving_station
LV-101,Zilupe,LVA,base,56.3862,28.1217,796,10,58,60,90,65,5,
LV-102,Kārsava,LVA,base,56.7841,27.6883,806,10,56,75,,,6,
LV-103,Viļaka,LVA,base,57.1833,27.6722,796,10,52,45,270,65,4,
LV-104,Preiļi,LVA,base,56.2944,26.7246,806,10,62,50,,,8,
LV-105,Ludza,LVA,base,56.5396,27.7189,796,10,54,40,250,65,5,
LV-106,Rēzekne,LVA,base,56.5103,27.34,806,10,55,45,,,7,
LV-107,Balvi,LVA,base,57.1313,27.2658,796,10,53,,,,,
LV-108,Gulbene,LVA,base,57.1777,26.7529,816,10,54,40,,,6,
LV-109,Dagda,LVA,fixed,56.0951,27.5372,847,2,38,30,,,,
LV-110,Malta,LVA,terminal,56.3472,27.1573,847,10,23,1.5,,,,LV-106
RU-201,Пыталово,RUS,base,57.0679,27.9138,801.25,7.5,59,55,,,5,
RU-202,Опочка,RUS,base,56.7145,28.6629,801.25,7.5,54,45,,,8,
`;
