# CLIMAT and CLIMAT SHIP.
# The first row of a family is a sound report, in pieces: each has its values and, under NAME_bits, its bits. Other rows replace some pieces.
schema: 1
format: bufr
group: bufr/practice
defaults:
  provenance: worked out from the regulations for reporting traditional observations and Tables B and D
  practice: true
cases:
  - id: climat/$(name)
    for:
      - &climat
        name: sound
        says: A CLIMAT report for February of a leap year.
        by: B/C30.1.1
        finds: []
        keeps: []
        heading: ""
        international_sub_category: 20
        month: 2
        day: 1
        hour: 0
        station: "001001=47 001002=662 001015='TOKYO'~20 002001=1"
        station_bits: "7:47 10:662 160:'TOKYO' 2:1"
        time: "004001=2020 004002=2 004003=1 004004=0 004005=0"
        time_bits: "12:2020 4:2 6:1 5:0 6:0"
        place: "005001=35.69 006001=139.75 007030=25 007031=24"
        place_bits: "25:12569000 26:31975000 17:4250 17:4240"
        period: "004074=-9 004023=29"
        period_bits: "8:119 11:1053"
        means: "008023=4 010004=101700 010051=102000 007004=missing 010009=missing 007032=1.5 012101=281.45 002051=missing 004051=missing
          012118=missing 004052=missing 012119=missing 013004=missing 008023=missing 012151=missing 007032=missing 008050=missing
          008020=missing 008050=missing 008020=missing 008050=missing 008020=missing 008050=missing 008020=missing 008050=missing
          008020=missing"
        means_bits: "6:4 14:10170 14:10200 14:missing 17:missing 16:150 16:28145 4:missing 5:missing 16:missing 5:missing 16:missing
          10:missing 6:missing 12:missing 16:missing 4:missing 16:missing 4:missing 16:missing 4:missing 16:missing 4:missing 16:missing
          4:missing 16:missing"
        sunshine: "014032=196 014033=115"
        sunshine_bits: "10:196 9:115"
        counts: "008050=missing 008020=missing 008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing
          008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing
          008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing
          008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing
          008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing 007032=missing 008053=missing
          004003=missing 012152=missing 008053=missing 004003=missing 012153=missing 008053=missing 004003=missing 008023=missing
          012101=missing 008053=missing 004003=missing 008023=missing 012101=missing 008023=missing 007032=missing 002002=missing
          008053=missing 004003=missing 011046=missing 008053=missing"
        counts_bits: "4:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing
          16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing
          16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing
          16:missing 5:missing 16:missing 16:missing 2:missing 6:missing 16:missing 2:missing 6:missing 16:missing 2:missing 6:missing
          6:missing 16:missing 2:missing 6:missing 6:missing 16:missing 6:missing 16:missing 4:missing 2:missing 6:missing 12:missing
          2:missing"
        rain: "004003=1 004004=6 004023=29 007032=1 013060=15 013051=0 004053=4"
        rain_bits: "6:1 5:6 11:1053 16:100 17:151 4:0 6:4"
        more: "008050=missing 008020=missing 008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing
          008052=missing 008022=missing 008052=missing 008022=missing 008052=missing 008022=missing 008053=missing 004003=missing
          013052=missing 007032=missing"
        more_bits: "4:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing 16:missing 5:missing
          16:missing 5:missing 16:missing 2:missing 6:missing 14:missing 16:missing"
        normals: "004001=1981 004001=2010 004002=2 004003=1 004004=0 004074=-9 004022=1 008023=4 010004=missing 010051=missing
          007004=missing 010009=missing 007032=missing 012101=missing 002051=missing 004051=missing 012118=missing 004052=missing
          012119=missing 013004=missing 012151=missing 007032=missing"
        normals_bits: "12:1981 12:2010 4:2 6:1 5:0 8:119 11:1025 6:4 14:missing 14:missing 14:missing 17:missing 16:missing 16:missing
          4:missing 5:missing 16:missing 5:missing 16:missing 10:missing 12:missing 16:missing"
        normal_sunshine: "014032=170"
        normal_sunshine_bits: "10:170"
        rest: "008023=missing 004001=missing 004001=missing 004002=missing 004003=missing 004004=missing 004022=missing 007032=missing
          008023=missing 013060=missing 004053=missing 008023=missing 008050=missing 008020=missing 008050=missing 008020=missing
          008050=missing 008020=missing 008050=missing 008020=missing 008050=missing 008020=missing 008050=missing 008020=missing
          008050=missing 008020=missing 008050=missing 008020=missing"
        rest_bits: "6:missing 12:missing 12:missing 4:missing 6:missing 5:missing 11:missing 16:missing 6:missing 17:missing 6:missing
          6:missing 4:missing 16:missing 4:missing 16:missing 4:missing 16:missing 4:missing 16:missing 4:missing 16:missing 4:missing
          16:missing 4:missing 16:missing 4:missing 16:missing"
      - <<: *climat
        name: sound-bulletin
        says: Its heading has the day on which it is sent.
        by: B/C30.2.1.2
        keeps: [practice-section1-month, practice-climat-time, practice-climat-months, practice-climat-days, practice-climat-local-time,
          practice-climat-precipitation-period, practice-climat-sunshine, practice-heading-time]
        heading: ISCC01 RJTD 040000
      - <<: *climat
        name: section1-of-sending
        says: Section 1 has the day on which the report is sent.
        by: B/C30.1.1
        finds: [{rule: practice-section1-month, regulation: B/C30.1.1}]
        month: 3
        day: 4
      - <<: *climat
        name: day-2
        says: The report has day 2.
        by: B/C30.2.1.2
        finds: [{rule: practice-climat-time, regulation: B/C30.2.1.2}]
        time: "004001=2020 004002=2 004003=2 004004=0 004005=0"
        time_bits: "12:2020 4:2 6:2 5:0 6:0"
      - <<: *climat
        name: 28-days
        says: February 2020 is given 28 days.
        by: B/C30.2.2.1
        finds: [{rule: practice-climat-days, regulation: B/C30.2.2.1}]
        period: "004074=-9 004023=28"
        period_bits: "8:119 11:1052"
        rain: "004003=1 004004=6 004023=28 007032=1 013060=15 013051=0 004053=4"
        rain_bits: "6:1 5:6 11:1052 16:100 17:151 4:0 6:4"
      - <<: *climat
        name: local-less-utc
        says: The displacement is local time less UTC.
        by: B/C30.2.2.1
        finds: [{rule: practice-climat-local-time, regulation: B/C30.2.2.1}]
        period: "004074=9 004023=29"
        period_bits: "8:137 11:1053"
      - <<: *climat
        name: precipitation-from-midnight
        says: The month of precipitation begins at hour 0.
        by: B/C30.2.6
        finds: [{rule: practice-climat-precipitation-period, regulation: B/C30.2.6}]
        rain: "004003=1 004004=0 004023=29 007032=1 013060=15 013051=0 004053=4"
        rain_bits: "6:1 5:0 11:1053 16:100 17:151 4:0 6:4"
      - <<: *climat
        name: no-normal-sunshine
        says: Where the normal is 0 hours, the percentage is 510.
        by: B/C30.2.3.1
        keeps: [practice-climat-sunshine]
        sunshine: "014032=0 014033=510"
        sunshine_bits: "10:0 9:510"
        normal_sunshine: "014032=0"
        normal_sunshine_bits: "10:0"
      - <<: *climat
        name: percentage-of-nothing
        says: The percentage is 100 where the normal is 0 hours.
        by: B/C30.2.3.1
        finds: [{rule: practice-climat-sunshine, regulation: B/C30.2.3.1}]
        sunshine: "014032=0 014033=100"
        sunshine_bits: "10:0 9:100"
        normal_sunshine: "014032=0"
        normal_sunshine_bits: "10:0"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    heading: $(heading)
    message:
      descriptors: 307073
      international_sub_category: $(international_sub_category)
      month: $(month)
      day: $(day)
      hour: $(hour)
      data: $(station_bits) $(time_bits) $(place_bits) $(period_bits) $(means_bits) $(sunshine_bits) $(counts_bits) $(rain_bits)
        $(more_bits) $(normals_bits) $(normal_sunshine_bits) $(rest_bits)
    expect:
      subsets: $(station) $(time) $(place) $(period) $(means) $(sunshine) $(counts) $(rain) $(more) $(normals) $(normal_sunshine) $(rest)

  - id: climat-ship/two-months
    about: One message holds the reports of January and of February.
    regulations: B/C32.2.2.1
    findings: [{rule: practice-climat-months, regulation: B/C32.2.2.1, subset: 2}]
    message:
      descriptors: 308011
      data_category: 1
      international_sub_category: 20
      day: 1
      hour: 0
      subsets: 2
      data:
        - "72:'LDWR' 2:1 12:2020 4:1 6:1 5:0 6:0 15:15600 16:18200 17:missing 17:4080 8:128 11:1055 6:4 14:10020 16:missing 12:missing 16:missing 10:missing 16:missing 12:missing 4:missing 20:missing 15:missing 20:missing 6:missing 6:missing 5:missing 11:missing 16:missing 17:missing 4:missing 6:missing 16:missing"
        - "72:'LDWR' 2:1 12:2020 4:2 6:1 5:0 6:0 15:15600 16:18200 17:missing 17:4080 8:128 11:1053 6:4 14:10020 16:missing 12:missing 16:missing 10:missing 16:missing 12:missing 4:missing 20:missing 15:missing 20:missing 6:missing 6:missing 5:missing 11:missing 16:missing 17:missing 4:missing 6:missing 16:missing"
    expect:
      subsets:
        - "001011='LDWR'~9 002001=1 004001=2020 004002=1 004003=1 004004=0 004005=0 005002=66 006002=2 007030=missing 007031=8 004074=0
          004023=31 008023=4 010051=100200 007032=missing 007033=missing 012101=missing 013004=missing 007032=missing 007033=missing
          002038=missing 007063=missing 022043=missing 007063=missing 008023=missing 004003=missing 004004=missing 004023=missing
          007032=missing 013060=missing 013051=missing 004053=missing 007032=missing"
        - "001011='LDWR'~9 002001=1 004001=2020 004002=2 004003=1 004004=0 004005=0 005002=66 006002=2 007030=missing 007031=8 004074=0
          004023=29 008023=4 010051=100200 007032=missing 007033=missing 012101=missing 013004=missing 007032=missing 007033=missing
          002038=missing 007063=missing 022043=missing 007063=missing 008023=missing 004003=missing 004004=missing 004023=missing
          007032=missing 013060=missing 013051=missing 004053=missing 007032=missing"
