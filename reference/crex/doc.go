// Package crex decodes and encodes FM 95 CREX, editions 1 and 2, with all of CREX Table C.
//
// For values, use a [Reader] (or [Decode]) and [Message.Items]; to write a message, fill in a [Content] and call
// [Encode]. Numbers are exact decimals in CREX's units, so most temperatures are in degrees Celsius.
//
// CREX is typed by people, so the decoder gets back in step after a slip: it takes the reading of the text that needs
// the fewest slips, and keeps each as a [Fault]. Where a slip leaves a value in doubt, decoding gives an error. A
// [Message] also keeps its expanded [Description], and the place of each [Group] and [Field].
package crex
