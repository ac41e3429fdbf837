// The readers of this folder: a part of core/formats/reader_list.h.
