# Section 6 and its bit-maps.
schema: 1
format: grib2
group: grib2/bit-map
defaults:
  findings: []
  provenance: worked out from the octets of Sections 5 and 6 and Code table 6.0
  regulations: 92.8.1
cases:
  - id: plain
    about: A 1 is a point with a value, the first point is the highest bit, and Section 7 holds only those points.
    regulations: 92.8.1 92.1.3
    message: {reference_value: 270.0, bitmap: bits:110100, data: 8:0 8:3 8:7}
    expect:
      fields:
        - values: 270 273 missing 277 missing missing
    edge_of: grib2-value-count grib2-padding-not-zero
  - id: ends-without-data
    about: The first and last grid points need not have data.
    regulations: 92.1.11 92.8.1
    message: {bitmap: bits:011110, data: 8:1..4}
    expect:
      fields:
        - {grid: {first_latitude: 50000000, last_longitude: 20000}, values: missing 1..4 missing}
  - id: points-$(n)
    for: {n: 7 8 9 63 64 65 129}
    about: A bit-map of $(n) points takes $((n+7)/8) octets; only its first and last points have no value.
    message: {points: $(n), bitmap: 1:0 1:1*$(n-2) 1:0, bits_per_value: 7, data: 7:1..$(n-2)}
    expect:
      fields:
        - values: missing 1..$(n-2) missing
    edge_of: grib2-bitmap-length
  - id: rows-not-padded
    about: The bits of one row follow those of the last without padding.
    message: {ni: 5, nj: 3, bitmap: bits:10000 bits:01000 bits:00101, data: 8:1..4}
    expect:
      fields:
        - values: 1 missing*5 2 missing*5 3 missing 4
  - id: long-gaps
    about: Whole octets of a bit-map may be all zeros or all ones.
    message: {points: 200, bitmap: 1:0*67 1:1*70 1:0*62 1:1, data: 8:1..71}
    expect:
      fields:
        - values: missing*67 1..70 missing*62 71
  - id: all-zeros
    about: A field may have no value at all.
    message: {bitmap: bits:000000}
    expect:
      fields:
        - values: missing*6
  - id: all-ones
    about: A bit-map may leave every point, although it is then of no use.
    message: {bitmap: bits:111111, data: 8:1..6}
    expect:
      fields:
        - values: 1..6
    findings: [{rule: grib2-bitmap-all-ones, severity: warning}]
  - id: all-but-one
    about: A bit-map that takes away only the last point is of use.
    message: {bitmap: bits:111110, data: 8:1..5}
    expect:
      fields:
        - values: 1..5 missing
    edge_of: grib2-bitmap-all-ones
  - id: constant
    about: A constant field has its value only where the bit-map says.
    regulations: 92.8.1 92.9.4
    message: {reference_value: 5.0, bits_per_value: 0, bitmap: bits:100110}
    expect:
      fields:
        - values: 5 missing missing 5 5 missing
  - id: alternate-rows
    about: The bit-map is in the order of the stored points, also where every other row runs backwards.
    regulations: 92.8.1 92.5.1
    message: {nj: 3, scanning_mode: 16, bitmap: bits:111 bits:110 bits:011, data: 8:1..7}
    expect:
      fields:
        - values: 1..5 missing missing 6 7
  - id: earlier/plain
    about: Indicator 254 takes up the bit-map of the field before.
    message:
      bitmap: bits:110100
      data: 8:1..3
      then: [{bitmap_indicator: 254, forecast_time: 12, data: 8:4..6}, {bitmap_indicator: 254, forecast_time: 18, data: 8:7..9}]
    expect:
      fields:
        - values: 1 2 missing 3 missing missing
        - values: 4 5 missing 6 missing missing
        - values: 7 8 missing 9 missing missing
    edge_of: grib2-bitmap-undefined
  - id: earlier/across-a-field-without
    about: Indicator 255 applies no bit-map, but the earlier one stays defined for a later 254.
    message:
      bitmap: bits:110100
      data: 8:1..3
      then: [{forecast_time: 12, data: 8:1..6}, {bitmap_indicator: 254, forecast_time: 18, data: 8:7..9}]
    expect:
      fields:
        - values: 1 2 missing 3 missing missing
        - values: 1..6
        - values: 7 8 missing 9 missing missing
    departures: {eccodes: "forgets the bit-map at a field without one, and gives three points (92.8, Code table 6.0)"}
  - id: earlier/latest
    about: Of two earlier bit-maps, indicator 254 takes the later.
    message:
      bitmap: bits:110100
      data: 8:1..3
      then: [{bitmap: bits:001011, forecast_time: 12, data: 8:4..6}, {bitmap_indicator: 254, forecast_time: 18, data: 8:7..9}]
    expect:
      fields:
        - values: 1 2 missing 3 missing missing
        - values: missing missing 4 missing 5 6
        - values: missing missing 7 missing 8 9
  - id: earlier/across-grids
    about: A bit-map stays defined when Section 3 is repeated.
    message:
      bitmap: bits:110100
      data: 8:1..3
      then: [{sections: 3 4 5 6 7, la1: 40000000, bitmap_indicator: 254, data: 8:4..6}]
    expect:
      fields:
        - values: 1 2 missing 3 missing missing
        - values: 4 5 missing 6 missing missing

  - id: earlier/none
    kind: invalid
    about: Indicator 254 stands in the first field.
    regulations: 92.8
    message: {bitmap_indicator: 254, count: 6, data: 8:1..6}
    findings: [{rule: grib2-bitmap-undefined, section: 6, offset: 169}]
  - id: earlier/none-in-the-field-before
    kind: invalid
    about: Indicator 254 follows a field that had no bit-map.
    regulations: 92.8
    message: {data: 8:1..6, then: [{bitmap_indicator: 254, count: 6}]}
    findings: [{rule: grib2-bitmap-undefined, field: 2}]
  - id: earlier/too-short-for-the-new-grid
    kind: invalid
    about: Indicator 254 takes up a bit-map of one octet on a grid of ten points.
    regulations: 92.8
    message: {bitmap: bits:110100, data: 8:1..3, then: [{sections: 3 4 5 6 7, ni: 5, bitmap_indicator: 254}]}
    findings: [{rule: grib2-bitmap-length, field: 2}]
  - id: too-short
    kind: invalid
    about: Nine points have a bit-map of one octet.
    regulations: 92.8
    message: {points: 9, bitmap: bits:11110000, data: 8:1..4}
    findings: [{rule: grib2-bitmap-length, section: 6}]
  - id: absent
    kind: invalid
    about: Indicator 0 is followed by no bit-map.
    regulations: 92.8
    message: {bitmap_indicator: 0, data: 8:1..6}
    findings: [{rule: grib2-bitmap-length, section: 6}]
  - id: too-long
    kind: invalid
    about: Six points have a bit-map of two octets, the second of them not zero.
    regulations: 92.8
    message: {bitmap: bits:11010000 8:1, count: 3, data: 8:1..3}
    findings: [{rule: grib2-bitmap-length, section: 6}]
  - id: zero-octet-more
    about: An octet of zeros after the bit-map is not necessary, and changes no value.
    regulations: 92.1.3
    message: {bitmap: bits:11010000 8:0, data: 8:1..3}
    expect: {fields: [{values: 1 2 missing 3 missing missing}]}
    findings: [{rule: grib2-bitmap-length, severity: warning}]
  - id: padding-not-zero
    kind: invalid
    about: The two bits after the last point are ones; they are no points.
    regulations: 92.1.3
    message: {bitmap: bits:110100 pad:1, count: 3, data: 8:1..3}
    expect:
      fields:
        - values: 1 2 missing 3 missing missing
    findings: [{rule: grib2-padding-not-zero, section: 6, offset: 170, bit: 7}]
  - id: count/$(id)
    for: [{id: one-more, count: 4}, {id: one-less, count: 2}, {id: all-points, count: 6}]
    kind: invalid
    about: The bit-map leaves three points, but Sections 5 and 7 have $(count) values.
    regulations: 92.7
    message: {bitmap: bits:110100, count: $(count), data: 8:1..$(count)}
    findings: [{rule: grib2-value-count, section: 5, offset: 148}]
  - id: count/without-bit-map-$(count)
    for: {count: 5 7}
    kind: invalid
    about: Six points without a bit-map have $(count) values.
    regulations: 92.7
    message: {count: $(count), data: 8:1..$(count)}
    findings: [{rule: grib2-value-count, section: 5, offset: 148}]
  - id: earlier/too-short-from-the-start
    kind: invalid
    about: A bit-map that is too short is one fault, however many fields take it up.
    regulations: 92.8
    message: {points: 9, bitmap: bits:11110000, data: 8:1..4, then: [{bitmap_indicator: 254, forecast_time: 12}, {bitmap_indicator: 254, forecast_time: 18}]}
    findings: [{rule: grib2-bitmap-length, field: 1}]
  - id: follows-indicator-$(indicator)
    for: {indicator: 254 255}
    kind: invalid
    about: A bit-map follows indicator $(indicator), which announces none.
    regulations: 92.8
    message: {bitmap_indicator: $(indicator), bitmap: bits:110111, count: 5, data: 8:1..5}
    findings: [{rule: grib2-section-surplus, section: 6}]
  - id: no-value-to-scale
    kind: ambiguous
    about: Where the bit-map leaves no value, the scale factors are not needed and may be missing.
    regulations: 92.1.4 92.8.1
    message: {bitmap: bits:000000, bits_per_value: 0, binary_scale: missing, decimal_scale: missing}
    expect: {fields: [{values: missing*6}]}
