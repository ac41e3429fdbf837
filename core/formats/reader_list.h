// Every reader, by the name of its `Reader`. The first that recognises a file reads it, so the stricter a format's
// signature, the earlier it stands. Only registry.cpp includes this list.
SPINDRIFT_READER(pressureReader)
SPINDRIFT_READER(netcdfReader)
#include "core/formats/instruments/reader_list.h"
#include "core/formats/models/reader_list.h"
SPINDRIFT_READER(datawellRawReader)
SPINDRIFT_READER(foulaFileReader)
SPINDRIFT_READER(spotterFltReader)
SPINDRIFT_READER(ndbcSpectraReader)
SPINDRIFT_READER(datawellSptReader)
SPINDRIFT_READER(datawellDwr4Reader)
SPINDRIFT_READER(spotterSpectraReader)
SPINDRIFT_READER(obscapeReader)
SPINDRIFT_READER(chartTableReader)
SPINDRIFT_READER(tableReader)
SPINDRIFT_READER(elevationRecordReader)
SPINDRIFT_READER(wavelessTableReader)
SPINDRIFT_READER(gaugeTableReader)
