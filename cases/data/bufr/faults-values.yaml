schema: 1
format: bufr
group: bufr/fault/value
# With one descriptor the data start at offset 43, with two at 45.
defaults:
  provenance: worked out from the regulations and Tables B, C and D
  kind: invalid
  regulations: 94.6.3
cases:
  - id: last-flag-$(bits)
    for: [{bits: "0000001", value: 1}, {bits: "1000001", value: 65}, {bits: "0111111", value: 63}]
    about: The last bit of a flag table is set, and the others are not all set.
    regulations: 94.1.5
    message: {descriptors: 001001 008001, data: 7:72 bits:$(bits)}
    findings: [{rule: bufr-flag-last-bit, offset: 45, bit: 8, subset: 1, descriptor: 008001}]
    expect: {subsets: 001001=72 008001=$(value)}

  - id: last-flag-in-three-subsets
    about: The same fault in three of four subsets is one finding.
    regulations: 94.1.5
    message: {subsets: 4, descriptors: 008001, data: "7:64,65,33,1"}
    findings: [{rule: bufr-flag-last-bit, offset: 43, bit: 8, subset: 2, count: 3}]

  - id: last-flag-by-increment
    about: An odd increment sets the last bit in the second subset.
    regulations: 94.1.5
    message: {subsets: 2, compressed: 1, descriptors: 008001, data: "7:64 6:2 2:0,1"}
    findings: [{rule: bufr-flag-last-bit, subset: 2, descriptor: 008001}]

  - id: text-latin-1
    about: The fourth character is 0xD8, which IA5 does not have.
    regulations: 94.6.2
    message: {descriptors: 001018, data: 40:'BOD\xd8'}
    findings: [{rule: bufr-text-not-ia5, offset: 46, bit: 1, subset: 1, descriptor: 001018}]
    expect: {subsets: 001018='BOD\xd8 '}

  - id: text-first-past-ia5
    about: Inserted text holds 0x80, the first octet past IA5.
    regulations: 94.6.2
    message: {descriptors: 205002, data: 16:'A\x80'}
    findings: [{rule: bufr-text-not-ia5, offset: 44, descriptor: 205002}]

  - id: text-missing-in-part
    about: Only the first octet is all ones, so the text is neither missing nor IA5.
    regulations: 94.1.5
    message: {descriptors: 001018, data: 40:'\xff'}
    findings: [{rule: bufr-text-not-ia5, regulation: 94.1.5, offset: 43}]
    expect: {subsets: 001018='\xff'~5}

  - id: text-compressed
    about: The second of two compressed texts is not IA5.
    regulations: 94.6.2
    message: {subsets: 2, compressed: 1, descriptors: 001025, data: "24:0 6:3 24:'01A','0\\xe9B'"}
    findings: [{rule: bufr-text-not-ia5, offset: 50, bit: 7, subset: 2}]

  - id: reference-below-minimum
    about: The local reference value is one less than the smallest value.
    message: {subsets: 2, compressed: 1, descriptors: 012101, data: "16:27314 6:3 3:1,5"}
    findings: [{rule: bufr-compressed-reference-not-minimum, offset: 43, bit: 1, descriptor: 012101}]
    expect: {columns: "012101=273.15,273.19"}

  - id: text-reference-$(name)
    for: [{name: first-text, r: "'01A'"}, {name: blanks, r: "'   '"}]
    about: Texts that differ have a local reference value that is not all zero bits.
    message: {subsets: 2, compressed: 1, descriptors: 001025, data: "24:$(r) 6:3 24:'01A','02B'"}
    findings: [{rule: bufr-compressed-text-reference, offset: 43, descriptor: 001025}]
    expect: {columns: "001025='01A','02B'"}

  - id: all-missing-by-increments
    about: Every increment is missing, but the local reference value is not all ones.
    regulations: 94.6.3 94.1.6
    message: {subsets: 2, compressed: 1, descriptors: 012101, data: 16:0 6:2 2:missing*2}
    findings: [{rule: bufr-compressed-all-missing, offset: 43, descriptor: 012101}]
    expect: {columns: 012101=missing}

  - id: missing-reference-with-values
    about: The local reference value says that all are missing, and increments that differ follow.
    regulations: 94.1.7
    message: {subsets: 2, compressed: 1, descriptors: 012101, data: "16:missing 6:2 2:0,1"}
    findings: [{rule: bufr-compressed-missing-reference, offset: 43, descriptor: 012101}]

  - id: text-count-$(name)
    for: [{name: one-too-many, n: 4}, {name: in-bits, n: 24}]
    about: The six bits count $(n) octets for an element of three.
    message: {subsets: 2, compressed: 1, descriptors: 001025, data: "24:0 6:$(n) $(8*n):'01A','02B'"}
    findings: [{rule: bufr-compressed-text-width, offset: 46, bit: 1, descriptor: 001025}]

  - id: value-past-width
    about: 120 + 8 needs eight bits, and the element has seven.
    regulations: 94.6.2 94.6.3
    message: {subsets: 2, compressed: 1, descriptors: 001001, data: "7:120 6:4 4:0,8"}
    findings: [{rule: bufr-compressed-value-too-large, offset: 45, bit: 2, subset: 2, descriptor: 001001}]
    expect: {columns: "001001=120,128"}

  - id: equal-$(name)
    for:
      - {name: numbers, descriptors: 012101, bits: 16:27315 6:2 2:0*2, items: 012101=273.15}
      - {name: texts, descriptors: 001025, bits: "24:0 6:3 24:'01A'*2", items: "001025='01A'"}
      - {name: missing, descriptors: 012101, bits: 16:missing 6:2 2:missing*2, items: 012101=missing}
      - {name: factors, descriptors: 101000 031001 001001, bits: 8:1 6:2 2:0*2 7:72 6:0, items: 031001=1 001001=72}
    about: A value that both subsets share has increments all the same.
    message: {subsets: 2, compressed: 1, descriptors: $(descriptors), data: $(bits)}
    findings: bufr-compressed-equal-with-increments
    expect: {columns: $(items)}

  - id: factors-differ
    about: Compressed subsets have counts of 1 and 2.
    regulations: 94.6.3 94.5.4.2
    message: {subsets: 2, compressed: 1, descriptors: 101000 031001 001001, data: "8:1 6:2 2:0,1 7:72 6:0 7:73 6:0"}
    findings: [{rule: bufr-compressed-factors-differ, offset: 47, descriptor: 031001}]

  - id: bit-maps-differ-$(x)
    for: [{x: 222, then: 033007, bits: 7:70 6:0}, {x: 223, then: 223255, bits: 16:27415 6:0}]
    about: Compressed subsets have the bit-maps 01 and 10.
    regulations: 94.6.3 94.5.5.3
    message:
      subsets: 2
      compressed: 1
      descriptors: 012101 012103 $(x)000 101002 031031 $(then)
      data: 16:27315 6:0 16:27015 6:0 1:0 6:1 1:0,1 1:0 6:1 1:1,0 $(bits)
    findings: [{rule: bufr-compressed-bitmaps-differ, descriptor: $(x)000}]
