# Section 4 apart from its times: surfaces, coordinate values, probabilities and counts.
schema: 1
format: grib2
group: grib2/product
defaults:
  findings: []
  provenance: worked out from the regulations, the octets of Section 4 and Code tables 4.5 and 4.9
  regulations: 92.6
  message: {data: 8:1..6}
anchors:
  - &six {fields: [{values: 1..6}]}
cases:
  - &surface-family
    id: surface/$(id)
    for:
      - {id: scaled-down, what: 0.995 in sigma, type: 104, factor: 3, value: 995}
      - {id: scaled-up, what: 85000 Pa, type: 100, factor: -2, value: 850}
      - {id: zero, what: 0 m above ground, type: 103, factor: 0, value: 0}
    about: A surface at $(what) is the scaled value $(value) with the scale factor $(factor).
    regulations: 92.1.12 92.1.5
    message: {surface1_type: $(type), surface1_factor: $(factor), surface1_value: $(value)}
    expect:
      fields:
        - {product: {first_surface_type: $(type), first_surface_scale_factor: $(factor), first_surface_scaled_value: $(value)}, values: 1..6}
    edge_of: grib2-twos-complement grib2-surface-level grib2-scaled-pair
  - <<: *surface-family
    for:
      - {id: negative, what: 28.5 m below mean sea level, type: 102, factor: 1, value: -285}
      - {id: potential-vorticity, what: -2 millionths of potential vorticity, type: 109, factor: 9, value: -2000}
    departures: {eccodes: "takes the sign bit as part of the number (92.1.5)"}
  - id: surface/without-a-level
    about: The ground has no level; a scale factor of all ones is missing, and not -127.
    regulations: 92.1.4 92.1.5 92.1.12
    message: {surface1_type: 1, surface1_factor: missing, surface1_value: missing}
    expect:
      fields:
        - product:
            {first_surface_type: 1, first_surface_scale_factor: null, first_surface_scaled_value: null,
            second_surface_type: null, second_surface_scale_factor: null, second_surface_scaled_value: null}
          values: 1..6
    edge_of: grib2-scaled-pair grib2-surface-missing grib2-surface-level
  - id: surface/layer-between-types
    about: A layer may lie between surfaces of two types, of which only one has a level.
    message: {surface1_type: 1, surface1_factor: missing, surface1_value: missing, surface2_type: 100, surface2_factor: 0, surface2_value: 50000}
    expect: *six
    edge_of: grib2-surface-missing
  - id: surface/all-ones-or-minus-127
    kind: ambiguous
    about: A scale factor of all ones beside a value is missing by 92.1.4, and -127 by 92.1.5. It is taken as missing here.
    regulations: 92.1.4 92.1.5
    message: {surface1_type: 1, surface1_factor: missing, surface1_value: 0}
    expect:
      fields:
        - {product: {first_surface_scale_factor: null, first_surface_scaled_value: 0}, values: 1..6}
    findings: [{rule: grib2-scaled-pair, severity: warning}]
  - id: surface/$(id)
    for: [{id: factor-missing, factor: missing, value: 2}, {id: value-missing, factor: 0, value: missing}]
    kind: invalid
    about: Of a height's scale factor and scaled value, only one is missing.
    regulations: 92.1.12
    message: {surface1_factor: $(factor), surface1_value: $(value)}
    findings: [{rule: grib2-scaled-pair, section: 4}]
  - id: surface/$(id)
    for: [{id: factor-twos-complement, factor: 0xfe, value: 5, offset: 132}, {id: value-twos-complement, factor: 0, value: 0xffffffe4, offset: 133}]
    kind: invalid
    about: An altitude has a negative number in two's complement.
    regulations: 92.1.5
    message: {surface1_type: 102, surface1_factor: $(factor), surface1_value: $(value)}
    findings: [{rule: grib2-twos-complement, section: 4, offset: $(offset)}]
  - id: surface/level-without-type
    about: The second surface has no type, but a level.
    message: {surface2_factor: 0, surface2_value: 10}
    expect: *six
    findings: [{rule: grib2-surface-missing, severity: warning}]
  - id: surface/second-without-first
    about: There is a second surface, but no first.
    message: {surface1_type: missing, surface1_factor: missing, surface1_value: missing, surface2_type: 103, surface2_factor: 0, surface2_value: 10}
    expect: *six
    findings: [{rule: grib2-surface-missing, severity: warning}]
  - id: surface/type-$(type)-without-level
    for: {type: 100 103}
    kind: invalid
    about: A surface of type $(type) is not defined without its level.
    message: {surface1_type: $(type), surface1_factor: missing, surface1_value: missing}
    findings: [{rule: grib2-surface-level, section: 4}]
  - id: surface/ground-with-zeros
    about: The ground has a level of 0 in place of a missing one, which misleads no one.
    message: {surface1_type: 1, surface1_value: 0}
    expect: *six
    findings: [{rule: grib2-surface-level, severity: note}]
  - id: surface/factor-without-value
    about: The ground has a scale factor, but no value.
    regulations: 92.1.12
    message: {surface1_type: 1, surface1_value: missing}
    expect: *six
    findings: [{rule: grib2-scaled-pair, severity: warning}]
  - id: surface/ground-with-a-level
    about: The ground with a level of 2 is legal, but implausible.
    message: {surface1_type: 1}
    expect: *six
    findings: [{rule: grib2-surface-level, severity: warning}]

  - id: coordinates/hybrid-$(type)
    for: {type: 105 113}
    about: Pairs of IEEE numbers follow the template on a hybrid level of type $(type).
    regulations: 92.6.1
    message: {surface1_type: $(type), coordinate_count: 6, section4_extra: 32:0.0 32:0.0 32:2000.5 32:0.25 32:0.0 32:1.0}
    expect:
      fields:
        - {product: {coordinate_values: [0, 0, 2000.5, 0.25, 0, 1]}, values: 1..6}
    edge_of: grib2-coordinate-values grib2-section-short grib2-section-surplus grib2-float-not-finite
  - id: coordinates/many
    about: The count of coordinate values has two octets.
    regulations: 92.6.1
    message: {surface1_type: 105, coordinate_count: 276, section4_extra: 32:0.5*276}
    expect: *six
  - id: coordinates/after-repetitions
    about: The coordinate values start after the last time range.
    regulations: 92.6.1
    message:
      surface1_type: 105
      coordinate_count: 2
      product_template: 8
      section4_extra: 16:2020 8:1,4,18,0,0 8:2 32:0  8:0,2,2 32:2 8:2 32:1  8:2,2,1 32:24 8:1 32:1  32:2000.5,0.25
    expect:
      fields:
        - {product: {coordinate_values: [2000.5, 0.25]}, values: 1..6}
  - id: coordinates/generalized-height
    about: Surface type 150 has six items, whose last four are a UUID; its bits may spell anything.
    regulations: 92.6.1
    message: {surface1_type: 150, coordinate_count: 6, section4_extra: 32:91.0 32:3.0 hex:7fc12345ff8000000123456789abcdef}
    expect: *six
    edge_of: grib2-coordinate-values grib2-float-not-finite
  - id: coordinates/odd
    about: Hybrid coordinates are meant to come in pairs, and there are three.
    message: {surface1_type: 105, coordinate_count: 3, section4_extra: 32:1.0 32:0.5 32:0.25}
    expect:
      fields:
        - {product: {coordinate_values: [1, 0.5, 0.25]}, values: 1..6}
    findings: [{rule: grib2-coordinate-values, severity: warning}]
  - id: coordinates/generalized-height-with-four
    kind: invalid
    about: A surface of type 150 has four items, and not six.
    message: {surface1_type: 150, coordinate_count: 4, section4_extra: 32:1.0*4}
    findings: [{rule: grib2-coordinate-values, section: 4, offset: 114}]
  - id: coordinates/not-finite
    kind: invalid
    about: A hybrid coordinate value is infinite.
    message: {surface1_type: 105, coordinate_count: 2, section4_extra: 32:1.0 32:inf}
    findings: [{rule: grib2-float-not-finite, section: 4, offset: 147}]

  - id: probability/$(id)
    for:
      - {id: below-lower, type: 0, limits: 8:1 32:-55 8:missing 32:missing}
      - {id: above-upper, type: 1, limits: 8:missing 32:missing 8:0 32:300}
      - {id: between-by-scale, type: 2, limits: 8:2 32:99 8:0 32:1}
    about: Probability type $(type) needs only its own limits, which are compared as scaled.
    regulations: 92.1.12
    message: {product_template: 5, section4_extra: 8:1 8:1 8:$(type) $(limits)}
    expect: *six
    edge_of: grib2-probability-limits
  - id: probability/$(id)
    for:
      - {id: lower-lacking, type: 0, limits: 8:missing 32:missing 8:0 32:300}
      - {id: upper-lacking, type: 1, limits: 8:0 32:300 8:missing 32:missing}
      - {id: limits-reversed, type: 2, limits: 8:0 32:1 8:2 32:99}
    kind: invalid
    about: The limits do not define an event of probability type $(type).
    message: {product_template: 5, section4_extra: 8:1 8:1 8:$(type) $(limits)}
    findings: [{rule: grib2-probability-limits, section: 4}]
  - id: numbers/$(id)
    for: [{id: percentile-100, n: 6, bits: 8:100}, {id: last-quantile, n: 86, bits: 16:4 16:4}, {id: last-member, n: 1, bits: 8:3 8:50 8:50}]
    about: A number in template 4.$(n) may reach its total.
    message: {product_template: $(n), section4_extra: $(bits)}
    expect: *six
    edge_of: grib2-product-numbers
  - id: numbers/$(id)
    for: [{id: percentile-101, n: 6, bits: 8:101}, {id: quantile-beyond-the-last, n: 86, bits: 16:4 16:5}]
    kind: invalid
    about: A number in template 4.$(n) exceeds its total.
    message: {product_template: $(n), section4_extra: $(bits)}
    findings: [{rule: grib2-product-numbers, section: 4}]
  - id: probability/category-with-a-limit
    kind: invalid
    about: The category above normal has no limits, but one is given.
    message: {master_table_version: 37, product_template: 5, section4_extra: 8:1 8:1 8:6 8:0 32:300 8:missing 32:missing}
    findings: [grib2-probability-limits]
  - id: probability/half-a-quantile
    kind: invalid
    about: The event lies within quantile 1.5 of 3.
    message: {master_table_version: 37, product_template: 5, section4_extra: 8:1 8:1 8:10 8:1 32:15 8:0 32:3}
    findings: [grib2-probability-limits]
  - id: numbers/rectangle-with-one-side
    kind: invalid
    about: A rectangular window has one argument, and needs two.
    message:
      master_table_version: 37
      product_template: 121
      section4_extra: 8:3 32:50 8:1 8:1 8:3 8:0 32:300 8:missing*5  8:1 8:1 32:20000 8:2 16:missing*2 8:0 8:2 8:1 32:1 32:1
    findings: [grib2-product-numbers]
  - id: numbers/member-beyond-the-last
    about: Member 51 of 50 is implausible, although the template does not say how members are numbered.
    message: {product_template: 1, section4_extra: 8:3 8:51 8:50}
    expect: *six
    findings: [{rule: grib2-product-numbers, severity: warning}]
  - id: numbers/partition-not-listed
    kind: invalid
    about: The partition of the field is not among those that the template lists.
    message: {product_template: 53, product: 8:0 8:0 8:234 8:2 16:1 16:2 16:3  8:2 8:1 8:1 16:0 8:0 8:1 32:6  8:103 8:0 32:2 8:missing*6}
    findings: [{rule: grib2-product-numbers, section: 4}]
  - id: sizes/$(id)
    for:
      - {id: equal, second: 25, findings: [], edge: [grib2-interval-limits]}
      - {id: reversed, second: 24, findings: [grib2-interval-limits], edge: []}
    about: An aerosol's sizes lie between two limits, of which the first should not be the greater.
    message:
      master_table_version: 37
      product_template: 50
      product: 8:20 8:0 16:62001 8:7 8:7 32:25 8:7 32:$(second)  8:2 8:1 8:1 16:0 8:0 8:1 32:6  8:103 8:0 32:2 8:missing*6
    expect: *six
    findings: $(findings)
    edge_of: $(edge)
  - id: surface/negative-pressure
    kind: invalid
    about: An isobaric surface has a negative pressure.
    message: {surface1_type: 100, surface1_value: -85000}
    findings: [{rule: grib2-surface-level, section: 4}]
  - id: repetitions-none
    about: A repeated group may occur no time, and the next field then follows its count.
    regulations: 92.6.1
    message:
      product_template: 57
      product: 8:20 8:0 16:62001 16:1 16:1 16:0 8:0  8:2 8:1 8:1 16:0 8:0 8:1 32:6  8:103 8:0 32:2 8:missing*6
    expect:
      fields:
        - {product: {distribution_parameter_count: 0, process_type: 2, forecast_time: 6}, values: 1..6}
  - id: repetitions-200
    about: A count of repetitions is unsigned.
    regulations: 92.6.1
    message: {product_template: 33, product: 8:0 8:0 8:2 8:1 8:1 16:0 8:0 8:1 32:6 8:200 (16:333 16:57 16:207 8:0 32:92590)*200 8:3 8:7 8:10}
    expect:
      fields:
        - {product: {band_count: 200, perturbation_number: 7}, values: 1..6}
  - id: signs/$(id)
    for:
      - {id: wave-number, n: 31, bits: 8:8 8:1 8:1 16:333 16:57 16:207 8:-1 32:9259, keys: {bands: [{wave_number_scale_factor: -1}]}}
      - {id: radar-site, n: 20, bits: 8:8 8:1 8:0 32:-33700000 32:151210000 16:412 hex:59535359 16:71 8:2 8:0 8:1 8:1 8:5 16:6 8:18 24:250 16:10,
        keys: {site_latitude: -33700000}}
      - {id: category-limit, n: 51, bits: 8:2 8:1 8:1 16:0 8:0 8:1 32:6 8:103 8:0 32:2 8:missing*6 8:1 8:1 8:7 8:-1 32:-4 8:1 32:-55,
        keys: {categories: [{first_limit_scale_factor: -1, first_limit_scaled_value: -4, second_limit_scaled_value: -55}]}}
    about: Scale factors, latitudes and limits have a sign bit in template 4.$(n) as in any other.
    regulations: 92.1.5 92.1.7 92.1.12
    message: {product_template: $(n), product: 8:0 8:0 $(bits)}
    expect:
      fields:
        - {product: $(keys), values: 1..6}
    departures: {eccodes: "takes the sign bit as part of the number (92.1.5)"}
  - id: text/$(id)
    for:
      - {id: last-character, name: 0x4142437e, kind: valid, findings: [], edge: [grib2-text-not-ia5]}
      - {id: not-ia5, name: 0x414243d6, kind: invalid, findings: [grib2-text-not-ia5], edge: []}
    kind: $(kind)
    about: The name of a radar site is in International Alphabet No. 5, whose characters have their first bit zero.
    message: {product_template: 20, product: 8:15 8:1 8:8 8:1 8:0 32:33700000 32:151210000 16:412 32:$(name) 16:71 8:2 8:0 8:1 8:1 8:5 16:6 8:18 24:250 16:10}
    expect: *six
    findings: $(findings)
    edge_of: $(edge)
