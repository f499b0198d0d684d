schema: 1
format: crex
group: crex/value
defaults:
  provenance: worked out from the regulations and CREX Tables B, C and D
  findings: []
anchors:
  - &edition-2 T0002303000 A000255 P65535000 U00 S001 Y20200102 H1200
  - &no-edition-2 {wreport: cannot read the header of edition 2 (95.3.1.1)}
cases:
  - id: number/$(name)
    for:
      - {name: zero, d: B12001, data: "000", value: "0.0", edge: sign}
      - {name: least-negative, d: B12001, data: "-001", value: "-0.1", edge: sign}
      - {name: sign-beside-width, d: B12001, data: "-999", value: "-99.9", edge: value-too-long}
      - {name: zeros-are-not-octal, d: B01002, data: "010", value: "10", edge: value-too-short}
      - {name: eight-and-nine, d: B01002, data: "089", value: "89", edge: look-alike}
      - {name: celsius-not-kelvin, d: B12101, data: "2215", value: "22.15", edge: decimal-point}
      - {name: kelvin-where-table-says, d: B22043, data: "28815", value: "288.15", edge: value-too-long}
      - {name: no-reference-value, d: B05001, data: "-3550001", value: "-35.50001", edge: value-below-bufr}
      - {name: negative-scale, d: B10004, data: "10132", value: "101320", edge: value-too-long}
      - {name: negative-scale-and-sign, d: B10061, data: "-0021", value: "-210", edge: sign}
      - {name: scale-minus-11, d: B24001, data: "000000123", value: 123e11, edge: value-too-short}
      - {name: scale-minus-16, d: B15012, data: "62", value: 62e16, edge: value-beyond-bufr}
      - {name: ten-digits, d: B01041, data: "-1073741824", value: "-10737.41824", edge: value-below-bufr}
      - {name: own-scale-nanobar, d: B15003, data: "029", value: "29", edge: value-too-short}
      - {name: own-scale-feet, d: B07010, data: "03500", value: "35000", edge: value-too-short}
      - {name: trace, d: B13011, data: "-00001", value: "-0.1", edge: value-below-bufr}
    about: $(data) is $(value) in the CREX unit and scale of $(d).
    regulations: 95.3.4 95.4.2 95.4.3 95.4.4
    edge_of: [crex-$(edge)]
    message: {descriptors: $(d) B01001, data: $(data) 03}
    expect: {subsets: $(d)=$(value) B01001=3}

  - id: number/nines-are-not-missing
    about: All nines is a number like any other.
    regulations: 95.4.6 95.4.2
    edge_of: [crex-not-a-number]
    departures: {wreport: refuses all nines as out of range (95.4.6)}
    message: {descriptors: B12001 B01001, data: 999 03}
    expect: {subsets: B12001=99.9 B01001=3}

  - id: missing/$(name)
    for:
      - {name: one-solidus, d: B02001, data: /}
      - {name: signed-element, d: B12001, data: ///}
      - {name: code-table, d: B20011, data: //}
      - {name: flag-table, d: B08001, data: ///}
      - {name: text, d: B01018, data: /////}
    about: A missing value is as many solidi as the width, with none for a sign.
    regulations: 95.4.6
    edge_of: [crex-missing-solidi, crex-text-layout]
    message: {descriptors: $(d) B01001 $(d), data: $(data) 03 $(data)}
    expect: {subsets: $(d)=missing B01001=3 $(d)=missing}

  - id: flags/$(name)
    for:
      - {name: first-of-seven, d: B08001, data: "100", value: 64}
      - {name: all-but-the-last, d: B08001, data: "176", value: 126}
      - {name: first-of-four, d: B02002, data: "10", value: 8}
      - {name: whole-digits, d: B08006, data: "402", value: 258}
    about: Octal $(data) is $(value); the bits that fill the first digit are on the left.
    regulations: 95.3.4.4
    edge_of: [crex-flags-not-octal, crex-flags-beyond-table, crex-flag-not-assigned]
    departures: {wreport: reads the octal digits as decimal (95.3.4.4)}
    message: {descriptors: $(d) B01002, data: $(data) 100}
    expect: {subsets: $(d)=$(value) B01002=100}

  - id: flags/none-and-one-digit
    about: No flag set is zero, not missing; a table of two flags has one digit.
    regulations: 95.3.4.4
    message: {descriptors: B08001 B02103, data: 000 2}
    expect: {subsets: B08001=0 B02103=2}

  - id: flags/eighteen
    about: Surface and the three kinds of significant level are bits 1, 5, 6 and 7 of 18.
    regulations: 95.3.4.4
    departures: *no-edition-2
    message: {header: *edition-2, descriptors: B08042, data: "434000"}
    expect: {subsets: B08042=145408}

  - id: flags/reserved
    about: The last flag has no meaning of its own.
    regulations: 95.3.4.4
    message: {descriptors: B02002, data: "03"}
    expect: {subsets: B02002=3}
    findings: [{rule: crex-flag-not-assigned, severity: warning}]

  - id: code/last-in-use
    about: A code table of two bits uses the figures up to 2, and they are decimal.
    regulations: 95.3.4.3
    edge_of: [crex-code-figure-not-used, crex-code-figure-not-assigned]
    message: {descriptors: B02001 B20012, data: 2 38}
    expect: {subsets: B02001=2 B20012=38}

  - id: code/reserved
    about: The table of vertical significance reserves the figure 40.
    regulations: 95.3.4.3
    message: {descriptors: B08002, data: "40"}
    expect: {subsets: B08002=40}
    findings: [{rule: crex-code-figure-not-assigned, severity: warning}]

  - id: range/largest-$(name)
    for:
      - {name: plain, d: B13003, last: "126", value: 126}
      - {name: height, d: B07001, last: "32366", value: 32366}
      - {name: difference-in-celsius, d: B12049, last: "32", value: 32}
      - {name: other-unit, d: B13058, last: "126", value: "12.6"}
    about: $(last) is the most that $(d) can be, in CREX or in the bits of its BUFR entry.
    regulations: 95.4.2
    edge_of: [crex-value-beyond-bufr]
    departures: *no-edition-2
    message: {header: *edition-2, descriptors: $(d), data: "$(last)"}
    expect: {subsets: $(d)=$(value)}

  - id: range/past-$(name)
    for:
      - {name: plain, d: B13003, data: "127"}
      - {name: height, d: B07001, data: "32367"}
      - {name: difference-in-celsius, d: B12049, data: "33"}
      - {name: other-unit, d: B13058, data: "127"}
      - {name: replaced-unit, d: C07201 B11002, data: "7961"}
    about: $(data) would be all ones, or more, in the BUFR entry.
    regulations: 95.4.2
    kind: invalid
    message: {header: *edition-2, descriptors: $(d), data: "$(data)"}
    findings: [{rule: crex-value-beyond-bufr, severity: error}]

  - id: range/past-in-edition-1
    about: Edition 1 does not hold values to the range of BUFR, and 127 is a number, not missing.
    regulations: 95.4.2
    kind: ambiguous
    message: {descriptors: B13003, data: "127"}
    expect: {subsets: B13003=127}
    findings: [{rule: crex-value-beyond-bufr, severity: warning}]

  - id: range/below
    about: No regulation bars a value below the reference value of BUFR.
    regulations: 95.4.2 95.4.4
    message: {descriptors: B07001, data: "-00401"}
    expect: {subsets: B07001=-401}
    findings: [{rule: crex-value-below-bufr, severity: warning}]

  - id: invalid/$(name)
    for:
      - {name: no-leading-zero, d: B12001, data: "73", rule: value-too-short, by: 95.4.3}
      - {name: sign-within-width, d: B12001, data: "-73", rule: value-too-short, by: 95.4.3}
      - {name: digit-too-many, d: B12001, data: "0073", rule: value-too-long, by: 95.4.2}
      - {name: plus-sign, d: B12001, data: "+073", rule: sign, by: 95.4.4}
      - {name: minus-zero, d: B12001, data: "-000", rule: sign, by: 95.4.4}
      - {name: minus-after, d: B12001, data: 073-, rule: sign, by: 95.4.4}
      - {name: minus-apart, d: B12001, data: "- 073", rule: group-split, by: 95.1.3}
      - {name: negative-code-figure, d: B20011, data: "-01", rule: sign, by: 95.4.4}
      - {name: typographic-minus, d: B12001, data: "\xe2\x88\x92073", rule: look-alike, by: 95.4.4}
      - {name: letter-o, d: B12001, data: O73, rule: look-alike, by: 95.4.2}
      - {name: letter-l, d: B12001, data: l73, rule: look-alike, by: 95.4.2}
      - {name: letters, d: B12001, data: NIL, rule: not-a-number, by: 95.4.2}
      - {name: exponent, d: B12001, data: "1e2", rule: not-a-number, by: 95.4.2}
      - {name: decimal-point, d: B12001, data: "7.3", rule: decimal-point, by: 95.3.4}
      - {name: decimal-comma, d: B12001, data: "07,3", rule: decimal-point, by: 95.3.4}
      - {name: solidus-too-few, d: B12001, data: //, rule: missing-solidi, by: 95.4.6}
      - {name: solidus-too-many, d: B12001, data: ////, rule: missing-solidi, by: 95.4.6}
      - {name: solidus-for-a-digit, d: B12001, data: 07/, rule: missing-solidi, by: 95.4.6}
      - {name: signed-solidi, d: B12001, data: -///, rule: missing-solidi, by: 95.4.6}
      - {name: flags-in-decimal, d: B08001, data: "068", rule: flags-not-octal, by: 95.3.4.4}
      - {name: flags-filled-on-the-right, d: B08001, data: "400", rule: flags-beyond-table, by: 95.3.4.4}
      - {name: flags-all-ones, d: B08001, data: "177", rule: flags-beyond-table, by: 95.3.4.4}
      - {name: code-missing-as-in-bufr, d: B20011, data: "15", rule: code-figure-not-used, by: 95.3.4.3}
      - {name: code-all-nines, d: B20011, data: "99", rule: code-figure-not-used, by: 95.3.4.3}
    about: One value is mistyped ($(name)), and those around it are sound.
    regulations: $(by)
    kind: invalid
    message: {descriptors: B04001 $(d) B02001, data: "2020 $(data) 1"}
    findings: [{rule: crex-$(rule), regulation: $(by), descriptor: $(d), section: 2, subset: 1, line: 3, column: 6}]

  - id: order/equal-neighbours
    about: Equal values side by side are no doubled group.
    regulations: 95.4.1
    edge_of: [crex-value-left-out, crex-value-surplus, crex-values-swapped, crex-data-mismatch]
    message: {descriptors: D01011 D01012, data: 2020 01 01 01 01}
    expect: {subsets: B04001=2020 B04002=1 B04003=1 B04004=1 B04005=1}

  - id: order/$(name)
    for:
      - {name: first-left-out, data: 03 15 06 30 4681 00694, rule: value-left-out, d: B04001}
      - {name: month-left-out, data: 2024 15 18 30 4681 00694, rule: value-left-out, d: B04002}
      - {name: hour-left-out, data: 2024 03 15 30 4681 00694, rule: value-left-out, d: B04004}
      - {name: last-left-out, data: 2024 03 15 06 30 4681, rule: value-left-out, d: B06002}
      - {name: day-doubled, data: 2024 03 15 15 06 30 4681 00694, rule: value-surplus, d: B04003}
      - {name: last-doubled, data: 2024 03 15 06 30 4681 00694 00694, rule: value-surplus, d: B06002}
      - {name: swapped, data: 2024 03 15 06 30 00694 4681, rule: values-swapped, d: B06002}
      - {name: other-template, data: 06 610 1 490 09612 -013 8 4, rule: data-mismatch, d: B04001}
    about: The groups are not those of the descriptors ($(name)), and the finding names the likeliest one.
    regulations: 95.4.1
    kind: invalid
    message: {descriptors: D01011 D01012 D01023, data: $(data)}
    findings: [{rule: crex-$(rule), descriptor: $(d)}]

  - id: order/slips-in-two-subsets
    about: A value left out of one subset hides no fault of another.
    regulations: 95.4.1 95.4.3
    kind: invalid
    message: {descriptors: D01001 D01023, data: [06 610 00694, 06 720 4622 00733, 06 700 4625 613]}
    findings: [{rule: crex-value-left-out, subset: 1, descriptor: B05002}, {rule: crex-value-too-short, subset: 3, descriptor: B06002}]
