// The readers of this folder: a part of core/formats/reader_list.h.
SPINDRIFT_READER(swanSpectraReader)
SPINDRIFT_READER(swanTableReader)
SPINDRIFT_READER(bareSwanTableReader)
SPINDRIFT_READER(ww3SpectraReader)
