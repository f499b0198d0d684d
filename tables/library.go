// Package tables holds WMO's tables for BUFR, CREX and GRIB2 in every version, and the centres' local tables.
package tables

// Library is a collection of tables of every version.
type Library struct{}
