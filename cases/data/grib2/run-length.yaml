# Run lengths of levels, template 5.200. A packed number up to the highest level MV is a level, and level 0 is missing.
# A larger one is a digit of the run's length less one: the digit is the number less MV + 1, the lowest comes first, and
# the base is 2^width - 1 - MV.
schema: 1
format: grib2
group: grib2/packing/run-length
defaults:
  findings: []
  regulations: 92.9.3
  provenance: worked out from template 5.200; WMO prints no data template for it, so the runs are coded as in the Japan Meteorological Agency's messages
  message: {representation_template: 200}
cases:
  - id: template
    about: Each field of template 5.200 is read at its own octets; a level stands for its scaled value.
    regulations: 92.7.1 92.9.3
    message:
      representation: 8:8 16:3 16:4 8:2 16:25,150,4000,32767 # width, MV, levels in all, decimal scale, their values
      data: 8:1,3,2,0,2,1
    expect:
      fields:
        - representation:
            {template: 200, bits_per_value: 8, highest_level: 3, level_count: 4, decimal_scale_factor: 2,
            level_values: [{level_value: 25}, {level_value: 150}, {level_value: 4000}, {level_value: 32767}]}
          values: 0.25 40 1.5 missing 1.5 0.25
  - id: digits
    about: Four bits and MV = 10 give base 5; the digits 2 and 1 make a run of 1 + 2 + 5.
    message:
      points: 22
      representation: 8:4 16:10 16:10 8:0 16:101..110
      data: 4:3 4:9,12 4:6 4:4,15 4:2 4:1 4:0,13,12 4:2 4:10 4:3
    expect:
      fields:
        - values: 103 109*2 106 104*5 102 101 missing*8 102 110 103
  - id: padding-is-no-level
    about: The zeros that fill the last octet are not a level 0.
    regulations: 92.9.3 92.1.3
    message:
      representation: 8:4 16:2 16:2 8:0 16:10,20
      data: 4:1,7 4:2
    expect:
      fields:
        - values: 10*5 20
    departures: {eccodes: "takes the padding for one more point, and refuses the field (92.1.3)"}
  - id: zero-digit
    about: A digit 0 keeps its place; in base 5, the digits 0, 0, 2 make a run of 51.
    message:
      points: 55
      representation: 8:3 16:2 16:2 8:0 16:10,20
      data: 3:1,3,3,5 3:2,4 3:1 3:2
    expect:
      fields:
        - values: 10*51 20*2 10 20
  - id: base-by-levels-used
    about: The base follows from the highest level that is used, and not from the number of levels.
    message:
      points: 257
      representation: 8:8 16:2 16:5 8:0 16:10,20,30,40,50
      data: 8:2,5,4 8:1 # base 253: 1 + 2 + 253
    expect:
      fields:
        - values: 20*256 10
  - id: ends-in-a-run
    about: The digits at the very end of the data belong to the last level.
    message:
      representation: 8:8 16:2 16:2 8:0 16:10,20
      data: 8:1 8:2,7
    expect:
      fields:
        - values: 10 20*5
  - id: all-missing
    about: One run of level 0 may cover the field.
    message:
      representation: 8:8 16:1 16:1 8:0 16:10
      data: 8:0,7
    expect:
      fields:
        - values: missing*6
  - id: negative-scale
    about: The decimal scale factor of one octet has a sign bit.
    regulations: 92.9.3 92.1.5
    message:
      representation: 8:8 16:2 16:2 8:-2 16:10,20
      data: 8:1,5 8:2,5
    expect:
      fields:
        - values: 1000*3 2000*3
  - id: wide-levels
    about: Twelve bits allow more levels than one octet counts.
    message:
      representation: 8:12 16:300 16:300 8:0 16:1001..1300
      data: 12:300,304 12:256 12:1
    expect:
      fields:
        - values: 1300*4 1256 1001
  - id: bit-map
    about: The runs cover the points that the bit-map leaves.
    regulations: 92.9.3 92.8.1
    message:
      representation: 8:8 16:2 16:2 8:0 16:10,20
      bitmap: bits:101101
      data: 8:1,5 8:2
    expect:
      fields:
        - values: 10 missing 10 10 missing 20
  - id: first-bit-of-level-value
    kind: ambiguous
    about: The template does not say whether a level's value may be negative. Its first bit is taken as a sign here.
    regulations: 92.9.3 92.1.5
    message:
      representation: 8:8 16:2 16:2 8:0 16:-10,20
      data: 8:1,5 8:2,5
    expect:
      fields:
        - values: -10*3 20*3
  - id: level-value-missing
    kind: ambiguous
    about: A level whose value is all ones has no value.
    regulations: 92.9.3 92.1.4
    message:
      representation: 8:8 16:2 16:2 8:0 16:missing 16:20
      data: 8:1,5 8:2,5
    expect:
      fields:
        - values: missing*3 20*3
