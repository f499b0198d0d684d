# Spectral coefficients: templates 5.50, 5.51 and 5.53. Spherical harmonics are pairs of a real and an imaginary part,
# with m outermost and n rising from m. Bi-Fourier coefficients come in fours, with the wave number of N innermost.
schema: 1
format: grib2
group: grib2/packing
defaults:
  findings: []
  regulations: 92.9.3 92.9.4
  provenance: worked out from regulation 92.9.4 and the notes of templates 3.50, 5.50, 5.51 and 7.51
  message: {grid_template: 50, grid: 32:2 32:2 32:2 8:1 8:1, points: 12} # J = K = M = 2: (m, n) is 00 01 02 11 12 22
anchors:
  - &bi-fourier
    provenance: >
      worked out from the notes of templates 5.53 and 7.53 and Code tables 3.25, 5.25 and 5.26; the order of the
      coefficients, which they do not give, is that of ecCodes
    message:
      master_table_version: 37
      grid_template: 62
      grid: |
        8:2 32:$(n) 32:$(m) 8:$(shape)                   # bi-Fourier; N, M, the truncation
        64:2000000,1800000,80000,1500000,1300000,80000   # the domain
        8:6 (8:missing 32:missing)*3                     # the Earth
        32:50000000,10000000 8:0 32:60000000,15000000 8:0
      points: $(points)
      representation_template: 53
