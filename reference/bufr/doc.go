// Package bufr decodes and encodes FM 94 BUFR, editions 2, 3 and 4, compressed or not, with all of Table C.
//
// For values, use a [Reader] (or [Decode]) and [Message.Items]; to write a message, fill in a [Content] and call
// [Encode]. Numbers are exact decimals.
//
// A [Message] also keeps how it was coded: its [Section] lengths, its expanded [Description], each [Field] with its
// position and [Coding], each compressed [Column] and each [Bitmap]. The decoder reads on wherever the bits leave no
// doubt, so a message that decodes may still break a regulation.
package bufr
