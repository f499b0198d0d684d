schema: 1
format: bufr
group: bufr/coordinates
defaults:
  provenance: worked out from the regulations and Tables B and D
  findings: []
anchors:
  - &start 12:2020 4:2 6:28 5:23 6:30 # 301011 301012
cases:
  - id: until-redefined
    about: A station, a level and a qualifier stay in effect, each until it is given again.
    regulations: 94.5.3.3
    message:
      descriptors: 301001 002001 007004 012101 012103 007004 012101 001002 012101
      data: 7:3 10:75 2:1 14:8500 16:27315 16:27000 14:7000 16:26500 10:76 16:26600
    expect:
      subsets: 001001=3 001002=75 002001=1 007004=85000 012101=273.15 012103=270 007004=70000 012101=265 001002=76 012101=266
      rows:
        - {station: "03075", vertical: 007004=85000 Pa, qualifiers: 002001=1, descriptor: "012101", value: "273.15", unit: K}
        - {station: "03075", vertical: 007004=85000 Pa, qualifiers: 002001=1, descriptor: "012103", value: "270.00"}
        - {station: "03075", vertical: 007004=70000 Pa, qualifiers: 002001=1, value: "265.00"}
        - {station: "03076", vertical: 007004=70000 Pa, qualifiers: 002001=1, value: "266.00"}

  - id: cancelled-by-missing
    about: A missing value ends a qualifier or a sensor height, and leaves the others of its class.
    regulations: 94.5.3.3
    message:
      descriptors: 007030 007032 008002 008023 012101 008023 007032 012101
      data: 17:4120 16:200 6:7 6:2 16:27315 6:missing 16:missing 16:27000
    expect:
      subsets: 007030=12 007032=2 008002=7 008023=2 012101=273.15 008023=missing 007032=missing 012101=270
      rows:
        - {vertical: 007030=12.0 m;007032=2.00 m, qualifiers: 008002=7;008023=2}
        - {vertical: 007030=12.0 m, qualifiers: 008002=7}

  - id: contradiction
    about: A coarse latitude redefines a fine one, since they contradict each other.
    regulations: 94.5.3.3
    message:
      descriptors: 301021 012101 005002 012101
      data: 25:14012345 26:18750000 16:27315 15:5450 16:27000
    expect:
      subsets: 005001=50.12345 006001=7.5 012101=273.15 005002=-35.5 012101=270
      rows: [{latitude: "50.12345", longitude: "7.50000"}, {latitude: "-35.50", longitude: "7.50000"}]

  - id: layer
    about: Two pressures in a row bound a layer, and a later one ends it.
    regulations: 94.5.3.4
    message:
      descriptors: 007004 007004 012101 007004 012101
      data: 14:10000 14:5000 16:27315 14:3000 16:23000
    expect:
      subsets: 007004=100000 007004=50000 012101=273.15 007004=30000 012101=230
      rows: [{vertical: 007004=100000/50000 Pa}, {vertical: 007004=30000 Pa}]

  - id: no-range-across-a-qualifier
    about: Two pressures with a qualifier between them are not consecutive, so the second redefines the first.
    regulations: 94.5.3.3 94.5.3.4
    message:
      descriptors: 007004 008002 007004 012101
      data: 14:10000 6:7 14:5000 16:27315
    expect:
      subsets: 007004=100000 008002=7 007004=50000 012101=273.15
      rows: [{vertical: 007004=50000 Pa}]

  - id: range-of-times
    about: Two identical sets of time elements bound a period, here over a leap day.
    regulations: 94.5.3.4
    message:
      descriptors: 102002 301011 301012 013011
      data: [*start, 12:2020 4:3 6:1 5:0 6:0, 14:26]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004001=2020 004002=3 004003=1 004004=0 004005=0 013011=2.5
      rows: [{time: "2020-03-01T00:00:00Z", period: "2020-02-28T23:30:00Z/2020-03-01T00:00:00Z", qualifiers: ""}]

  - id: range-of-periods
    about: Two time periods in a row give a start and an end; one by itself reaches to the time in effect.
    regulations: 94.5.3.4
    message:
      descriptors: 301011 301012 004024 004024 012111 004024 013011
      data: [*start, 12:2030 12:2042 16:28000, 12:2047 14:26]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004024=-18,-6 012111=280 004024=-1 013011=2.5
      rows:
        - {time: "2020-02-28T17:30:00Z", period: "2020-02-28T05:30:00Z/2020-02-28T17:30:00Z"}
        - {time: "2020-02-28T23:30:00Z", period: "2020-02-28T22:30:00Z/2020-02-28T23:30:00Z"}

  - id: area
    about: Positions in a row under a dimensional significance are the corners of an area.
    regulations: 94.5.3.5
    message:
      descriptors: 008007 101000 031001 301023 020011
      data: 4:2 8:3 15:14000 16:19000 15:14100 16:19200 15:14200 16:19100 4:8
    expect:
      subsets: 008007=2 031001=3 005002=50 006002=10 005002=51 006002=12 005002=52 006002=11 020011=8
      rows: [{qualifiers: 005002=50.00/51.00/52.00;006002=10.00/12.00/11.00;008007=2}]

  - id: forecast-accumulation
    about: Under a time significance, the first of two periods is the forecast's and the second the accumulation's.
    regulations: 94.5.3.5
    message:
      descriptors: 301011 301012 008021 004023 004024 013011
      data: [*start, 5:7 11:1026 12:2042 14:26]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 008021=7 004023=2 004024=-6 013011=2.5
      rows: [{time: "2020-03-01T23:30:00Z", period: "2020-03-01T17:30:00Z/2020-03-01T23:30:00Z", qualifiers: 008021=7}]

  - id: different-elements
    about: Different coordinates in a row all hold, and a new hour leaves the day and the minute.
    regulations: 94.5.3.6
    message:
      descriptors: 301011 301012 007030 007004 012101 004004 012101
      data: [*start, 17:4120 14:8500 16:27315 5:6 16:27000]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 007030=12 007004=85000 012101=273.15 004004=6 012101=270
      rows:
        - {time: "2020-02-28T23:30:00Z", vertical: 007004=85000 Pa;007030=12.0 m}
        - {time: "2020-02-28T06:30:00Z", vertical: 007004=85000 Pa;007030=12.0 m}

  - id: values-are-no-coordinates
    about: A pressure of Class 10, a setting of Class 25 and a latitude of Class 27 do not place what follows.
    regulations: 94.5.3.7
    message:
      descriptors: 005002 007004 010004 025020 027002 012101
      data: 15:14000 14:8500 14:7000 2:1 15:5450 16:27315
    expect:
      subsets: 005002=50 007004=85000 010004=70000 025020=1 027002=-35.5 012101=273.15
      rows:
        - {descriptor: "010004"}
        - {descriptor: "025020"}
        - {descriptor: "027002"}
        - {descriptor: "012101", latitude: "50.00", vertical: 007004=85000 Pa, qualifiers: ""}

  - id: increments-add-up
    about: Each increment moves the location that the one before has left, over midnight and the date line.
    regulations: 94.5.3.8
    message:
      descriptors: 301011 301012 006002 007002 104002 004015 006012 007005 012101
      data: [*start, 16:35900 16:50, (12:2068 16:18075 12:450 16:27315)*2]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 006002=179 007002=100 (004015=20 006012=0.75 007005=50 012101=273.15)*2
      rows:
        - {time: "2020-02-28T23:50:00Z", longitude: "179.75", vertical: 007002=150 m}
        - {time: "2020-02-29T00:10:00Z", longitude: "-179.50", vertical: 007002=200 m}

  - id: increments-in-a-row
    about: Two identical increments in a row add up, and bound no range.
    regulations: 94.5.3.6 94.5.3.8
    message:
      descriptors: 301011 301012 004014 004014 012101
      data: [*start, 11:1026 11:1023 16:27315]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004014=2,-1 012101=273.15
      rows: [{time: "2020-02-29T00:30:00Z", period: ""}]

  - id: displacements-do-not-add-up
    about: Each displacement starts from the location itself, and a missing one returns to it.
    regulations: 94.5.3.8
    message:
      descriptors: 301011 301012 301023 104003 004086 005016 006016 012101
      data:
        - *start
        - 15:14000 16:19000
        - 15:8252 15:9010 16:17980 16:27315
        - 15:8312 15:9030 16:17950 16:27000
        - 15:missing 15:missing 16:missing 16:26500
    expect:
      subsets: >-
        004001=2020 004002=2 004003=28 004004=23 004005=30 005002=50 006002=10
        004086=60 005016=0.1 006016=-0.2 012101=273.15 004086=120 005016=0.3 006016=-0.5 012101=270
        004086=missing 005016=missing 006016=missing 012101=265
      rows:
        - {time: "2020-02-28T23:31:00Z", period: "", latitude: "50.10", longitude: "9.80"}
        - {time: "2020-02-28T23:32:00Z", period: "", latitude: "50.30", longitude: "9.50"}
        - {time: "2020-02-28T23:30:00Z", period: "", latitude: "50.00", longitude: "10.00"}

  - id: increment-after-displacement
    about: An increment moves the location itself, not the displaced one.
    regulations: 94.5.3.8
    message:
      descriptors: 301011 301012 004025 012101 004015 012101
      data: [*start, 12:2038 16:27315 12:2053 16:27000]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004025=-10 012101=273.15 004015=5 012101=270
      rows: [{time: "2020-02-28T23:20:00Z"}, {time: "2020-02-28T23:35:00Z"}]

  - id: each-subset-afresh
    about: Nothing of the first subset is in effect in the second.
    regulations: 94.5.3.9 94.5.3.3
    message:
      subsets: 2
      descriptors: 012101 301001 007004 012103
      data: 16:27315 7:3 10:75 14:8500 16:27000 16:26500 7:3 10:76 14:missing 16:26000
    expect:
      subsets: [012101=273.15 001001=3 001002=75 007004=85000 012103=270, 012101=265 001001=3 001002=76 007004=missing 012103=260]
      rows:
        - {subset: "1", station: "", vertical: ""}
        - {subset: "1", station: "03075", vertical: 007004=85000 Pa}
        - {subset: "2", station: "", vertical: ""}
        - {subset: "2", station: "03076", vertical: ""}

  - id: increment-before-$(name)
    for:
      - {name: replication, list: 101003 012101, bits: "", count: ""}
      - {name: delayed-replication, list: 101000 031001 012101, bits: "8:3", count: 031001=3}
      - {name: operator-and-replication, list: 208002 101003 012101 208000, bits: "", count: ""}
    about: An increment just before a replication applies at the start of each pass, the first too, and the time stays there.
    regulations: 94.5.4.3
    provenance: the arrangement of WMO's guide to BUFR, 3.1.2.3, with figures of our own
    message:
      descriptors: 301011 301012 004014 $(list) 012103
      data: [*start, "11:1030 $(bits) 16:27315*3 16:27000"]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004014=6 $(count) 012101=273.15*3 012103=270
      rows: [{time: "2020-02-29T05:30:00Z"}, {time: "2020-02-29T11:30:00Z"}, {time: "2020-02-29T17:30:00Z"}, {time: "2020-02-29T17:30:00Z"}]

  - id: increment-before-no-pass
    about: An increment before a replication with no pass is never applied.
    regulations: 94.5.4.3
    message:
      descriptors: 301011 301012 004014 101000 031001 012101 012103
      data: [*start, 11:1030 8:0 16:27000]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004014=6 031001=0 012103=270
      rows: [{time: "2020-02-28T23:30:00Z"}]

  - id: increment-apart-from-replication
    about: An element between an increment and a replication lets the increment apply once.
    regulations: 94.5.4.3 94.5.3.8
    message:
      descriptors: 301011 301012 004014 008002 101002 012101
      data: [*start, 11:1030 6:7 16:27315*2]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004014=6 008002=7 012101=273.15*2
      rows: [{time: "2020-02-29T05:30:00Z"}, {time: "2020-02-29T05:30:00Z"}]

  - id: offset-and-increment
    about: Of two time increments, only the one next to the replication applies on each pass.
    regulations: 94.5.4.3
    provenance: the arrangement of sequence 306014, with figures of our own
    message:
      descriptors: 301011 301012 004015 004065 101002 012101
      data: [*start, 12:2038 8:133 16:27315*2]
    expect:
      subsets: 004001=2020 004002=2 004003=28 004004=23 004005=30 004015=-10 004065=5 012101=273.15*2
      rows: [{time: "2020-02-28T23:25:00Z"}, {time: "2020-02-28T23:30:00Z"}]

  - id: increments-of-two-classes
    about: Increments of latitude and longitude before one replication both apply on each pass.
    regulations: 94.5.4.3
    message:
      descriptors: 301023 005012 006012 101002 012101
      data: 15:14000 16:19000 15:8950 16:18100 16:27315*2
    expect:
      subsets: 005002=50 006002=10 005012=-0.5 006012=1 012101=273.15*2
      rows: [{latitude: "49.50", longitude: "11.00"}, {latitude: "49.00", longitude: "12.00"}]

  - id: image
    about: Nested replications step through rows and columns, and each row sets its longitude anew.
    regulations: 94.5.4.3
    provenance: sequence 313032, with figures of our own
    message:
      descriptors: 313032
      data: 15:14000 15:8900 16:2 (16:19000 16:18050 16:2 4:1,2)*2
    expect:
      subsets: 005002=50 005012=-1 031002=2 (006002=10 006012=0.5 031002=2 030001=1,2)*2
      rows:
        - {latitude: "49.00", longitude: "10.50"}
        - {latitude: "49.00", longitude: "11.00"}
        - {latitude: "48.00", longitude: "10.50"}
        - {latitude: "48.00", longitude: "11.00"}

  - id: quality-at-its-element
    about: Quality information stands where the element does that it is about.
    regulations: 94.5.5.3 94.5.3.3
    message:
      descriptors: 102002 007004 012101 222000 101004 031031 033007
      data: 14:8500 16:27315 14:7000 16:26500 bits:1011 7:70
    expect:
      subsets: 007004=85000 012101=273.15 007004=70000 012101=265 031031=1,0,1,1 033007=70@1
      rows: [{value: "273.15"}, {value: "265.00"}, {value: "70", vertical: 007004=85000 Pa, qualifiers: about=012101}]
