schema: 1
format: crex
group: crex/descriptor
defaults:
  provenance: worked out from the regulations and CREX Tables B, C and D
  findings: []
cases:
  - id: sequences-within-sequences
    about: D01025 holds two sequences and an element between them.
    regulations: 95.3.3.6 95.3.3.2 95.3.3.3
    edge_of: [crex-descriptor-form, crex-unknown-sequence, crex-unknown-element]
    message: {descriptors: D01025, data: 5845 -00308 09 12 30}
    expect: {descriptors: D01025, subsets: B05002=58.45 B06002=-3.08 B04003=9 B04004=12 B04005=30}

  - id: sequence-of-bufr
    about: A sequence of BUFR Table D serves CREX without its replication factor, which is no descriptor here.
    regulations: 95.3.3.6 95.3.3.5
    edge_of: [crex-bufr-only]
    message: {descriptors: D02036 B01001, data: 0002 11 03 06 0120 01 11 05 07 0090 02 03}
    expect: {subsets: R05000=2 B08002=11 B20011=3 B20012=6 B20014=1200 B20017=1 B08002=11 B20011=5 B20012=7 B20014=900 B20017=2 B01001=3}

  - id: sequence-of-bufr-nested
    about: When a factor goes, the span of the replication around it shrinks by one.
    regulations: 95.3.3.6 95.3.3.5
    tables: {sequences: [{descriptor: 348001, members: 104000 031001 001001 101000 031001 001002 004004}]}
    message: {descriptors: D48001, data: 0002 03 0001 075 06 0002 610 720 12}
    expect: {subsets: "R03000=2 B01001=3 R01000=1 B01002=75 B01001=6 R01000=2 B01002=610,720 B04004=12"}

  - id: sequence-unlike-bufr/kelvin
    about: D05006 has its air temperature in kelvins and four digits, unlike its twin in BUFR.
    regulations: 95.3.3.6 95.3.4.2
    departures: &sequence-unlike-bufr-departure {wreport: applies operators as those of BUFR with the same number (95.3.4.2)}
    message: {descriptors: D05006 B12001, data: 0683 2805 0012 2952 0701 03842 221}
    expect: {subsets: B13072=6.83 B13082=280.5 B13019=1.2 B12001=295.2 B13073=7.01 B13060=384.2 B12001=22.1}

  - id: sequence-unlike-bufr/two-temperatures
    about: D05008 changes the unit and width of its soil temperature as well.
    regulations: 95.3.3.6 95.3.4.2
    departures: *sequence-unlike-bufr-departure
    message: {descriptors: D05008, data: 0683 2805 0012 2952 0701 03842 2901}
    expect: {subsets: B13072=6.83 B13082=280.5 B13019=1.2 B12001=295.2 B13073=7.01 B13060=384.2 B12030=290.1}

  - id: sequence-unlike-bufr/narrow-increment
    about: D06019 narrows its time increment to two digits.
    regulations: 95.3.3.6 95.3.4.2
    message: {descriptors: D06019, data: RI010 1998 01 23 15 00 2761 00 01 -30 15}
    expect: {subsets: B01075='RI010' B04001=1998 B04002=1 B04003=23 B04004=15 B04005=0 B22042=276.1 B22120=0 B22121=1 B04015=-30 B04065=15}

  - id: local-element
    about: A local element takes its width and scale from the CREX columns, not from those of BUFR.
    regulations: 95.3.3.3 95.3.4
    tables: {elements: [{descriptor: 048001, name: Gauge reading, unit: m, scale: 3, width: 20, crex_unit: m, crex_scale: 2, crex_width: 5}]}
    message: {descriptors: B48001 B01001, data: 01234 03}
    expect: {subsets: B48001=12.34 B01001=3}

  - id: invalid/$(name)
    for:
      - {name: four-digits, d: B0101, rule: descriptor-form, by: 95.3.3.1}
      - {name: six-digits, d: B001001, rule: descriptor-form, by: 95.3.3.1}
      - {name: minus-in-width, d: C01-02, rule: descriptor-form, by: 95.3.3.1}
      - {name: other-letter, d: F01001, rule: descriptor-form, by: 95.3.3.2}
      - {name: spelt-as-bufr, d: "001001", rule: descriptor-form, by: 95.3.3.2}
      - {name: lower-case, d: b01001, rule: lower-case, by: 95.3.3.2}
      - {name: letter-o, d: BO1001, rule: look-alike, by: 95.3.3.1}
      - {name: no-such-element, d: B47191, rule: unknown-element, by: 95.3.3.3}
      - {name: past-local-classes, d: B64001, rule: unknown-element, by: 95.3.3.3}
      - {name: past-local-entries, d: B01256, rule: unknown-element, by: 95.3.3.3}
      - {name: no-such-sequence, d: D47191, rule: unknown-sequence, by: 95.3.3.6}
      - {name: class-31, d: B31001, rule: bufr-only, by: 95.3.3.3}
      - {name: sequence-with-associated-field, d: D03022, rule: bufr-only, by: 95.3.3.6}
      - {name: operator-of-bufr, d: C04007, rule: unknown-operator, by: 95.3.3.4}
      - {name: no-characters, d: C05000, rule: unknown-operator, by: 95.3.3.4}
      - {name: event-ended-as-in-bufr, d: C41255, rule: unknown-operator, by: 95.3.3.4}
      - {name: span-past-the-end, d: R02002, rule: replication-span, by: 95.3.3.5}
    about: "$(d) is not a descriptor that can stand here."
    regulations: $(by)
    kind: invalid
    message: {descriptors: B04004 $(d) B01002, data: 12 03 075}
    findings: [{rule: crex-$(rule), regulation: $(by), section: 1, line: 2, column: 21}]

  - id: invalid/none
    about: Section 1 needs a descriptor.
    regulations: 95.3.3.1
    kind: invalid
    message: {text: "CREX++\nT000103 A000++\n03++\n7777"}
    findings: [crex-no-descriptors]

  - id: invalid/no-crex-width
    about: Table B gives the element no CREX form.
    regulations: 95.3.3.3 95.3.4
    kind: invalid
    message: {header: T0002424500 A000255 P65535000 U00 S001 Y20200102 H1200, descriptors: B07034, data: "0100"}
    findings: [{rule: crex-bufr-only, descriptor: B07034}]

  - id: invalid/sequence-holds-itself
    about: An expansion that never ends is a fault, not a hang.
    regulations: 95.3.3.6
    kind: invalid
    tables: {sequences: [{descriptor: 348001, members: 001001 348001}]}
    message: {descriptors: D48001, data: "03"}
    findings: [crex-unknown-sequence]

  - id: invalid/fault-before-unknown-descriptor
    about: The values before a descriptor that no table has are still judged.
    regulations: 95.3.3.3 95.4.3
    kind: invalid
    message: {descriptors: B01001 B01002 B47191, data: 03 75 123}
    findings: [crex-unknown-element, {rule: crex-value-too-short, descriptor: B01002}]