cases:
  - id: spectral-simple/template
    about: The real part of (0, 0) stands in Section 5, unscaled, and Section 7 has one value less than the count.
    regulations: 92.7.1 92.9.3 92.9.4
    message:
      representation_template: 50
      representation: 32:-40.0 16:2 16:1 8:7 32:287.5 # R, E, D, width, the first coefficient
      data: 7:10 7:0,10 7:15,10 7:20,25 7:5,127 7:11,9
    expect:
      fields:
        - representation: {template: 50, reference_value: -40, binary_scale_factor: 2, decimal_scale_factor: 1, bits_per_value: 7, first_coefficient: 287.5}
          values: 287.5 0  -4 0  2 0  4 6  -2 46.8  0.4 -0.4
    departures: {eccodes: "its C interface counts one value too few (92.9.3)"}
  - id: spectral-simple/$(id)
    for:
      - {id: rhomboidal, j: 1, k: 3, m: 2, points: 12}
      - {id: trapezoidal, j: 3, k: 3, m: 1, points: 14}
      - {id: pentagonal, j: 3, k: 4, m: 2, points: 22}
    about: With J = $(j), K = $(k) and M = $(m), n runs from m to the lesser of J + m and K, which gives $(points) values.
    message:
      grid: 32:$(j),$(k),$(m) 8:1 8:1
      points: $(points)
      representation_template: 50
      representation: 32:0.0 16:0 16:0 8:8 32:1.0
      data: 8:0 (8:3,0)*$(j) 8:$(2*j+3)..$(points)
    expect:
      fields:
        - {grid: {template: 50, j: $(j), k: $(k), m: $(m)}, values: 1 0 (3 0)*$(j) $(2*j+3)..$(points)}
    departures: {eccodes: "counts the coefficients of a triangular truncation (92.5, template 3.50)"}
  - id: spectral-complex/template
    about: >
      The subset up to n = 1 is stored first, as IEEE numbers to which no scaling applies. The rest, all of n = 2, is
      divided by n(n + 1) = 6 for P = 1.
    regulations: 92.7.1 92.9.3 92.9.4
    message:
      representation_template: 51
      representation: 32:-120.0 16:2 16:1 8:9  32:1000000 16:1,1,1 32:6 8:1 # R, E, D, width; P, JS, KS, MS, TS, precision
      data: 32:287.5,0.0 32:-3.25,0.0 32:1.5,2.5  9:0,30 9:45,60 9:75,510
    expect:
      tolerance: 1e-12
      fields:
        - representation:
            {template: 51, reference_value: -120, binary_scale_factor: 2, decimal_scale_factor: 1, bits_per_value: 9, laplacian_factor: 1000000,
            subset_j: 1, subset_k: 1, subset_m: 1, subset_count: 6, subset_precision: 1}
          values: 287.5 0  -3.25 0  -2 0  1.5 2.5  1 2  3 32
  - id: spectral-complex/laplacian-$(id)
    for:
      - {id: zero, p: 0, y: 12 0 24 0  36 48 60 72  84 96}
      - {id: one, p: 1000000, y: 6 0 4 0  18 24 10 12  14 16}
      - {id: negative, p: -1000000, y: 24 0 144 0  72 96 360 432  504 576}
      - {id: half, p: 500000,
        y: 8.485281374238570 0 9.797958971132713 0  25.45584412271571 33.94112549695428 24.49489742783178 29.39387691339814  34.29285639896449 39.19183588453085}
    about: With P = $(p) millionths, a packed coefficient is divided by (n(n + 1))^P, by its own n and not by m.
    regulations: 92.9.4 92.1.5
    message:
      representation_template: 51
      representation: 32:0.0 16:0 16:0 8:8  32:$(p) 16:0,0,0 32:2 8:1
      data: 32:5.0,0.0  8:12,0,24,0 8:36,48,60,72 8:84,96
    expect:
      tolerance: 1e-12
      fields:
        - values: 5 0 $(y)
  - id: spectral-complex/double-subset
    about: The unpacked subset may be of 64-bit numbers.
    message:
      representation_template: 51
      representation: 32:0.0 16:0 16:0 8:8  32:0 16:1,1,1 32:6 8:2
      data: 64:0.1,0.0,0.2,0.0,0.3,0.4  8:1,0,3,4,5,6
    expect:
      fields:
        - values: 0.1 0 0.2 0 1 0  0.3 0.4 3 4  5 6
  - id: spectral-complex/all-unpacked
    about: The subset may be the whole spectrum.
    message:
      representation_template: 51
      representation: 32:0.0 16:0 16:0 8:8  32:1000000 16:2,2,2 32:12 8:1
      data: 32:1.0,0.0,3.0,0.0,5.0,0.0,7.0,8.0,9.0,10.0,11.0,12.0
    expect:
      fields:
        - values: 1 0 3 0 5 0 7..12
  - id: spectral-complex/rhomboidal-subset
    about: The subset has a pentagon of its own; JS = 1, KS = 2 and MS = 1 take (0, 0), (0, 1), (1, 1) and (1, 2).
    message:
      representation_template: 51
      representation: 32:0.0 16:0 16:0 8:8  32:1000000 16:1,2,1 32:8 8:1
      data: 32:1.5,0.0,2.5,0.0,3.5,4.5,5.5,6.5  8:6,0 8:12,18
    expect:
      tolerance: 1e-12
      fields:
        - {representation: {subset_j: 1, subset_k: 2, subset_m: 1}, values: 1.5 0 2.5 0 1 0  3.5 4.5 5.5 6.5  2 3}
    departures: {eccodes: "refuses every truncation that is not triangular (92.5, template 3.50)"}
  - id: spectral-complex/trapezoidal
    about: The spectrum ends at M = 1 although J and K are 2.
    message:
      grid: 32:2,2,1 8:1 8:1
      points: 10
      representation_template: 51
      representation: 32:0.0 16:0 16:0 8:8  32:1000000 16:0,0,0 32:2 8:1
      data: 32:5.0,0.0  8:12,0,24,0 8:36,48,60,72
    expect:
      tolerance: 1e-12
      fields:
        - values: 5 0 6 0 4 0  18 24 10 12
    departures: {eccodes: "refuses every truncation that is not triangular (92.5, template 3.50)"}

  - <<: *bi-fourier
    id: bi-fourier/template
    about: With P = 1 a packed coefficient is divided by the sum of the squares of its wave numbers, here 4, 1, 2 and 5.
    regulations: 92.7.1 92.9.3 92.9.4
    for: {n: 2, m: 1, shape: 77, points: 24}
    message:
      representation: 32:-200.0 16:2 16:1 8:9  8:77 8:0 32:1000000 16:1 16:0 32:8 8:2 # R, E, D, width; shape, axes, P, NS, MS, TS, precision
      data: 64:0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8  (9:0,100,150,500)*4
    expect:
      tolerance: 1e-12
      fields:
        - representation:
            {template: 53, reference_value: -200, binary_scale_factor: 2, decimal_scale_factor: 1, bits_per_value: 9, subset_truncation_type: 77,
            axes_packing_mode: 0, laplacian_factor: 1000000, subset_n: 1, subset_m: 0, subset_count: 8, subset_precision: 2}
          values: 1..8e-1 -5 5 10 45  -20 20 40 180 -10 10 20 90 -4 4 8 36
  - <<: *bi-fourier
    id: bi-fourier/axes-unpacked
    about: With packing mode 1, the coefficients on both axes join the unpacked subset.
    for: {n: 2, m: 1, shape: 77, points: 24}
    message:
      representation: 32:0.0 16:0 16:0 8:8  8:77 8:1 32:0 16:0 16:0 32:16 8:1
      data: 32:0.5*4,1.5*4,2.5*4,3.5*4  8:1..8
    expect:
      fields:
        - values: 0.5*4 1.5*4 2.5*4 3.5*4 1..8
  - <<: *bi-fourier
    id: bi-fourier/$(id)
    about: A truncation of N = $(n) and M = $(m) that is $(id) has rows of $(rows) wave numbers.
    for:
      - {id: elliptic, n: 5, m: 5, shape: 88, rows: 6 5 5 5 4 1, points: 104}
      - {id: diamond, n: 4, m: 2, shape: 99, rows: 5 3 1, points: 36}
    message:
      representation: 32:0.0 16:0 16:0 8:8  8:77 8:0 32:0 16:0 16:0 32:4 8:1
      data: 32:1.0,2.0,3.0,4.0 8:5..$(points)
    expect:
      fields:
        - values: 1..$(points)
  - <<: *bi-fourier
    id: bi-fourier/diamond-subset
    about: The subset has a shape of its own; a diamond of 1 by 1 leaves out the wave numbers (1, 1).
    for: {n: 2, m: 1, shape: 77, points: 24}
    message:
      representation: 32:0.0 16:0 16:0 8:8  8:99 8:0 32:0 16:1 16:1 32:12 8:1
      data: 32:0.5*4,1.5*4,2.5*4  8:1..12
    expect:
      fields:
        - values: 0.5*4 1.5*4 1..4 2.5*4 5..12
