export { COLUMNS, toRecord, type Column, type StationRecord } from './columns';
export { LARGEST_FILE_MB, MOST_STATIONS, readStationFile } from './read-file';
export { readStationRecords, type ReadStations, type RejectedRow, type StationDefaults } from './read-records';
