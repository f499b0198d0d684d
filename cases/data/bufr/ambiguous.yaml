schema: 1
format: bufr
group: bufr/ambiguous
# Where the texts allow more than one reading. Each case shows the reference codec's, and none draws an error.
anchors:
  - &usual {descriptors: 001001 001002 012101, data: 7:72 10:491 16:27315}
  - &values {subsets: 001001=72 001002=491 012101=273.15}
defaults:
  provenance: worked out from the regulations, the notes to Table C and WMO's Guide to BUFR and CREX
  kind: ambiguous
  findings: []
cases:
  - id: even-lengths-in-edition-4
    about: The Guide pads every section to an even length, and 94.1.3 only to an octet. Edition 4 is taken either way.
    regulations: 94.1.3
    message: {<<: *usual, even: true}
    expect: *values

  - id: more-than-15000-octets
    about: The limit of 15000 octets was a convention of the GTS, and is in no regulation.
    regulations: 94.2
    message: {<<: *usual, edition: 3, local: 8:0*15000}
    expect: *values

  - id: section-2-flag-octet
    about: 94.3.2 puts the flag in octet 8, and the layout of edition 4 in octet 10. Here octet 8 is 128, as part of the sub-centre.
    regulations: 94.3.2
    message: {<<: *usual, sub_centre: 128}
    expect: *values

  - id: century-in-octet-18
    about: In edition 3, octet 18 of Section 1 is zero for some and the century for others.
    regulations: 94.3.1 94.1.4
    message: {<<: *usual, edition: 3, section1_extra: 8:21}
    expect: *values

  - id: year-2000-as-zero
    about: The Guide writes 2000 as year of century 100, and many wrote 0.
    regulations: 94.3
    findings: [{rule: bufr-incomplete-date, offset: 20}]
    message: {<<: *usual, edition: 3, year: 0}
    expect: *values

  - id: local-version-without-local-descriptor
    about: Note 2 to Section 1 keeps version 0 for messages without local tables, but the Guide's own example declares 1.
    regulations: 94.3
    message: {<<: *usual, local_table_version: 1}
    expect: *values

  - id: local-descriptor-without-local-version
    about: A local element stands in a pass that is not taken, and no local table is declared.
    regulations: 94.3
    findings: [{rule: bufr-local-table-not-declared, offset: 22}]
    message: {descriptors: 101000 031000 054192 001002, data: 1:0 10:491}
    expect: {subsets: 031000=0 001002=491}

  - id: withdrawn-element
    about: 001097 left Table B after version 18. Under version 19 it is read as it last was.
    regulations: 94.5.3.2
    provenance: worked out from versions 18 and 19 of Table B, as ecCodes records them
    findings: [{rule: bufr-descriptor-withdrawn, offset: 37, descriptor: 001097}]
    message: {master_table_version: 19, descriptors: 001097, data: 13:5000}
    expect: {subsets: 001097=5000}

  - id: element-redefined-locally
    about: Version 101 of centre 98's local tables has its own 007065, of 16 bits and scale 2. The declared local table is taken to win.
    regulations: 94.5.3.2
    provenance: worked out from that local table, as ecCodes records it
    findings: [{rule: bufr-descriptor-redefined-locally, offset: 37, descriptor: 007065}]
    message: {centre: 98, local_table_version: 101, master_table_version: 13, descriptors: 007065 001002, data: 16:250 10:491}
    expect: {subsets: 007065=2.50 001002=491}

  - id: significance-of-all-ones
    about: Class 31 has no missing value, yet the code table of 031021 lists 63 as one.
    regulations: 94.1.5
    message: {descriptors: 204002 031021 012101 204000, data: 6:63 2:1 16:27315}
    expect: {subsets: 031021=63 204002=1 012101=273.15}

  - id: associated-field-of-all-ones
    about: An associated field is no element of Table B, so its all ones is taken as a number.
    regulations: 94.1.5 94.5.5.1
    message: {descriptors: 204007 031021 012101 204000, data: 6:7 7:127 16:27315}
    expect: {subsets: 031021=7 204007=127 012101=273.15}

  - id: associated-increment-of-all-ones
    about: An increment of all ones makes an element missing; for an associated field it is taken as all ones of the field's width.
    regulations: 94.1.6 94.5.5.1
    message: {subsets: 2, compressed: 1, descriptors: 204007 031021 012101 204000, data: "6:7 6:0 7:90 6:2 2:0,3 16:27315 6:0"}
    expect: {columns: "031021=7 204007=90,127 012101=273.15"}

  - id: class-31-increment-of-all-ones
    about: An increment of all ones is missing by 94.1.6, but Class 31 has no missing value. It is taken as a number.
    regulations: 94.1.5 94.1.6
    message: {subsets: 2, compressed: 1, descriptors: 204002 031021 012101 204000, data: "6:1 6:1 1:0,1 2:1 6:0 16:27315 6:0"}
    expect: {columns: "031021=1,2 204002=1 012101=273.15"}

  - id: new-reference-of-all-ones
    about: A new reference of ten ones is taken as -511, as the Guide does, and not as missing.
    regulations: 94.5.5.1 94.1.5
    message: {descriptors: 203010 007001 203255 007001 203000, data: 10:1023 15:439}
    expect: {subsets: 203010=-511 007001=-72}

  - id: new-reference-of-minus-zero
    about: A sign bit without a magnitude is taken as zero.
    regulations: 94.5.5.1
    message: {descriptors: 203010 007001 203255 007001 203000, data: 10:-0 15:439}
    expect: {subsets: 203010=0 007001=439}

  - id: new-reference-compressed
    about: No text describes a new reference in compressed data. It is taken as a column without increments.
    regulations: 94.5.5.1 94.6.3
    message: {subsets: 2, compressed: 1, descriptors: 203012 007001 203255 007001 203000, data: "12:-1000 6:0 15:439 6:2 2:0,1"}
    expect: {columns: "203012=-1000 007001=-561,-560"}

  - id: new-reference-under-204
    about: A descriptor that defines a new reference is taken to have no associated field, since it is no data element.
    regulations: 94.5.5.1
    message: {descriptors: 204002 031021 203012 007001 203255 007001 203000 204000, data: 6:2 12:-1000 2:1 15:439}
    expect: {subsets: 031021=2 203012=-1000 204002=1 007001=-561}

  - id: inserted-text-$(name)
    for: [{name: of-blanks, bits: "''", value: "''~3"}, {name: of-all-ones, bits: missing, value: missing}]
    about: The Guide leaves absent inserted text blank, and 94.1.5 speaks only of Table B. Both forms are taken.
    regulations: 94.1.5 94.5.5.1
    message: {descriptors: 205003 001002, data: 24:$(bits) 10:491}
    expect: {subsets: 205003=$(value) 001002=491}

  - id: inserted-text-under-204
    about: Inserted text is a data field but no element, and is taken to have no associated field.
    regulations: 94.5.5.1
    message: {descriptors: 204002 031021 205002 001001 204000, data: 6:2 16:'OK' 2:1 7:72}
    expect: {subsets: 031021=2 205002='OK' 204002=1 001001=72}

  - id: increments-wider-than-needed
    about: No regulation asks for the narrowest increments.
    regulations: 94.6.3
    message: {subsets: 2, compressed: 1, descriptors: 012101, data: "16:27315 6:12 12:0,1"}
    expect: {columns: "012101=273.15,273.16"}

  - id: increments-wider-than-element
    about: Increments of 8 bits for an element of 7 break no regulation, though some decoders refuse them.
    regulations: 94.6.3
    findings: [{rule: bufr-compressed-increments-too-wide, offset: 43, bit: 8, descriptor: 001001}]
    message: {subsets: 2, compressed: 1, descriptors: 001001, data: "7:72 6:8 8:0,1"}
    expect: {columns: "001001=72,73"}

  - id: sum-of-all-ones
    about: 120 + 7 is all ones in seven bits. That is missing by 94.1.5, and a number by 94.1.6.
    regulations: 94.1.5 94.1.6
    findings: [{rule: bufr-compressed-value-all-ones, subset: 2, descriptor: 001001}]
    no_round_trip: no plain message can hold the number 127 in seven bits
    message: {subsets: 2, compressed: 1, descriptors: 001001, data: "7:120 6:4 4:0,7"}
    expect: {columns: "001001=120,127"}

  - id: compressed-text-shorter
    about: The six bits count the octets needed in one place, and those that the element has in another. Fewer are taken, and filled with blanks.
    regulations: 94.6.3
    message: {subsets: 2, compressed: 1, descriptors: 001018 001002, data: "40:0 6:2 16:'AB','CD' 10:491 6:0"}
    expect: {columns: "001018='AB'~5,'CD'~5 001002=491"}

  - id: compressed-single-subset
    about: Compression is provided for more than one subset, and not forbidden for one.
    regulations: 94.6.3
    findings: [{rule: bufr-compressed-single-subset, offset: 36, bit: 2}]
    message: {compressed: 1, descriptors: 012101 001025, data: 16:27315 6:0 24:'05B' 6:0}
    expect: {subsets: 012101=273.15 001025='05B'}

  - id: repetition-of-two-elements
    about: Delayed repetition is defined for one element. Two are taken to be stored once and repeated together.
    regulations: 94.5.4.2
    message: {descriptors: 102000 031011 030001 030002 001002, data: 8:3 4:9 8:17 10:491}
    expect: {subsets: 031011=3 (030001=9 030002=17)*3 001002=491}

  - id: repetition-of-none
    about: A repetition with a count of zero is taken to store no value.
    regulations: 94.5.4.2
    message: {descriptors: 101000 031011 030002 001002, data: 8:0 10:491}
    expect: {subsets: 031011=0 001002=491}

  - id: factor-without-replication
    about: No regulation says what a factor means by itself. It is taken as a plain number.
    regulations: 94.5.4.2
    findings: [{rule: bufr-replication-factor-stray, offset: 37, descriptor: 031001}]
    message: {descriptors: 031001 001002, data: 8:2 10:491}
    expect: {subsets: 031001=2 001002=491}

  - id: quality-under-221
    about: 221 keeps only Classes 01 to 09 and 31, though note 15 speaks of quality information. Class 33 is taken to have no data.
    regulations: 94.5.5.1
    message: {descriptors: 221002 001001 033007 001002, data: 7:72 10:491}
    expect: {subsets: 001001=72 001002=491}

  - id: bit-map-over-221
    about: An element that 221 leaves out is taken to keep its bit in a later bit-map.
    regulations: 94.5.5.3 94.5.5.1
    message: {descriptors: 221002 001002 012101 223000 101002 031031 223255, data: 10:491 bits:01 10:492}
    expect: {subsets: "001002=491 031031=0,1 223255=492@0"}

  - id: associated-field-under-221
    about: An element without data is taken to have no associated field either.
    regulations: 94.5.5.1
    message: {descriptors: 204002 031021 221002 012101 001001 204000, data: 6:2 2:1 7:72}
    expect: {subsets: 031021=2 204002=1 001001=72}

  - id: cancelled-out-of-order
    about: The Guide asks for cancellation in reverse order, and its own figure does otherwise.
    regulations: 94.5.5.1
    message: {descriptors: 201130 202129 203012 007001 203255 007001 201000 202000 203000 007001, data: 12:-1000 17:439 15:439}
    expect: {subsets: "203012=-1000 007001=-56.1,39"}

  - id: cancelled-within-replication
    about: An operator from outside is cancelled in the first pass, so the second is taken to be without it.
    regulations: 94.5.5.1
    findings: [{rule: bufr-operator-cancelled-in-replication, offset: 43}]
    message: {descriptors: 201129 102002 001001 201000, data: 8:200 7:72}
    expect: {subsets: "001001=200,72"}

  - id: $(d)-cancels-nothing
    for: {d: 201000 203000 204000 208000 237255}
    about: Nothing forbids $(d) where its operator is not in force, and it is taken to have no effect.
    regulations: 94.5.5.1
    findings: [{rule: bufr-cancel-not-in-force, offset: 39, descriptor: $(d)}]
    message: {descriptors: 001001 $(d) 001002, data: 7:72 10:491}
    expect: {subsets: 001001=72 001002=491}

  - id: $(x)-in-edition-3
    for: [{x: 207, d: 001001, bits: 11:725, items: 001001=72.5}, {x: 208, d: 001025, bits: "8:'A'", items: "001025='A'"}]
    about: The operator $(x) came with edition 4, and real messages of edition 3 have it.
    regulations: 94.5.5.1
    findings: [{rule: bufr-operator-not-in-edition, offset: 33}]
    message: {edition: 3, descriptors: $(x)001 $(d) $(x)000, data: $(bits)}
    expect: {subsets: $(items)}

  - id: 206-before-wmo-element-$(w)
    for: [{w: 16, value: 273.15}, {w: 15, value: 27315@raw}]
    about: 206 is meant for local elements. Before one of WMO's, its $(w) bits are read, and the table counts only at its own 16.
    regulations: 94.5.5.1
    findings: [{rule: bufr-local-width-of-wmo-element, offset: 37}]
    message: {descriptors: 206$(w|3) 012101 001002, data: $(w):27315 10:491}
    expect: {subsets: 012101=$(value) 001002=491}

  - id: 206-of-all-ones
    about: Without its table, a local element's all ones may or may not be missing. It is given as a number.
    regulations: 94.1.5 94.5.5.1
    message: {local_table_version: 1, descriptors: 206003 054192 001002, data: 3:7 10:491}
    expect: {subsets: 054192=7@raw 001002=491}

  - id: bit-map-written-out
    about: 94.5.5.3 describes a bit-map by a replication, and real messages list 031031 instead.
    regulations: 94.5.5.3
    findings: [{rule: bufr-bitmap-without-replication, offset: 41}]
    message: {descriptors: 012101 001002 222000 031031 031031 033007, data: 16:27315 10:491 bits:10 7:70}
    expect: {subsets: "012101=273.15 001002=491 031031=1,0 033007=70@1"}

  - id: quality-past-the-zeros
    about: A second value of Class 33 after a single zero may be a fault, or an element by itself.
    regulations: 94.5.5.3
    findings: bufr-bitmap-quality-surplus
    message: {descriptors: 012101 222000 101001 031031 033007 033007, data: "16:27315 1:0 7:70,71"}
    expect: {subsets: "012101=273.15 031031=0 033007=70@0,71"}

  - id: statistic-without-its-kind
    about: Table C has 008023 before 224255, without saying that it must be there.
    regulations: 94.5.5.1
    findings: [{rule: bufr-qualifier-missing, offset: 45, descriptor: 224255}]
    message: {descriptors: 012101 224000 101001 031031 224255, data: 16:27315 1:0 16:27415}
    expect: {subsets: 012101=273.15 031031=0 224255=274.15@0}

  - id: retained-by-the-substitutes-bit-map
    about: Table C ties 232255 to the bit-map of 223000. That one is taken where 232000 has none of its own.
    regulations: 94.5.5.3
    message: {descriptors: 012101 001002 223000 101002 031031 223255 232000 232255, data: 16:27315 10:491 bits:01 16:27415 16:27215}
    expect: {subsets: "012101=273.15 001002=491 031031=0,1 223255=274.15@0 232255=272.15@0"}

  - id: bit-map-defined-by-itself
    about: 236000 and its bit-map stand before any operator that needs one, and are taken to fix the backward reference.
    regulations: 94.5.5.3
    message: {descriptors: 012101 001002 236000 101002 031031 223000 237000 223255, data: 16:27315 10:491 bits:01 16:27415}
    expect: {subsets: "012101=273.15 001002=491 031031=0,1 223255=274.15@0"}

  - id: marker-under-201
    about: A marker has the changes that its element had. One that is in force only at the marker is taken not to count.
    regulations: 94.5.5.3 94.5.5.1
    message: {descriptors: 012101 001002 223000 101002 031031 201130 223255 201000, data: 16:27315 10:491 bits:01 16:27415}
    expect: {subsets: "012101=273.15 001002=491 031031=0,1 223255=274.15@0"}

  - id: bit-map-over-new-reference
    about: An element descriptor that defines a new reference stands for no data entity, and is taken to have no bit.
    regulations: 94.5.5.3 94.5.5.1
    message:
      descriptors: 012101 203012 007001 203255 007001 203000 223000 101002 031031 223255
      data: 16:27315 12:-1000 15:439 bits:01 16:27415
    expect: {subsets: "012101=273.15 203012=-1000 007001=-561 031031=0,1 223255=274.15@0"}

  - id: version-not-yet-known
    about: A message of a future version is read with the newest tables, since entries are not meant to change. It stays unchecked.
    regulations: 94.5.3.2
    message: {<<: *usual, master_table_version: 200}
    expect: *values
