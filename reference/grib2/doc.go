// Package grib2 decodes and encodes FM 92 GRIB edition 2, with every template and packing of WMO's tables.
//
// For values, use a [Reader] (or [Decode]), range over [Message.Fields] and call [Field.Values]. Decoding reads only
// the sections, so a field costs nothing until its values are asked for. To write a message, fill in a [Content] and
// call [Encode].
//
// A [Section] gives what its template says by name, as in field.Product.Int("forecast_time"); `validate tables 4.0`
// lists the names. The decoder reads on wherever the octets leave no doubt, so a message that decodes may still break
// a regulation.
package grib2
