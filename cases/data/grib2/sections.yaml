# Sections 0 to 8: their lengths, numbers and order. In the default message they start at the offsets 0, 16, 37 (Section 3),
# 109, 143, 164, 170 and 181.
schema: 1
format: grib2
group: grib2/sections
defaults:
  findings: []
  provenance: worked out from the regulations and the octets of the sections
  message: {data: 8:1..6}
anchors:
  - &six {fields: [{values: 1..6}]}
cases:
  - id: plain
    about: A message with every section that is required, each exactly as long as its content.
    regulations: 92.1.2 92.2.1 92.2.2 92.2.3 92.3.1 92.3.2 92.3.3 92.4.2 92.5.1 92.6.1 92.7.1 92.8.1 92.9.1 92.10.1
    expect: *six
    edge_of: >
      grib2-edition grib2-truncated grib2-total-length grib2-end-section grib2-section-length grib2-section-number
      grib2-section-order grib2-section-short grib2-section-surplus grib2-data-short grib2-data-surplus
  - id: identification
    about: Each field of Sections 0 and 1 is read at its own octets.
    regulations: 92.2.3 92.3.1 92.3.2
    message:
      {discipline: 10, centre: 98, sub_centre: 258, master_table_version: 29, local_table_version: 131, time_significance: 1, year: 1987,
      month: 11, day: 30, hour: 23, minute: 58, second: 59, production_status: 3, data_type: 2}
    expect:
      <<: *six
      header:
        {discipline: 10, centre: 98, sub_centre: 258, master_table_version: 29, local_table_version: 131, time_significance: 1, year: 1987,
        month: 11, day: 30, hour: 23, minute: 58, second: 59, production_status: 3, data_type: 2}
  - id: reserved-octets-$(value)
    for: {value: 255 65535}
    about: No value is prescribed for the reserved octets of Section 0.
    regulations: 92.2.1 92.2.3
    message: {section0_reserved: $(value)}
    expect: *six
  - id: identification-template-1.$(n)
    for:
      - {n: 0, bits: 8:3, keys: {template: 0, calendar: 3}}
      - {n: 1, bits: 16:-258, keys: {template: 1, year_offset: -258}}
      - {n: 2, bits: 8:1 16:-258, keys: {template: 2, calendar: 1, year_offset: -258}}
    about: Section 1 may go on with identification template 1.$(n), so its length is not always 21.
    regulations: 92.3.1 92.3.3 92.3.4
    message: {section1_extra: 16:$(n) $(bits)}
    expect: {<<: *six, header: {identification: $(keys)}}
    edge_of: grib2-section-surplus grib2-section-short
  - &local-use-family
    id: local-use/$(id)
    for:
      - {id: odd-length, what: of an odd length, octets: 8:1 8:2}
      - {id: empty, what: with nothing in it, octets: 8:0*0}
      - {id: spells-indicators, what: that spells 7777 and GRIB, octets: hex:3737373747524942}
      - {id: long, what: longer than two octets count, octets: 64:0*8200}
    about: A Section 2 $(what) is stepped over by its length.
    regulations: 92.4.1 92.4.2
    message: {local: $(octets)}
    expect: *six
  - <<: *local-use-family
    for:
      - {id: one-octet, what: of one octet, octets: 8:1}
    departures: {eccodes: "expects at least two octets of local use (92.4.1)"}

  - id: repeated/4-to-7
    about: Sections 4 to 7 repeat on the same grid, each field with its own packing.
    regulations: 92.6.1 92.7.1 92.9.1
    message:
      then:
        - {forecast_time: 12, reference_value: 100.0, binary_scale: 1, bits_per_value: 4, data: 4:1..6}
        - {forecast_time: 18, reference_value: 0.0, binary_scale: 0, bits_per_value: 12, data: 12:7..12}
    expect:
      fields:
        - {product: {forecast_time: 6}, values: 1..6}
        - {product: {forecast_time: 12}, values: 102 104 106 108 110 112}
        - {product: {forecast_time: 18}, values: 7..12}
    edge_of: grib2-section-order
  - id: repeated/3-to-7
    about: Sections 3 to 7 repeat with another grid, which then holds for the next field.
    regulations: 92.5.1
    message:
      then:
        - {sections: 3 4 5 6 7, ni: 2, data: 8:7..10}
        - {forecast_time: 12, data: 8:11..14}
    expect:
      fields:
        - {grid: {ni: 3}, values: 1..6}
        - {grid: {ni: 2}, values: 7..10}
        - {grid: {ni: 2}, values: 11..14}
  - id: repeated/2-to-7
    about: Sections 2 to 7 repeat.
    regulations: 92.4.1 92.4.2
    message:
      local: 8:1..2
      then:
        - {sections: 2 3 4 5 6 7, local: 8:3..5, ni: 4, data: 8:1..8}
    expect:
      fields: [{values: 1..6}, {values: 1..8}]
  - id: repeated/other-templates
    about: Nothing of one field's templates is left over for the next.
    regulations: 92.7.1 92.9.3
    message:
      reference_value: 10.0
      decimal_scale: 1
      then:
        - {representation_template: 4, representation: 8:1, data: 32:1.5*6}
        - {representation_template: 0, representation: 32:7.0 16:0 16:0 8:0 8:0, data: 8:0*0}
    expect:
      fields: [{values: 11..16e-1}, {values: 1.5*6}, {values: 7*6}]

  - id: edition-$(edition)
    for: {edition: 3 255}
    kind: invalid
    about: Octet 8 says edition $(edition) over the sections of edition 2.
    regulations: 92.2.3
    message: {edition: $(edition)}
    findings: [{rule: grib2-edition, offset: 7}]
  - id: truncated/$(id)
    for: [{id: data, cut: 7}, {id: grid, cut: 120}, {id: section-0, cut: 173}]
    kind: invalid
    about: The message lacks its last $(cut) octets.
    regulations: 92.2.3 92.1.2
    message: {cut: $(cut)}
    findings: [grib2-truncated]
  - id: end-section/$(id)
    for: [{id: last-octet-lost, cut: 1}, {id: lost, cut: 4}]
    kind: invalid
    about: Of the four octets of the end section, $(4-cut) are there.
    regulations: 92.10.1 92.1.2
    message: {cut: $(cut)}
    findings: [{rule: grib2-end-section, section: 8}]
  - id: end-section/left-out
    kind: invalid
    about: The message ends with Section 7, as its total length says.
    regulations: 92.10.1 92.1.2
    message: {section8: 8:0*0}
    expect: *six
    findings: [{rule: grib2-end-section, section: 8}]
  - id: total-length/$(id)
    for: [{id: one-more, length: +1}, {id: one-less, length: -1}, {id: without-section-0, length: -16}, {id: high-octets, length: +4294967296}]
    kind: invalid
    about: The total length is off by $(length), although all sections are there.
    regulations: 92.2.3
    message: {total_length: $(length)}
    findings: [{rule: grib2-total-length, section: 0, offset: 8}]
  - id: end-section/$(id)
    for: [{id: misspelt, octets: hex:37373738}, {id: binary-sevens, octets: 8:7*4}]
    kind: invalid
    about: The last four octets are not the characters 7777.
    regulations: 92.10.1 92.1.2
    message: {section8: $(octets)}
    findings: [{rule: grib2-end-section, section: 8, offset: 181}]
  - id: section-1/length-$(id)
    for: &lengths [{id: one-more, length: +1}, {id: zero, length: 0}, {id: beyond-the-message, length: +16777216}]
    kind: invalid
    about: The length of Section 1 does not lead to the next section.
    regulations: 92.3.1
    message: {section1_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.3.1, section: 1, offset: 16}]
  - id: section-1/number
    kind: invalid
    about: Section 1 has the number 9.
    regulations: 92.3.2
    message: {section1_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.3.2, offset: 20}]
  - id: section-2/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 2 does not lead to the next section.
    regulations: 92.4.1
    message: {section2_length: $(length), local: 8:1..3}
    findings: [{rule: grib2-section-length, regulation: 92.4.1, section: 2, offset: 37}]
  - id: section-3/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 3 does not lead to the next section.
    regulations: 92.5.1
    message: {section3_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.5.1, section: 3, offset: 37}]
  - id: section-3/number
    kind: invalid
    about: Section 3 has the number 9.
    regulations: 92.5.1
    message: {section3_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.5.1, offset: 41}]
  - id: section-4/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 4 does not lead to the next section.
    regulations: 92.6.1
    message: {section4_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.6.1, section: 4, offset: 109}]
  - id: section-4/number
    kind: invalid
    about: Section 4 has the number 9.
    regulations: 92.6.1
    message: {section4_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.6.1, offset: 113}]
  - id: section-5/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 5 does not lead to the next section.
    regulations: 92.7.1
    message: {section5_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.7.1, section: 5, offset: 143}]
  - id: section-5/number
    kind: invalid
    about: Section 5 has the number 9.
    regulations: 92.7.1
    message: {section5_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.7.1, offset: 147}]
  - id: section-6/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 6 does not lead to the next section.
    regulations: 92.8.1
    message: {section6_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.8.1, section: 6, offset: 164}]
  - id: section-6/number
    kind: invalid
    about: Section 6 has the number 9.
    regulations: 92.8.1
    message: {section6_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.8.1, offset: 168}]
  - id: section-7/length-$(id)
    for: *lengths
    kind: invalid
    about: The length of Section 7 does not lead to the next section.
    regulations: 92.9.1
    message: {section7_length: $(length)}
    findings: [{rule: grib2-section-length, regulation: 92.9.1, section: 7, offset: 170}]
  - id: section-7/number
    kind: invalid
    about: Section 7 has the number 9.
    regulations: 92.9.1
    message: {section7_number: 9}
    findings: [{rule: grib2-section-number, regulation: 92.9.1, offset: 174}]
  - id: order/$(id)
    for:
      - {id: no-section-1, what: lacks Section 1, message: {sections: 3 4 5 6 7, data: 8:1..6}}
      - {id: no-section-3, what: lacks Section 3, message: {sections: 1 4 5 6 7, data: 8:1..6}}
      - {id: no-section-4, what: lacks Section 4, message: {sections: 1 3 5 6 7, data: 8:1..6}}
      - {id: no-section-5, what: lacks Section 5, message: {sections: 1 3 4 6 7, data: 8:1..6}}
      - {id: no-section-6, what: lacks Section 6; it is needed even without a bit-map, message: {sections: 1 3 4 5 7, data: 8:1..6}}
      - {id: no-section-7, what: lacks Section 7, message: {sections: 1 3 4 5 6}}
      - {id: 5-before-4, what: has Section 5 before Section 4, message: {sections: 1 3 5 4 6 7, data: 8:1..6}}
      - {id: 2-after-3, what: has Section 2 after Section 3, message: {sections: 1 3 2 4 5 6 7, local: 8:1, data: 8:1..6}}
      - {id: repeats-from-1, what: repeats Section 1, message: {local: 8:1..2, data: 8:1..6, then: [{sections: 1 2 3 4 5 6 7}]}}
      - {id: repeats-from-5, what: repeats Sections 5 to 7, message: {data: 8:1..6, then: [{sections: 5 6 7}]}}
      - {id: repeats-2-without-3, what: repeats Section 2 without Section 3, message: {local: 8:1, data: 8:1..6, then: [{sections: 2 4 5 6 7}]}}
      - {id: repeat-not-finished, what: ends after a second Section 4, message: {data: 8:1..6, then: [{sections: 4}]}}
    kind: invalid
    about: The message $(what).
    regulations: 92.1
    message: $(message)
    findings: [grib2-section-order]
  - id: short/$(id)
    for:
      - {id: section-1, n: 1, regulation: 92.3, message: {section1_cut: 1, data: 8:1..6}}
      - {id: identification-template, n: 1, regulation: 92.3.3, message: {section1_extra: 16:2 8:0 8:0, data: 8:1..6}}
      - {id: section-3, n: 3, regulation: 92.5, message: {section3_cut: 1, data: 8:1..6}}
      - {id: section-4, n: 4, regulation: 92.6, message: {section4_cut: 1, data: 8:1..6}}
      - {id: other-template, n: 4, regulation: 92.6, message: {product_template: 1, data: 8:1..6}}
      - {id: coordinate-values, n: 4, regulation: 92.6, message: {surface1_type: 105, coordinate_count: 4, section4_extra: 32:0.5*3, data: 8:1..6}}
      - {id: repetitions, n: 4, regulation: 92.6, message: {product_template: 31, product: 8:0 8:0 8:8 8:1 8:2 16:333 16:57 16:207 8:0 32:92590, data: 8:1..6}}
      - {id: section-5, n: 5, regulation: 92.7, message: {section5_cut: 1, data: 8:1..6}}
      - {id: section-6, n: 6, regulation: 92.8, message: {section6_cut: 1, data: 8:1..6}}
    kind: invalid
    about: Section $(n) ends before the fields that it announces.
    regulations: $(regulation)
    message: $(message)
    findings: [{rule: grib2-section-short, section: $(n)}]
  - id: surplus/$(id)
    for:
      - {id: section-1, n: 1, regulation: 92.3.3, message: {section1_extra: 16:missing, data: 8:1..6}}
      - {id: one-octet-in-section-1, n: 1, regulation: 92.3.3, message: {section1_extra: 8:0, data: 8:1..6}}
      - {id: identification-template, n: 1, regulation: 92.3.3, message: {section1_extra: 16:0 8:0 8:1, data: 8:1..6}}
      - {id: section-3, n: 3, regulation: 92.5, message: {section3_extra: 8:1, data: 8:1..6}}
      - {id: section-4, n: 4, regulation: 92.6, message: {section4_extra: 8:3 8:1 8:10, data: 8:1..6}}
      - {id: section-5, n: 5, regulation: 92.7, message: {section5_extra: 8:1, data: 8:1..6}}
      - {id: section-6, n: 6, regulation: 92.8, message: {section6_extra: 8:0xfc, data: 8:1..6}}
    kind: invalid
    about: Section $(n) goes on after its last field.
    regulations: $(regulation)
    message: $(message)
    expect: *six
    findings: [{rule: grib2-section-surplus, section: $(n)}]
  - id: two-faults
    kind: invalid
    about: A wrong length and a wrong date are independent, and both are found.
    regulations: 92.6.1 92.3
    message: {month: 13, section4_length: +1}
    findings: [grib2-date, grib2-section-length]
  - id: fault-in-the-second-field
    kind: invalid
    about: Each field is judged, not only the first.
    regulations: 92.9.3
    message: {then: [{forecast_time: 12, data: 8:1..5}]}
    findings: [{rule: grib2-data-short, field: 2}]
  - id: indicator-misspelt
    kind: invalid
    about: The message begins with GRIP.
    regulations: 92.2.3 92.1.2
    message: {indicator: "GRIP"}
    findings: [{rule: grib2-edition, section: 0, offset: 0}]
