# TEMP, PILOT and TEMP DROP.
# The first row of a family is a sound report, in pieces: each has its values and, under NAME_bits, its bits. Other rows replace some pieces.
schema: 1
format: bufr
group: bufr/practice
defaults:
  provenance: worked out from the regulations for reporting traditional observations and Tables B and D
  practice: true
cases:
  - id: temp/$(name)
    for:
      - &temp
        name: sound
        says: A TEMP launched 45 minutes before its standard time.
        by: B/C25.1.1
        finds: []
        keeps: []
        heading: ""
        data_category: 2
        international_sub_category: 4
        station: "001001=3 001002=808 001011=missing 002011=141 002013=4 002014=8 002003=7"
        station_bits: "7:3 10:808 72:missing 8:141 4:4 7:8 4:7"
        launch: "008021=18 004001=2020 004002=1 004003=2 004004=11 004005=15 004006=0 005001=50.218 006001=-5.327 007030=87 007031=88
          007007=88 033024=missing"
        launch_bits: "5:18 12:2020 4:1 6:2 5:11 6:15 6:0 25:14021800 26:17467300 17:4870 17:4880 17:1088 4:missing"
        clouds: "008002=7 020011=5 020013=600 020012=35 020012=21 020012=10 008002=missing 022043=missing"
        clouds_bits: "6:7 4:5 11:100 6:35 6:21 6:10 6:missing 15:missing"
        count: "031002=4"
        count_bits: "16:4"
        surface: "004086=0 008042=145408 007004=100400 010009=88 005015=missing 006015=missing 012101=281 012103=missing 011001=270
          011002=5"
        surface_bits: "15:8192 18:145408 14:10040 17:1088 25:missing 26:missing 16:28100 16:missing 9:270 12:50"
        lower: "004086=280 008042=65536 007004=85000 010009=1440 005015=missing 006015=missing 012101=273 012103=missing 011001=270
          011002=15"
        lower_bits: "15:8472 18:65536 14:8500 17:2440 25:missing 26:missing 16:27300 16:missing 9:270 12:150"
        upper: "004086=1100 008042=73728 007004=50000 010009=5520 005015=missing 006015=missing 012101=250 012103=missing 011001=270
          011002=28"
        upper_bits: "15:9292 18:73728 14:5000 17:6520 25:missing 26:missing 16:25000 16:missing 9:270 12:280"
        top: "004086=1900 008042=18448 007004=28000 010009=9600 005015=missing 006015=missing 012101=220 012103=missing 011001=270
          011002=45"
        top_bits: "15:10092 18:18448 14:2800 17:10600 25:missing 26:missing 16:22000 16:missing 9:270 12:450"
        shear: "031001=0"
        shear_bits: "8:0"
      - <<: *temp
        name: whole
        says: All levels from the surface up, in order and with their flags.
        by: B/C25.7 B/C25.8.1
        keeps: [practice-launch-time-significance, practice-level-order, practice-height-against-pressure, practice-sounding-part,
          practice-surface-level, practice-standard-level, practice-maximum-wind-level, practice-top-of-wind, practice-heading-type]
        heading: IUSD01 EGRR 021200
      - <<: *temp
        name: sub-category-of-pilot
        says: The sub-category is that of PILOT.
        by: B/C25.1.1
        finds: [{rule: practice-sub-category, regulation: B/C25.1.1}]
        international_sub_category: 1
      - <<: *temp
        name: time-not-of-launch
        says: The time is marked as a forecast.
        by: B/C25.3
        finds: [{rule: practice-launch-time-significance, regulation: B/C25.3}]
        launch: "008021=4 004001=2020 004002=1 004003=2 004004=11 004005=15 004006=0 005001=50.218 006001=-5.327 007030=87 007031=88
          007007=88 033024=missing"
        launch_bits: "5:4 12:2020 4:1 6:2 5:11 6:15 6:0 25:14021800 26:17467300 17:4870 17:4880 17:1088 4:missing"
      - <<: *temp
        name: cloud-significance-kept
        says: The significance of the clouds is not cancelled.
        by: B/C25.5
        finds: [{rule: practice-qualifier-not-cancelled, regulation: B/C25.5}]
        clouds: "008002=7 020011=5 020013=600 020012=35 020012=21 020012=10 008002=7 022043=missing"
        clouds_bits: "6:7 4:5 11:100 6:35 6:21 6:10 6:7 15:missing"
      - <<: *temp
        name: levels-swapped
        says: 500 hPa comes before 850 hPa.
        by: B/C25.7
        finds: [{rule: practice-level-order, regulation: B/C25.7}]
        lower: "004086=1100 008042=65536 007004=50000 010009=5520 005015=missing 006015=missing 012101=250 012103=missing 011001=270
          011002=28"
        lower_bits: "15:9292 18:65536 14:5000 17:6520 25:missing 26:missing 16:25000 16:missing 9:270 12:280"
        upper: "004086=280 008042=73728 007004=85000 010009=1440 005015=missing 006015=missing 012101=273 012103=missing 011001=270
          011002=15"
        upper_bits: "15:8472 18:73728 14:8500 17:2440 25:missing 26:missing 16:27300 16:missing 9:270 12:150"
      - <<: *temp
        name: height-falls
        says: 500 hPa lies below 850 hPa.
        by: 94.5.3.2
        finds: [{rule: practice-height-against-pressure, regulation: 94.5.3.2}]
        upper: "004086=1100 008042=73728 007004=50000 010009=552 005015=missing 006015=missing 012101=250 012103=missing 011001=270
          011002=28"
        upper_bits: "15:9292 18:73728 14:5000 17:1552 25:missing 26:missing 16:25000 16:missing 9:270 12:280"
      - <<: *temp
        name: parts-joined
        says: A conversion lists the standard levels and then the significant ones, which the note to B/C25.7 allows.
        by: B/C25.7
        finds: [{rule: practice-level-order, regulation: B/C25.7}]
        count: "031002=11"
        count_bits: "16:11"
        surface: "004086=missing 008042=145408 007004=100400 010009=88 005015=missing 006015=missing 012101=281 012103=missing 011001=270
          011002=5"
        surface_bits: "15:missing 18:145408 14:10040 17:1088 25:missing 26:missing 16:28100 16:missing 9:270 12:50"
        lower: "004086=missing 008042=65536 007004=85000 010009=1440 005015=missing 006015=missing 012101=273 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=70000 010009=2980 005015=missing 006015=missing 012101=265 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=50000 010009=5520 005015=missing 006015=missing 012101=250 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=40000 010009=7130 005015=missing 006015=missing 012101=239 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=30000 010009=9100 005015=missing 006015=missing 012101=225 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=90000 010009=980 005015=missing 006015=missing 012101=277 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=80000 010009=1920 005015=missing 006015=missing 012101=271 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=62000 010009=3900 005015=missing 006015=missing 012101=259 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=45000 010009=6280 005015=missing 006015=missing 012101=245 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=27000 010009=9800 005015=missing 006015=missing 012101=219 012103=missing 011001=270
          011002=10"
        lower_bits: "15:missing 18:65536 14:8500 17:2440 25:missing 26:missing 16:27300 16:missing 9:270 12:100 15:missing 18:65536 14:7000
          17:3980 25:missing 26:missing 16:26500 16:missing 9:270 12:100 15:missing 18:65536 14:5000 17:6520 25:missing 26:missing 16:25000
          16:missing 9:270 12:100 15:missing 18:65536 14:4000 17:8130 25:missing 26:missing 16:23900 16:missing 9:270 12:100 15:missing
          18:65536 14:3000 17:10100 25:missing 26:missing 16:22500 16:missing 9:270 12:100 15:missing 18:8192 14:9000 17:1980 25:missing
          26:missing 16:27700 16:missing 9:270 12:100 15:missing 18:8192 14:8000 17:2920 25:missing 26:missing 16:27100 16:missing 9:270
          12:100 15:missing 18:8192 14:6200 17:4900 25:missing 26:missing 16:25900 16:missing 9:270 12:100 15:missing 18:8192 14:4500
          17:7280 25:missing 26:missing 16:24500 16:missing 9:270 12:100 15:missing 18:8192 14:2700 17:10800 25:missing 26:missing 16:21900
          16:missing 9:270 12:100"
        upper: ""
        upper_bits: ""
        top: ""
        top_bits: ""
      - <<: *temp
        name: part-a
        says: The surface and the standard levels come by themselves.
        by: B/C25.7.1.1
        finds: [{rule: practice-sounding-part, regulation: B/C25.7.1.1}]
        count: "031002=6"
        count_bits: "16:6"
        lower: "004086=missing 008042=65536 007004=85000 010009=1440 005015=missing 006015=missing 012101=273 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=70000 010009=2980 005015=missing 006015=missing 012101=265 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=50000 010009=5520 005015=missing 006015=missing 012101=250 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=40000 010009=7130 005015=missing 006015=missing 012101=239 012103=missing 011001=270
          011002=10 004086=missing 008042=65536 007004=30000 010009=9100 005015=missing 006015=missing 012101=225 012103=missing 011001=270
          011002=10"
        lower_bits: "15:missing 18:65536 14:8500 17:2440 25:missing 26:missing 16:27300 16:missing 9:270 12:100 15:missing 18:65536 14:7000
          17:3980 25:missing 26:missing 16:26500 16:missing 9:270 12:100 15:missing 18:65536 14:5000 17:6520 25:missing 26:missing 16:25000
          16:missing 9:270 12:100 15:missing 18:65536 14:4000 17:8130 25:missing 26:missing 16:23900 16:missing 9:270 12:100 15:missing
          18:65536 14:3000 17:10100 25:missing 26:missing 16:22500 16:missing 9:270 12:100"
        upper: ""
        upper_bits: ""
        top: ""
        top_bits: ""
      - <<: *temp
        name: part-b
        says: The surface and the significant levels come by themselves.
        by: B/C25.7.1.1
        finds: [{rule: practice-sounding-part, regulation: B/C25.7.1.1}]
        count: "031002=6"
        count_bits: "16:6"
        lower: "004086=missing 008042=8192 007004=90000 010009=980 005015=missing 006015=missing 012101=277 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=80000 010009=1920 005015=missing 006015=missing 012101=271 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=62000 010009=3900 005015=missing 006015=missing 012101=259 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=45000 010009=6280 005015=missing 006015=missing 012101=245 012103=missing 011001=270
          011002=10 004086=missing 008042=8192 007004=27000 010009=9800 005015=missing 006015=missing 012101=219 012103=missing 011001=270
          011002=10"
        lower_bits: "15:missing 18:8192 14:9000 17:1980 25:missing 26:missing 16:27700 16:missing 9:270 12:100 15:missing 18:8192 14:8000
          17:2920 25:missing 26:missing 16:27100 16:missing 9:270 12:100 15:missing 18:8192 14:6200 17:4900 25:missing 26:missing 16:25900
          16:missing 9:270 12:100 15:missing 18:8192 14:4500 17:7280 25:missing 26:missing 16:24500 16:missing 9:270 12:100 15:missing
          18:8192 14:2700 17:10800 25:missing 26:missing 16:21900 16:missing 9:270 12:100"
        upper: ""
        upper_bits: ""
        top: ""
        top_bits: ""
      - <<: *temp
        name: part-c
        says: The sounding begins at 70 hPa.
        by: B/C25.7.1.1
        finds: [{rule: practice-sounding-part, regulation: B/C25.7.1.1}]
        count: "031002=2"
        count_bits: "16:2"
        surface: "004086=missing 008042=65536 007004=7000 010009=18350 005015=missing 006015=missing 012101=211 012103=missing 011001=270
          011002=10"
        surface_bits: "15:missing 18:65536 14:700 17:19350 25:missing 26:missing 16:21100 16:missing 9:270 12:100"
        lower: "004086=missing 008042=65536 007004=5000 010009=20400 005015=missing 006015=missing 012101=212 012103=missing 011001=270
          011002=10"
        lower_bits: "15:missing 18:65536 14:500 17:21400 25:missing 26:missing 16:21200 16:missing 9:270 12:100"
        upper: ""
        upper_bits: ""
        top: ""
        top_bits: ""
      - <<: *temp
        name: no-surface
        says: The first level is not the surface.
        by: B/C25.8.1
        finds: [{rule: practice-surface-level, regulation: B/C25.8.1}]
        surface: "004086=0 008042=8192 007004=100400 010009=88 005015=missing 006015=missing 012101=281 012103=missing 011001=270 011002=5"
        surface_bits: "15:8192 18:8192 14:10040 17:1088 25:missing 26:missing 16:28100 16:missing 9:270 12:50"
      - <<: *temp
        name: surface-not-significant
        says: The surface has bit 1 alone.
        by: B/C25.8.1
        finds: [{rule: practice-surface-level, regulation: B/C25.8.1}]
        surface: "004086=0 008042=131072 007004=100400 010009=88 005015=missing 006015=missing 012101=281 012103=missing 011001=270
          011002=5"
        surface_bits: "15:8192 18:131072 14:10040 17:1088 25:missing 26:missing 16:28100 16:missing 9:270 12:50"
      - <<: *temp
        name: standard-level-at-860
        says: 860 hPa is flagged as a standard level.
        by: B/C25.8.2.1
        finds: [{rule: practice-standard-level, regulation: B/C25.8.2.1}]
        lower: "004086=280 008042=65536 007004=86000 010009=1345 005015=missing 006015=missing 012101=273 012103=missing 011001=270
          011002=15"
        lower_bits: "15:8472 18:65536 14:8600 17:2345 25:missing 26:missing 16:27300 16:missing 9:270 12:150"
      - <<: *temp
        name: maximum-not-significant
        says: A maximum wind lacks bit 7.
        by: B/C25.8.4.1
        finds: [{rule: practice-maximum-wind-level, regulation: B/C25.8.4.1}]
        top: "004086=1900 008042=16400 007004=28000 010009=9600 005015=missing 006015=missing 012101=220 012103=missing 011001=270
          011002=45"
        top_bits: "15:10092 18:16400 14:2800 17:10600 25:missing 26:missing 16:22000 16:missing 9:270 12:450"
      - <<: *temp
        name: maximum-at-top
        says: The strongest wind is at the last level, which lacks bit 14.
        by: B/C25.8.4.5
        finds: [{rule: practice-top-of-wind, regulation: B/C25.8.4.5}]
        top: "004086=1900 008042=18432 007004=28000 010009=9600 005015=missing 006015=missing 012101=220 012103=missing 011001=270
          011002=45"
        top_bits: "15:10092 18:18432 14:2800 17:10600 25:missing 26:missing 16:22000 16:missing 9:270 12:450"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    heading: $(heading)
    message:
      descriptors: 309052
      data_category: $(data_category)
      international_sub_category: $(international_sub_category)
      data: $(station_bits) $(launch_bits) $(clouds_bits) $(count_bits) $(surface_bits) $(lower_bits) $(upper_bits) $(top_bits)
        $(shear_bits)
    expect:
      subsets: $(station) $(launch) $(clouds) $(count) $(surface) $(lower) $(upper) $(top) $(shear)

  - id: pilot/$(name)
    for:
      - &pilot
        name: sound
        says: A PILOT by height, whose surface is significant for wind only.
        by: B/C20.7.1
        finds: []
        keeps: []
        data_category: 2
        international_sub_category: 1
        station: "001001=3 001002=808 001011=missing 002011=missing 002014=2 002003=1"
        station_bits: "7:3 10:808 72:missing 8:missing 7:2 4:1"
        launch: "008021=18 004001=2020 004002=1 004003=2 004004=11 004005=15 004006=0 005001=50.218 006001=-5.327 007030=87 007031=88
          007007=88 033024=missing"
        launch_bits: "5:18 12:2020 4:1 6:2 5:11 6:15 6:0 25:14021800 26:17467300 17:4870 17:4880 17:1088 4:missing"
        levels: "031002=3 004086=0 008042=133120 007009=88 005015=missing 006015=missing 011001=270 011002=5 004086=180 008042=2048
          007009=900 005015=missing 006015=missing 011001=270 011002=12 004086=300 008042=65536 007009=1500 005015=missing 006015=missing
          011001=270 011002=15"
        levels_bits: "16:3 15:8192 18:133120 17:1088 25:missing 26:missing 9:270 12:50 15:8372 18:2048 17:1900 25:missing 26:missing 9:270
          12:120 15:8492 18:65536 17:2500 25:missing 26:missing 9:270 12:150"
        shear: "031001=0"
        shear_bits: "8:0"
      - <<: *pilot
        name: heights-swapped
        says: The levels do not rise.
        by: B/C20.5
        finds: [{rule: practice-level-order, regulation: B/C20.5}]
        levels: "031002=3 004086=0 008042=133120 007009=88 005015=missing 006015=missing 011001=270 011002=5 004086=180 008042=2048
          007009=1800 005015=missing 006015=missing 011001=270 011002=12 004086=300 008042=65536 007009=1500 005015=missing 006015=missing
          011001=270 011002=15"
        levels_bits: "16:3 15:8192 18:133120 17:1088 25:missing 26:missing 9:270 12:50 15:8372 18:2048 17:2800 25:missing 26:missing 9:270
          12:120 15:8492 18:65536 17:2500 25:missing 26:missing 9:270 12:150"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    message:
      descriptors: 309051
      data_category: $(data_category)
      international_sub_category: $(international_sub_category)
      data: $(station_bits) $(launch_bits) $(levels_bits) $(shear_bits)
    expect:
      subsets: $(station) $(launch) $(levels) $(shear)

  - id: temp-drop/$(name)
    for:
      - &temp_drop
        name: sound
        says: A dropsonde lists its levels from the lowest up, and need not reach the surface.
        by: B/C26.5 B/C26.6.1
        finds: []
        keeps: []
        data_category: 2
        international_sub_category: 7
        station: "001006='AF303'~8 002011=96 002013=0 002014=8 002003=7"
        station_bits: "64:'AF303' 8:96 4:0 7:8 4:7"
        launch: "008021=18 004001=2020 004002=1 004003=2 004004=11 004005=15 004006=0 005001=50.218 006001=-5.327 007030=missing
          007031=missing 007007=3000 033024=missing"
        launch_bits: "5:18 12:2020 4:1 6:2 5:11 6:15 6:0 25:14021800 26:17467300 17:missing 17:missing 17:4000 4:missing"
        levels: "031002=2 004086=260 008042=8192 007004=98000 010009=250 005015=missing 006015=missing 012101=298 012103=missing 011001=270
          011002=30 004086=130 008042=65536 007004=85000 010009=1480 005015=missing 006015=missing 012101=290 012103=missing 011001=270
          011002=35"
        levels_bits: "16:2 15:8452 18:8192 14:9800 17:1250 25:missing 26:missing 16:29800 16:missing 9:270 12:300 15:8322 18:65536 14:8500
          17:2480 25:missing 26:missing 16:29000 16:missing 9:270 12:350"
        shear: "031001=0"
        shear_bits: "8:0"
      - <<: *temp_drop
        name: no-aircraft
        says: The flight number is missing.
        by: B/C26.2.1
        finds: [{rule: practice-station-not-identified, regulation: B/C26.2.1}]
        station: "001006=missing 002011=96 002013=0 002014=8 002003=7"
        station_bits: "64:missing 8:96 4:0 7:8 4:7"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    message:
      descriptors: 309053
      data_category: $(data_category)
      international_sub_category: $(international_sub_category)
      data: $(station_bits) $(launch_bits) $(levels_bits) $(shear_bits)
    expect:
      subsets: $(station) $(launch) $(levels) $(shear)
