package tables

// grib2Tables holds the GRIB2 tables that the user gave. The zero value holds none.
type grib2Tables struct {
	templates map[templateKey]*Template
	codes     map[string]*GRIB2Codes // already laid over the embedded ones
}
