schema: 1
format: bufr
group: bufr/fault/bit-map
defaults:
  provenance: worked out from the regulations and Tables B, C and D
  kind: invalid
  regulations: 94.5.5.3
cases:
  - id: none-after-$(x)
    for: [{x: 222, then: 033007, bits: 7:70}, {x: 223, then: 223255, bits: 16:27415}, {x: 225, then: 008024 225255, bits: 6:2 17:65536}]
    about: $(x)000 is not followed by a bit-map.
    message: {descriptors: 012101 $(x)000 $(then), data: 16:27315 $(bits)}
    findings: [{rule: bufr-bitmap-missing, descriptor: $(x)000, subset: 1}]

  - id: reused-$(name)
    for:
      - {name: never-defined, first: "", end: ""}
      - {name: after-237255, first: 236000, end: 237255}
      - {name: after-235000, first: 236000, end: 235000}
    about: 237000 asks for a defined bit-map where none stands.
    message:
      descriptors: 012101 222000 $(first) 101001 031031 033007 $(end) 223000 237000 223255
      data: 16:27315 1:0 7:70 16:27415
    findings: [{rule: bufr-bitmap-not-defined, descriptor: 223000, subset: 1}]

  - id: reused-from-last-subset
    about: The second subset passes over the definition, and cannot use that of the first.
    regulations: 94.5.5.3 94.5.3.9
    message:
      subsets: 2
      descriptors: 012101 105000 031000 222000 236000 101001 031031 033007 222000 237000 033007
      data: 16:27315 1:1 1:0 7:70 7:71 16:27415 1:0 7:72
    findings: [{rule: bufr-bitmap-not-defined, subset: 2}]

  - id: defined-twice
    about: A second bit-map is defined for re-use while the first stands.
    regulations: 94.5.5.1 94.5.5.3
    message:
      descriptors: 012101 222000 236000 101001 031031 033007 222000 236000 101001 031031 033003
      data: 16:27315 1:0 7:70 1:0 3:1
    findings: [{rule: bufr-bitmap-redefined, offset: 51, descriptor: 236000}]

  - id: longer-than-elements-$(x)
    for: [{x: 222, then: 033007, bits: 7:70}, {x: 223, then: 223255, bits: 10:492}]
    about: A bit-map of three bits follows two elements.
    message: {descriptors: 012101 001002 $(x)000 101003 031031 $(then), data: 16:27315 10:491 bits:110 $(bits)}
    findings: [{rule: bufr-bitmap-too-long, offset: 56, bit: 3, subset: 1, descriptor: $(x)000}]

  - id: longer-for-an-operator
    about: The bit-map has a bit for 201129, which is no element.
    regulations: 94.5.5.3 94.5.5.2
    message: {descriptors: 201129 001001 201000 222000 101002 031031 033007, data: 8:200 bits:10 7:70}
    findings: bufr-bitmap-too-long

  - id: too-few-$(name)
    for: [{name: confidences, x: 222, then: 033007, bits: 7:70}, {name: markers, x: 223, then: 223255, bits: 16:27415}]
    about: Two zeros are followed by one value.
    message: {descriptors: 012101 001002 $(x)000 101002 031031 $(then), data: 16:27315 10:491 bits:00 $(bits)}
    findings: [{rule: bufr-bitmap-value-count, subset: 1, descriptor: $(x)000}]

  - id: too-few-in-later-subsets
    about: The first subset has a value for its zero; the next two have two zeros and one value.
    message:
      subsets: 3
      descriptors: 012101 001002 222000 101002 031031 033007
      data: 16:27315 10:491 bits:01 7:70 (16:27315 10:491 bits:00 7:70)*2
    findings: [{rule: bufr-bitmap-value-count, subset: 2, count: 2}]

  - id: too-many-markers
    about: One zero is followed by two markers, and the second has no element.
    message: {descriptors: 012101 001002 223000 101002 031031 223255 223255, data: 16:27315 10:491 bits:01 16:27415 10:492}
    findings: [{rule: bufr-bitmap-value-count, offset: 60, bit: 5, subset: 1, descriptor: 223255}]

  - id: marker-$(name)
    for:
      - {name: alone, before: "", bits: ""}
      - {name: of-another-operator, before: 232000 101001 031031, bits: 1:0}
      - {name: after-235000, before: 223000 101001 031031 235000, bits: 1:1}
    about: 223255 stands where no 223000 is in force.
    message: {descriptors: 012101 $(before) 223255, data: 16:27315 $(bits) 16:27415}
    findings: [{rule: bufr-marker-without-operator, subset: 1, descriptor: 223255}]

  - id: reused-by-no-operator
    about: 237000 stands by itself, and no bit-map has been defined.
    message: {descriptors: 012101 237000 001002, data: 16:27315 10:491}
    findings: [{rule: bufr-bitmap-not-defined, descriptor: 237000}]

  - id: defined-on-each-pass
    about: A replication of two passes defines a bit-map for re-use, and never cancels it.
    regulations: 94.5.5.1 94.5.5.3
    message:
      descriptors: 012101 105002 222000 236000 101001 031031 033007
      data: 16:27315 1:0 7:70 1:0 7:71
    findings: [{rule: bufr-bitmap-redefined, descriptor: 236000}]
