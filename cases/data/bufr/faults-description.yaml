schema: 1
format: bufr
group: bufr/fault/description
# Descriptor i, from 0, is at offset 37 + 2i. With n descriptors the data start at offset 41 + 2n.
defaults:
  provenance: worked out from the regulations and Tables B, C and D
  kind: invalid
  regulations: 94.5.5.1
cases:
  - id: unknown-$(d)
    for:
      - {d: 009001, regulation: 94.5.3.2}
      - {d: 047191, regulation: 94.5.3.2}
      - {d: 031003, regulation: 94.5.3.2}
      - {d: 301190, regulation: 94.5.6.1}
      - {d: 347191, regulation: 94.5.6.1}
    about: $(d) is outside the local ranges, and in no version of WMO's tables.
    regulations: $(regulation)
    message: {descriptors: 001001 $(d), data: 7:72 9:0}
    findings: [{rule: bufr-unknown-descriptor, regulation: $(regulation), section: 3, offset: 39, descriptor: $(d)}]

  - id: unknown-in-no-pass
    about: An unknown element is a fault of the description, even where a count of zero spares the data.
    regulations: 94.5.3.2
    message: {descriptors: 101000 031001 009001, data: 8:0}
    findings: [{rule: bufr-unknown-descriptor, offset: 41, descriptor: 009001}]

  - id: later-than-version
    about: 001103 came with version 14, and the message declares 13.
    regulations: 94.5.3.2
    provenance: worked out from versions 13 and 14 of Table B, as ecCodes records them
    message: {master_table_version: 13, descriptors: 001001 001103, data: 7:72 14:1000}
    findings: [{rule: bufr-descriptor-not-in-version, offset: 39, descriptor: 001103}]
    expect: {subsets: 001001=72 001103=1000}

  - id: replication-$(name)
    for:
      - {name: past-the-end, descriptors: 001001 102002 001002, offset: 39, d: 102002}
      - {name: at-the-end, descriptors: 001001 101002, offset: 39, d: 101002}
      - {name: counts-its-factor, descriptors: 001001 102000 031001 001002, offset: 39, d: 102000}
      - {name: counts-a-sequence-expanded, descriptors: 001001 102002 301001, offset: 39, d: 102002}
      - {name: past-the-outer-one, descriptors: 001001 102002 102002 001002 001002, offset: 41, d: 102002}
    about: $(d) repeats more descriptors than its list has left.
    regulations: 94.5.4.1
    message: {descriptors: $(descriptors), data: 7:72 8:1 10:491*4}
    findings: [{rule: bufr-replication-span, section: 3, offset: $(offset), descriptor: $(d)}]

  - id: replication-of-nothing
    about: X is 0.
    regulations: 94.5.4.1
    message: {descriptors: 100002 001001, data: 7:72}
    findings: [{rule: bufr-replication-empty, offset: 37, descriptor: 100002}]

  - id: factor-$(name)
    for:
      - {name: left-out, descriptors: 101000 001002 001002}
      - {name: is-031021, descriptors: 101000 031021 001002}
      - {name: comes-late, descriptors: 101000 001002 031001}
    about: The descriptor after a delayed replication is no factor.
    regulations: 94.5.4.2
    message: {descriptors: $(descriptors), data: 8:1 10:491}
    findings: [{rule: bufr-replication-factor-missing, offset: 37, descriptor: 101000}]

  - id: operator-$(d)
    for: {d: 200000 209001 220001 222001 222255 223001 235255 236255 237001 244000 263255}
    about: Table C has no operator $(d), and none is left to local use.
    message: {descriptors: 001001 $(d) 001002, data: 7:72 10:491}
    findings: [{rule: bufr-unknown-operator, offset: 39, descriptor: $(d)}]

  - id: $(x)-open-in-replication
    for:
      - {x: 201, on: 201129, n: 2, bits: 16:439*2}
      - {x: 202, on: 202129, n: 2, bits: 15:439*2}
      - {x: 203, on: 203012 007001 203255, n: 4, bits: (12:-1000 15:439)*2}
      - {x: 204, on: 204002 031021, n: 3, bits: 6:2 2:1 15:439 6:2 4:5 15:439}
      - {x: 207, on: 207001, n: 2, bits: 19:4391*2}
      - {x: 208, on: 208002, n: 2, bits: 15:439*2}
    about: The operator $(x) starts within a replication and is not cancelled there (Table C, note 4).
    message: {descriptors: 1$(n|2)002 $(on) 007001 $(x)000, data: $(bits)}
    findings: [{rule: bufr-operator-open-in-replication, offset: 39}]

  - id: $(inner)-within-$(outer)
    for:
      - {outer: 201, inner: 207, descriptors: 201129 207001 007001 207000 201000, bits: 20:439, offset: 39}
      - {outer: 202, inner: 207, descriptors: 202129 207001 007001 207000 202000, bits: 19:439, offset: 39}
      - {outer: 203, inner: 207, descriptors: 203012 007001 203255 207001 007001 207000 203000, bits: 12:-5 19:439, offset: 43}
      - {outer: 207, inner: 201, descriptors: 207001 201129 007001 201000 207000, bits: 20:439, offset: 39}
      - {outer: 207, inner: 202, descriptors: 207001 202129 007001 202000 207000, bits: 19:439, offset: 39}
      - {outer: 207, inner: 203, descriptors: 207001 203012 007001 203255 007001 203000 207000, bits: 12:-5 19:439, offset: 39}
    about: $(inner) is nested within $(outer) (Table C, note 4).
    message: {descriptors: $(descriptors), data: $(bits)}
    findings: [{rule: bufr-operator-nesting, offset: $(offset)}]

  - id: 203-$(name)
    for: [{name: never-concluded, end: ""}, {name: cancelled-unconcluded, end: 203000 007001}]
    about: No 203255 ends the new reference values.
    message: {descriptors: 001001 203012 007001 $(end), data: 7:72 12:-1000 15:439}
    findings: [{rule: bufr-references-not-concluded, offset: 39, descriptor: 203012}]

  - id: 204-$(name)
    for:
      - {name: without-meaning, descriptors: 204007 012101 204000, bits: 7:91 16:27315, offset: 37}
      - {name: meaning-before, descriptors: 031021 204007 012101 204000, bits: 6:7 7:91 16:27315, offset: 39}
      - {name: again-without-meaning, descriptors: 204007 031021 012101 204000 204007 012101 204000, bits: 6:7 (7:91 16:27315)*2, offset: 45}
    about: 031021 does not follow 204007 at once (Table C, notes 7 and 9).
    message: {descriptors: $(descriptors), data: $(bits)}
    findings: [{rule: bufr-associated-significance-missing, offset: $(offset), descriptor: 204007}]

  - id: 206-before-$(name)
    for: [{name: sequence, next: 301001}, {name: replication, next: 101001 001001}, {name: nothing, next: ""}]
    about: 206 applies only to an element descriptor (Table C, note 12).
    message: {descriptors: 001001 206017 $(next), data: 7:72 17:5}
    findings: [{rule: bufr-local-width-without-element, offset: 39, descriptor: 206017}]

  - id: 221-$(name)
    for: [{name: past-the-end, rest: 001001, bits: 7:72}, {name: counts-a-sequence-expanded, rest: 301001, bits: 7:72 10:491}]
    about: 221002 is followed by one descriptor.
    regulations: 94.5.5.2
    message: {descriptors: 221002 $(rest), data: $(bits)}
    findings: [{rule: bufr-not-present-span, offset: 37, descriptor: 221002}]

  - id: width-$(name)
    for: [{name: zero, y: 121}, {name: negative, y: 1}]
    about: 201$(y|3) leaves the 7 bits of 001001 a width of $(7+y-128).
    message: {descriptors: 201$(y|3) 001001 201000, data: 8:0}
    findings: [{rule: bufr-width-not-positive, descriptor: 001001}]

  - id: probability-without-event
    about: 033045 is the probability of the event that follows, and none does.
    regulations: 94.5.3.2
    message: {descriptors: 033045 012101, data: 7:40 16:27315}
    findings: [{rule: bufr-event-missing, offset: 37, descriptor: 033045}]

  - id: probability-without-condition
    about: 033046 has its event, but no conditioning event before it.
    regulations: 94.5.3.2
    message: {descriptors: 033046 241000 012101 241255, data: 7:40 16:27315}
    findings: [{rule: bufr-event-missing, offset: 37, descriptor: 033046}]
