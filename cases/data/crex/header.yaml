schema: 1
format: crex
group: crex/header
defaults:
  provenance: worked out from the regulations and CREX Tables B, C and D
  findings: []
  message: {descriptors: B01001, data: "03"}
cases:
  - id: edition-2
    about: Every number of Section 1 differs from the others, so that each must be cut from its own place.
    regulations: 95.3.1.1 95.3.1.2 95.3.2.1 95.3.2.2 95.3.2.3 95.3.2.4 95.3.2.5
    edge_of: [crex-header-group, crex-edition, crex-subset-count, crex-lower-case]
    departures: &no-edition-2 {wreport: cannot read the header of edition 2 (95.3.1.1)}
    message: {header: T0002071509 A031005 P00074021 U04 S003 Y20191128 H1745, data: ["03", "06", "10"]}
    expect:
      edition: 2
      header: {master_table: 0, master_table_version: 7, bufr_table_version: 15, local_table_version: 9, data_category: 31,
        international_sub_category: 5, centre: 74, sub_centre: 21, update_sequence: 4, year: 2019, month: 11, day: 28, hour: 17, minute: 45}
      columns: B01001=3,6,10

  - id: edition-2-check-digits
    about: The check digit indicator follows the descriptors in edition 2 as well.
    regulations: 95.3.6 95.4.7
    departures: *no-edition-2
    message: {header: T0002303000 A000255 P65535000 U00 S001 Y20200102 H1200, descriptors: B01001 B01002 E, data: 003 1075}
    expect: {subsets: B01001=3 B01002=75}

  - id: edge/$(name)
    for:
      - {name: leap-day, by: 95.3.2.4, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y20000229 H0000}
      - {name: last-minute, by: 95.3.2.5, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y20201231 H2359}
      - {name: no-day, by: 95.3.2.4, rule: invalid-time, header: T0002303000 A000020 P65535000 U00 S001 Y20200100 H0000}
      - {name: last-update, by: 95.3.2.2, rule: header-group, header: T0002303000 A000255 P65535000 U99 S001 Y20200102 H1200}
      - {name: last-category, by: 95.3.1.2, rule: data-category, header: T0002303000 A255255 P65535000 U00 S001 Y20200102 H1200}
      - {name: missing-centre, by: 95.3.2.1, rule: centre, header: T0002303000 A000255 P65535999 U00 S001 Y20200102 H1200}
      - {name: version-7, by: 95.3.1.1, rule: table-version, header: T0002071500 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: version-16, by: 95.3.1.1, rule: table-version, header: T0002161600 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: past-version-42, by: 95.3.1.1, rule: table-version, header: T0002424500 A000255 P65535000 U00 S001 Y20200102 H1200}
    about: A header at the edge of what is allowed ($(name)).
    regulations: $(by)
    edge_of: [crex-$(rule)]
    departures: *no-edition-2
    message: {header: $(header)}
    expect: {subsets: B01001=3}

  - id: doubtful/$(name)
    for:
      - {name: unused-version, by: 95.3.1.1, rule: table-version, header: T0002131300 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: versions-differ, by: 95.3.1.1, rule: table-version, header: T0002302900 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: reserved-category, by: 95.3.1.2, rule: data-category, header: T0002303000 A150255 P65535000 U00 S001 Y20200102 H1200}
      - {name: reserved-centre, by: 95.3.2.1, rule: centre, header: T0002303000 A000255 P30000000 U00 S001 Y20200102 H1200}
    about: A figure that the common tables do not bear out ($(name)) is a warning, and the data are read.
    regulations: $(by)
    departures: *no-edition-2
    message: {header: $(header)}
    expect: {subsets: B01001=3}
    findings: [{rule: crex-$(rule), severity: warning}]

  - id: invalid/$(name)
    for:
      - {name: tables-five-digits, by: 95.3.1.1, rule: header-group, header: T00103 A000}
      - {name: tables-lower-case, by: 95.3.1.1, rule: lower-case, header: t000103 A000}
      - {name: tables-letter-o, by: 95.3.1.1, rule: look-alike, header: TOOO103 A000}
      - {name: edition-3, by: 95.3.1.1, rule: edition, header: T0003303000 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: edition-0, by: 95.3.1.1, rule: edition, header: T000003 A000}
      - {name: edition-2-laid-out-as-1, by: 95.3.1.1, rule: edition, header: T000203 A000}
      - {name: edition-1-laid-out-as-2, by: 95.3.1.1, rule: edition, header: T0001303000 A000255 P65535000 U00 S001 Y20200102 H1200}
      - {name: no-category, by: 95.3.1.2, rule: header-group, header: T000103}
      - {name: no-sub-category, by: 95.3.1.2, rule: header-group, header: T0002303000 A000 P65535000 U00 S001 Y20200102 H1200}
      - {name: category-256, by: 95.3.1.2, rule: data-category, header: T000103 A256}
      - {name: sub-category-256, by: 95.3.1.2, rule: data-category, header: T0002303000 A000256 P65535000 U00 S001 Y20200102 H1200}
      - {name: centre-seven-digits, by: 95.3.2.1, rule: header-group, header: T0002303000 A000255 P6553500 U00 S001 Y20200102 H1200}
      - {name: no-update, by: 95.3.2.2, rule: header-group, header: T0002303000 A000255 P65535000 S001 Y20200102 H1200}
      - {name: update-after-subsets, by: 95.3.2.2, rule: header-group, header: T0002303000 A000255 P65535000 S001 U00 Y20200102 H1200}
      - {name: subsets-doubled, by: 95.3.2.3, rule: header-group, header: T0002303000 A000255 P65535000 U00 S001 S001 Y20200102 H1200}
      - {name: subsets-too-many, by: 95.3.2.3, rule: subset-count, header: T0002303000 A000255 P65535000 U00 S002 Y20200102 H1200}
      - {name: subsets-none, by: 95.3.2.3, rule: subset-count, header: T0002303000 A000255 P65535000 U00 S000 Y20200102 H1200}
      - {name: year-of-century, by: 95.3.2.4, rule: header-group, header: T0002303000 A000255 P65535000 U00 S001 Y200102 H1200}
      - {name: no-leap-day, by: 95.3.2.4, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y21000229 H1200}
      - {name: month-13, by: 95.3.2.4, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y20201301 H1200}
      - {name: hour-25, by: 95.3.2.5, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y20200102 H2500}
      - {name: minute-60, by: 95.3.2.5, rule: invalid-time, header: T0002303000 A000255 P65535000 U00 S001 Y20200102 H1260}
      - {name: time-without-letter, by: 95.3.2.5, rule: header-group, header: T0002303000 A000255 P65535000 U00 S001 Y20200102 1200}
    about: One fault in the groups before the descriptors ($(name)).
    regulations: $(by)
    kind: invalid
    message: {header: $(header)}
    findings: [{rule: crex-$(rule), regulation: $(by), severity: error, section: 1, line: 2}]

  - id: invalid/subsets-too-few
    about: The data section has more subsets than Section 1 says.
    regulations: 95.3.2.3
    kind: invalid
    message: {header: T0002303000 A000255 P65535000 U00 S001 Y20200102 H1200, data: ["03", "06"]}
    expect: {columns: "B01001=3,6"}
    findings: [{rule: crex-subset-count, line: 2, column: 35}]

  - id: version/$(version)
    for:
      - {version: "07", bufr: 15, data: "123 03"}
      - {version: "16", bufr: 16, data: "0123 03"}
    about: The intensity of precipitation has three digits up to version 7, and four from version 16.
    regulations: 95.3.1.1 95.4.2
    provenance: the tables of versions 15 and 16 as ecCodes records them, and Common Code table C-0
    departures: *no-edition-2
    message: {header: T0002$(version)$(bufr)00 A000255 P65535000 U00 S001 Y20200102 H1200, descriptors: B13055 B01001, data: $(data)}
    expect: {subsets: B13055=12.3 B01001=3}

  - id: version/first-with-element
    about: The series of a WIGOS identifier came with version 28.
    regulations: 95.3.3.3 95.3.1.1
    edge_of: [crex-descriptor-too-new]
    departures: *no-edition-2
    message: {header: T0002282800 A000255 P65535000 U00 S001 Y20200102 H1200, descriptors: B01125, data: "00"}
    expect: {subsets: B01125=0}

  - id: version/$(name)-too-new
    for:
      - {name: element, by: 95.3.3.3, d: B01125, data: "00"}
      - {name: sequence, by: 95.3.3.6, d: D01150, data: "00 20000 00000 06610           "}
    about: Version 27 does not have $(d).
    regulations: $(by)
    kind: invalid
    message: {header: T0002272700 A000255 P65535000 U00 S001 Y20200102 H1200, descriptors: $(d), data: "$(data)"}
    findings: [{rule: crex-descriptor-too-new, regulation: $(by), descriptor: $(d), severity: error}]

  - id: version/early
    about: The record of versions up to 5 is too poor to say that a descriptor was not in them.
    regulations: 95.3.3.3
    kind: ambiguous
    message: {header: T000105 A000, descriptors: B01125, data: "00"}
    expect: {subsets: B01125=0}
    findings: [{rule: crex-descriptor-too-new, severity: note}]

  - id: local-table
    about: Local table 1 of centre 98 has an element in the local range, and leaves the block number alone.
    regulations: 95.3.1.1 95.3.3.3
    provenance: ECMWF's local table as ecCodes records it
    kind: ambiguous
    message: {header: T0002303001 A000255 P00098000 U00 S001 Y20200102 H1200, descriptors: B01001 B11231, data: 03 -0123}
    expect: {subsets: B01001=3 B11231=-12.3}
