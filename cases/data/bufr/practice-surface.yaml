# SYNOP, SYNOP MOBIL and SHIP.
# The first row of a family is a sound report, in pieces: each has its values and, under NAME_bits, its bits. Other rows replace some pieces.
schema: 1
format: bufr
group: bufr/practice
defaults:
  provenance: worked out from the regulations for reporting traditional observations and Tables B and D
  practice: true
cases:
  - id: synop/$(name)
    for:
      - &synop
        name: sound
        says: A SYNOP at a main hour that follows every regulation.
        by: B/C1.1.1
        finds: []
        keeps: []
        heading: ""
        data_category: 0
        international_sub_category: 2
        update_sequence: 0
        day: 2
        hour: 12
        station: "001001=3 001002=772 001015='HEATHROW'~20 002001=1"
        station_bits: "7:3 10:772 160:'HEATHROW' 2:1"
        time: "004001=2020 004002=1 004003=2 004004=12 004005=0"
        time_bits: "12:2020 4:1 6:2 5:12 6:0"
        place: "005001=51.479 006001=-0.451 007030=25 007031=26"
        place_bits: "25:14147900 26:17954900 17:4250 17:4260"
        pressure: "010004=100120 010051=101320 010061=-120 010063=7 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:10012 14:10132 10:488 4:7 11:missing 14:missing 17:missing"
        air: "007032=2 012101=281.15 012103=277.15 013003=76 007032=2 020001=8000 007032=1 013023=missing 007032=missing"
        air_bits: "16:200 16:28115 16:27715 7:76 16:200 13:800 16:100 14:missing 16:missing"
        clouds: "020010=75 008002=7 020011=5 020013=600 020012=35 020012=21 020012=10"
        clouds_bits: "7:75 6:7 4:5 11:100 6:35 6:21 6:10"
        layers: "031001=2 008002=1 020011=5 020012=6 020013=600 008002=2 020011=6 020012=4 020013=3000"
        layers_bits: "8:2 6:1 4:5 6:6 11:100 6:2 4:6 6:4 11:340"
        others: "031001=0 008002=7 020054=missing 008002=8 020054=missing 008002=9 020054=missing 008002=missing 005021=missing
          007021=missing 020012=missing 005021=missing 007021=missing 020062=missing 013013=missing 012113=missing"
        others_bits: "8:0 6:7 9:missing 6:8 9:missing 6:9 9:missing 6:missing 16:missing 15:missing 6:missing 16:missing 15:missing
          5:missing 16:missing 16:missing"
        weather: "020003=61 004024=-6 020004=6 020005=2"
        weather_bits: "9:61 12:2042 5:6 5:2"
        sunshine: "004024=-1 014031=0 004024=-24 014031=95"
        sunshine_bits: "12:2047 11:0 12:2024 11:95"
        rain: "007032=1 004024=-6 013011=-0.1 004024=missing 013011=missing"
        rain_bits: "16:100 12:2042 14:0 12:missing 14:missing"
        extremes: "007032=2 004024=-12 004024=0 012111=282.15 004024=-18 004024=-6 012112=275.15"
        extremes_bits: "16:200 12:2036 12:2048 16:28215 12:2030 12:2042 16:27515"
        wind: "007032=10 002002=8 008021=2 004025=-10 011001=240 011002=5.1 008021=missing"
        wind_bits: "16:1000 4:8 5:2 12:2038 9:240 12:51 5:missing"
        gusts: "004025=-10 011043=250 011041=9.3 004025=missing 011043=missing 011041=missing 007032=missing"
        gusts_bits: "12:2038 9:250 12:93 12:missing 9:missing 12:missing 16:missing"
        evaporation: "004024=-24 002004=0 013033=0.4"
        evaporation_bits: "12:2024 4:0 10:4"
        radiation: "004024=-1 014002=missing 014004=missing 014016=missing 014028=150000 014029=missing 014030=missing 004024=missing
          014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing 004024=missing
          012049=missing"
        radiation_bits: "12:2047 17:missing 17:missing 15:missing 20:1500 20:missing 20:missing 12:missing 17:missing 17:missing 15:missing
          20:missing 20:missing 20:missing 12:missing 12:missing 6:missing"
      - <<: *synop
        name: sound-bulletin
        says: The same under the heading of its kind, day and hour.
        by: B/C1.1.1
        keeps: [practice-category, practice-sub-category, practice-section1-time, practice-heading-type, practice-heading-time,
          practice-heading-update, practice-station-not-identified, practice-time-missing, practice-position-missing,
          practice-station-pressure, practice-past-weather-order, practice-qualifier-not-cancelled, practice-cloud-type,
          practice-cloud-significance, practice-cloud-layer-order, practice-past-weather-period, practice-sunshine-period,
          practice-precipitation-period, practice-extremes-period, practice-mean-wind-period, practice-gust-period,
          practice-evaporation-period, practice-radiation-period]
        heading: ISMD01 EGRR 021200
      - <<: *synop
        name: category
        says: SYNOP is land surface data, not sea surface data.
        by: B/C1.1.1
        finds: [{rule: practice-category, regulation: B/C1.1.1}]
        data_category: 1
      - <<: *synop
        name: sub-category-of-another-hour
        says: At 12 UTC the sub-category is 2, not 1.
        by: B/C1.1.1
        finds: [{rule: practice-sub-category, regulation: B/C1.1.1}]
        international_sub_category: 1
      - <<: *synop
        name: intermediate-hour
        says: At 09 UTC the sub-category is 1, and past weather covers three hours.
        by: B/C1.1.1 B/C1.10.1.7.1
        keeps: [practice-sub-category, practice-past-weather-period]
        international_sub_category: 1
        hour: 9
        time: "004001=2020 004002=1 004003=2 004004=9 004005=0"
        time_bits: "12:2020 4:1 6:2 5:9 6:0"
        weather: "020003=61 004024=-3 020004=6 020005=2"
        weather_bits: "9:61 12:2045 5:6 5:2"
      - <<: *synop
        name: other-hour
        says: At 10 UTC the sub-category is 0, and past weather covers one hour.
        by: B/C1.1.1 B/C1.10.1.7.1
        keeps: [practice-sub-category, practice-past-weather-period]
        international_sub_category: 0
        hour: 10
        time: "004001=2020 004002=1 004003=2 004004=10 004005=0"
        time_bits: "12:2020 4:1 6:2 5:10 6:0"
        weather: "020003=61 004024=-1 020004=6 020005=2"
        weather_bits: "9:61 12:2047 5:6 5:2"
      - <<: *synop
        name: read-ten-minutes-early
        says: The barometer is read at 11:50 for the standard time of 12:00.
        by: B/C1.2.2.1
        keeps: [practice-section1-time, practice-past-weather-period]
        time: "004001=2020 004002=1 004003=2 004004=11 004005=50"
        time_bits: "12:2020 4:1 6:2 5:11 6:50"
      - <<: *synop
        name: section1-a-day-off
        says: Section 1 has the day after that of the report.
        by: B/C1.1.1
        finds: [{rule: practice-section1-time, regulation: B/C1.1.1}]
        day: 3
      - <<: *synop
        name: heading-of-another-hour
        says: ISI announces an intermediate hour.
        by: 94.3
        finds: [{rule: practice-heading-type, regulation: 94.3}]
        heading: ISID01 EGRR 021200
      - <<: *synop
        name: heading-of-a-sounding
        says: IUS announces a sounding.
        by: 94.3
        finds: [{rule: practice-heading-type, regulation: 94.3}]
        heading: IUSD01 EGRR 021200
      - <<: *synop
        name: heading-of-text
        says: SM announces the traditional code.
        by: 94.3
        finds: [{rule: practice-heading-type, regulation: 94.3}]
        heading: SMUK01 EGRR 021200
      - <<: *synop
        name: heading-six-hours-off
        says: The heading is that of the bulletin before.
        by: B/C1.1.1
        finds: [{rule: practice-heading-time, regulation: B/C1.1.1}]
        heading: ISMD01 EGRR 020600
      - <<: *synop
        name: correction-as-original
        says: A correction keeps the update sequence number 0.
        by: 94.3
        finds: [{rule: practice-heading-update, regulation: 94.3}]
        heading: ISMD01 EGRR 021200 CCA
      - <<: *synop
        name: correction
        says: A correction has the update sequence number 1.
        by: 94.3
        keeps: [practice-heading-update]
        heading: ISMD01 EGRR 021200 CCA
        update_sequence: 1
      - <<: *synop
        name: delayed
        says: A delayed report keeps the update sequence number 0.
        by: 94.3
        keeps: [practice-heading-update]
        heading: ISMD01 EGRR 021200 RRA
      - <<: *synop
        name: nil
        says: A NIL report has only its station and its delayed counts.
        by: B/C
        keeps: [practice-nil-report, practice-time-missing, practice-position-missing]
        time: "004001=missing 004002=missing 004003=missing 004004=missing 004005=missing"
        time_bits: "12:missing 4:missing 6:missing 5:missing 6:missing"
        place: "005001=missing 006001=missing 007030=missing 007031=missing"
        place_bits: "25:missing 26:missing 17:missing 17:missing"
        pressure: "010004=missing 010051=missing 010061=missing 010063=missing 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:missing 14:missing 10:missing 4:missing 11:missing 14:missing 17:missing"
        air: "007032=missing 012101=missing 012103=missing 013003=missing 007032=missing 020001=missing 007032=missing 013023=missing
          007032=missing"
        air_bits: "16:missing 16:missing 16:missing 7:missing 16:missing 13:missing 16:missing 14:missing 16:missing"
        clouds: "020010=missing 008002=missing 020011=missing 020013=missing 020012=missing 020012=missing 020012=missing"
        clouds_bits: "7:missing 6:missing 4:missing 11:missing 6:missing 6:missing 6:missing"
        layers: "031001=2 008002=missing 020011=missing 020012=missing 020013=missing 008002=missing 020011=missing 020012=missing
          020013=missing"
        layers_bits: "8:2 6:missing 4:missing 6:missing 11:missing 6:missing 4:missing 6:missing 11:missing"
        others: "031001=0 008002=missing 020054=missing 008002=missing 020054=missing 008002=missing 020054=missing 008002=missing
          005021=missing 007021=missing 020012=missing 005021=missing 007021=missing 020062=missing 013013=missing 012113=missing"
        others_bits: "8:0 6:missing 9:missing 6:missing 9:missing 6:missing 9:missing 6:missing 16:missing 15:missing 6:missing 16:missing
          15:missing 5:missing 16:missing 16:missing"
        weather: "020003=missing 004024=missing 020004=missing 020005=missing"
        weather_bits: "9:missing 12:missing 5:missing 5:missing"
        sunshine: "004024=missing 014031=missing 004024=missing 014031=missing"
        sunshine_bits: "12:missing 11:missing 12:missing 11:missing"
        rain: "007032=missing 004024=missing 013011=missing 004024=missing 013011=missing"
        rain_bits: "16:missing 12:missing 14:missing 12:missing 14:missing"
        extremes: "007032=missing 004024=missing 004024=missing 012111=missing 004024=missing 004024=missing 012112=missing"
        extremes_bits: "16:missing 12:missing 12:missing 16:missing 12:missing 12:missing 16:missing"
        wind: "007032=missing 002002=missing 008021=missing 004025=missing 011001=missing 011002=missing 008021=missing"
        wind_bits: "16:missing 4:missing 5:missing 12:missing 9:missing 12:missing 5:missing"
        gusts: "004025=missing 011043=missing 011041=missing 004025=missing 011043=missing 011041=missing 007032=missing"
        gusts_bits: "12:missing 9:missing 12:missing 12:missing 9:missing 12:missing 16:missing"
        evaporation: "004024=missing 002004=missing 013033=missing"
        evaporation_bits: "12:missing 4:missing 10:missing"
        radiation: "004024=missing 014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing
          014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing 004024=missing
          012049=missing"
        radiation_bits: "12:missing 17:missing 17:missing 15:missing 20:missing 20:missing 20:missing 12:missing 17:missing 17:missing
          15:missing 20:missing 20:missing 20:missing 12:missing 12:missing 6:missing"
      - <<: *synop
        name: nil-with-time
        says: A report without observations keeps its time and place.
        by: B/C
        finds: [{rule: practice-nil-report, regulation: B/C}]
        pressure: "010004=missing 010051=missing 010061=missing 010063=missing 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:missing 14:missing 10:missing 4:missing 11:missing 14:missing 17:missing"
        air: "007032=missing 012101=missing 012103=missing 013003=missing 007032=missing 020001=missing 007032=missing 013023=missing
          007032=missing"
        air_bits: "16:missing 16:missing 16:missing 7:missing 16:missing 13:missing 16:missing 14:missing 16:missing"
        clouds: "020010=missing 008002=missing 020011=missing 020013=missing 020012=missing 020012=missing 020012=missing"
        clouds_bits: "7:missing 6:missing 4:missing 11:missing 6:missing 6:missing 6:missing"
        layers: "031001=2 008002=missing 020011=missing 020012=missing 020013=missing 008002=missing 020011=missing 020012=missing
          020013=missing"
        layers_bits: "8:2 6:missing 4:missing 6:missing 11:missing 6:missing 4:missing 6:missing 11:missing"
        others: "031001=0 008002=missing 020054=missing 008002=missing 020054=missing 008002=missing 020054=missing 008002=missing
          005021=missing 007021=missing 020012=missing 005021=missing 007021=missing 020062=missing 013013=missing 012113=missing"
        others_bits: "8:0 6:missing 9:missing 6:missing 9:missing 6:missing 9:missing 6:missing 16:missing 15:missing 6:missing 16:missing
          15:missing 5:missing 16:missing 16:missing"
        weather: "020003=missing 004024=missing 020004=missing 020005=missing"
        weather_bits: "9:missing 12:missing 5:missing 5:missing"
        sunshine: "004024=missing 014031=missing 004024=missing 014031=missing"
        sunshine_bits: "12:missing 11:missing 12:missing 11:missing"
        rain: "007032=missing 004024=missing 013011=missing 004024=missing 013011=missing"
        rain_bits: "16:missing 12:missing 14:missing 12:missing 14:missing"
        extremes: "007032=missing 004024=missing 004024=missing 012111=missing 004024=missing 004024=missing 012112=missing"
        extremes_bits: "16:missing 12:missing 12:missing 16:missing 12:missing 12:missing 16:missing"
        wind: "007032=missing 002002=missing 008021=missing 004025=missing 011001=missing 011002=missing 008021=missing"
        wind_bits: "16:missing 4:missing 5:missing 12:missing 9:missing 12:missing 5:missing"
        gusts: "004025=missing 011043=missing 011041=missing 004025=missing 011043=missing 011041=missing 007032=missing"
        gusts_bits: "12:missing 9:missing 12:missing 12:missing 9:missing 12:missing 16:missing"
        evaporation: "004024=missing 002004=missing 013033=missing"
        evaporation_bits: "12:missing 4:missing 10:missing"
        radiation: "004024=missing 014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing
          014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing 004024=missing
          012049=missing"
        radiation_bits: "12:missing 17:missing 17:missing 15:missing 20:missing 20:missing 20:missing 12:missing 17:missing 17:missing
          15:missing 20:missing 20:missing 20:missing 12:missing 12:missing 6:missing"
      - <<: *synop
        name: no-station-number
        says: The station number is missing.
        by: B/C1.2.1
        finds: [{rule: practice-station-not-identified, regulation: B/C1.2.1}]
        station: "001001=3 001002=missing 001015='HEATHROW'~20 002001=1"
        station_bits: "7:3 10:missing 160:'HEATHROW' 2:1"
      - <<: *synop
        name: no-hour
        says: The hour of the observation is missing.
        by: B/C1.2.2
        finds: [{rule: practice-time-missing, regulation: B/C1.2.2}]
        time: "004001=2020 004002=1 004003=2 004004=missing 004005=0"
        time_bits: "12:2020 4:1 6:2 5:missing 6:0"
      - <<: *synop
        name: no-position
        says: The position is missing.
        by: B/C1.2.3
        finds: [{rule: practice-position-missing, regulation: B/C1.2.3}]
        place: "005001=missing 006001=missing 007030=25 007031=26"
        place_bits: "25:missing 26:missing 17:4250 17:4260"
      - <<: *synop
        name: no-station-pressure
        says: Sea-level pressure comes without that of the station.
        by: B/C1.3.1.1
        finds: [{rule: practice-station-pressure, regulation: B/C1.3.1.1}]
        pressure: "010004=missing 010051=101320 010061=-120 010063=7 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:missing 14:10132 10:488 4:7 11:missing 14:missing 17:missing"
      - <<: *synop
        name: no-reduced-pressure
        says: The pressure of the station comes alone.
        by: B/C1.3.1.1
        finds: [{rule: practice-station-pressure, regulation: B/C1.3.1.1}]
        pressure: "010004=100120 010051=missing 010061=-120 010063=7 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:10012 14:missing 10:488 4:7 11:missing 14:missing 17:missing"
      - <<: *synop
        name: high-station
        says: A high station gives the height of 850 hPa in place of sea-level pressure.
        by: B/C1.3.5.1
        keeps: [practice-station-pressure]
        place: "005001=51.479 006001=-0.451 007030=1590 007031=1591"
        place_bits: "25:14147900 26:17954900 17:19900 17:19910"
        pressure: "010004=83900 010051=missing 010061=-120 010063=7 010062=missing 007004=85000 010009=1486"
        pressure_bits: "14:8390 14:missing 10:488 4:7 11:missing 14:8500 17:2486"
      - <<: *synop
        name: sensor-height-kept
        says: The height of the rain gauge is not cancelled before the clouds.
        by: B/C1.4
        finds: [{rule: practice-qualifier-not-cancelled, regulation: B/C1.4}]
        air: "007032=2 012101=281.15 012103=277.15 013003=76 007032=2 020001=8000 007032=1 013023=missing 007032=1"
        air_bits: "16:200 16:28115 16:27715 7:76 16:200 13:800 16:100 14:missing 16:100"
      - <<: *synop
        name: average-kept
        says: The mark of an average is not cancelled before the gusts.
        by: B/C1.4
        finds: [{rule: practice-qualifier-not-cancelled, regulation: B/C1.4}]
        wind: "007032=10 002002=8 008021=2 004025=-10 011001=240 011002=5.1 008021=2"
        wind_bits: "16:1000 4:8 5:2 12:2038 9:240 12:51 5:2"
      - <<: *synop
        name: cloud-type-of-the-old-code
        says: The type of low clouds is the 5 of the traditional code, without its 30.
        by: B/C1.4.4.5
        finds: [{rule: practice-cloud-type, regulation: B/C1.4.4.5}]
        clouds: "020010=75 008002=7 020011=5 020013=600 020012=5 020012=21 020012=10"
        clouds_bits: "7:75 6:7 4:5 11:100 6:5 6:21 6:10"
      - <<: *synop
        name: middle-with-low-clouds
        says: The significance is 8 though there are low clouds.
        by: B/C1.4.4.2
        finds: [{rule: practice-cloud-significance, regulation: B/C1.4.4.2}]
        clouds: "020010=75 008002=8 020011=5 020013=600 020012=35 020012=21 020012=10"
        clouds_bits: "7:75 6:8 4:5 11:100 6:35 6:21 6:10"
      - <<: *synop
        name: middle-clouds
        says: Without low clouds the significance is 8.
        by: B/C1.4.4.2
        keeps: [practice-cloud-significance]
        clouds: "020010=75 008002=8 020011=5 020013=3000 020012=30 020012=21 020012=10"
        clouds_bits: "7:75 6:8 4:5 11:340 6:30 6:21 6:10"
        layers: "031001=0"
        layers_bits: "8:0"
      - <<: *synop
        name: high-clouds
        says: With only high clouds the significance and the amount are 0.
        by: B/C1.4.4.2 B/C1.4.4.3.1
        keeps: [practice-cloud-significance, practice-cloud-amount]
        clouds: "020010=75 008002=0 020011=0 020013=8000 020012=30 020012=20 020012=11"
        clouds_bits: "7:75 6:0 4:0 11:840 6:30 6:20 6:11"
        layers: "031001=0"
        layers_bits: "8:0"
      - <<: *synop
        name: amount-of-high-clouds
        says: The amount counts high clouds.
        by: B/C1.4.4.3.1
        finds: [{rule: practice-cloud-amount, regulation: B/C1.4.4.3.1}]
        clouds: "020010=75 008002=0 020011=5 020013=8000 020012=30 020012=20 020012=11"
        clouds_bits: "7:75 6:0 4:5 11:840 6:30 6:20 6:11"
        layers: "031001=0"
        layers_bits: "8:0"
      - <<: *synop
        name: cover-in-oktas
        says: The total cover is 6, in oktas and not in per cent.
        by: B/C1.4.4.3.1
        finds: [{rule: practice-cloud-amount, regulation: B/C1.4.4.3.1}]
        clouds: "020010=6 008002=7 020011=5 020013=600 020012=35 020012=21 020012=10"
        clouds_bits: "7:6 6:7 4:5 11:100 6:35 6:21 6:10"
      - <<: *synop
        name: clear
        says: A clear sky has the significance 62, the amount 0 and no base.
        by: B/C1.4.4.2 B/C1.4.4.4.2
        keeps: [practice-cloud-significance, practice-cloud-amount, practice-cloud-base-of-clear-sky]
        clouds: "020010=0 008002=62 020011=0 020013=missing 020012=30 020012=20 020012=10"
        clouds_bits: "7:0 6:62 4:0 11:missing 6:30 6:20 6:10"
        layers: "031001=0"
        layers_bits: "8:0"
      - <<: *synop
        name: clear-with-base
        says: A clear sky has a cloud base.
        by: B/C1.4.4.4.2
        finds: [{rule: practice-cloud-base-of-clear-sky, regulation: B/C1.4.4.4.2}]
        clouds: "020010=0 008002=62 020011=0 020013=2500 020012=30 020012=20 020012=10"
        clouds_bits: "7:0 6:62 4:0 11:290 6:30 6:20 6:10"
        layers: "031001=0"
        layers_bits: "8:0"
      - <<: *synop
        name: obscured
        says: Fog of 990 m hides the sky, so the cover is 113, the significance 5 and the amount 9.
        by: B/C1.4.4.1 B/C1.10.1.5.13
        keeps: [practice-fog-visibility, practice-cloud-significance, practice-cloud-amount, practice-physical-limit]
        air: "007032=2 012101=281.15 012103=277.15 013003=76 007032=2 020001=990 007032=1 013023=missing 007032=missing"
        air_bits: "16:200 16:28115 16:27715 7:76 16:200 13:99 16:100 14:missing 16:missing"
        clouds: "020010=113 008002=5 020011=9 020013=30 020012=62 020012=61 020012=60"
        clouds_bits: "7:113 6:5 4:9 11:43 6:62 6:61 6:60"
        layers: "031001=0"
        layers_bits: "8:0"
        weather: "020003=45 004024=-6 020004=6 020005=2"
        weather_bits: "9:45 12:2042 5:6 5:2"
      - <<: *synop
        name: fog-of-1000-m
        says: Fog is reported with a visibility of 1000 m.
        by: B/C1.10.1.5.13
        finds: [{rule: practice-fog-visibility, regulation: B/C1.10.1.5.13}]
        air: "007032=2 012101=281.15 012103=277.15 013003=76 007032=2 020001=1000 007032=1 013023=missing 007032=missing"
        air_bits: "16:200 16:28115 16:27715 7:76 16:200 13:100 16:100 14:missing 16:missing"
        weather: "020003=45 004024=-6 020004=6 020005=2"
        weather_bits: "9:45 12:2042 5:6 5:2"
      - <<: *synop
        name: layers-downwards
        says: The higher layer comes first.
        by: B/C1.4.5.1.3
        finds: [{rule: practice-cloud-layer-order, regulation: B/C1.4.5.1.3}]
        layers: "031001=2 008002=1 020011=5 020012=6 020013=3000 008002=2 020011=6 020012=4 020013=600"
        layers_bits: "8:2 6:1 4:5 6:6 11:340 6:2 4:6 6:4 11:100"
      - <<: *synop
        name: past-weather-rising
        says: The lower figure of past weather comes first.
        by: B/C1.10.1.7.4
        finds: [{rule: practice-past-weather-order, regulation: B/C1.10.1.7.4}]
        weather: "020003=61 004024=-6 020004=2 020005=6"
        weather_bits: "9:61 12:2042 5:2 5:6"
      - <<: *synop
        name: past-weather-of-three-hours
        says: Past weather covers three hours at a main hour.
        by: B/C1.10.1.7.1
        finds: [{rule: practice-past-weather-period, regulation: B/C1.10.1.7.1}]
        weather: "020003=61 004024=-3 020004=6 020005=2"
        weather_bits: "9:61 12:2045 5:6 5:2"
      - <<: *synop
        name: sunshine-of-twelve-hours
        says: Sunshine is given for twelve hours.
        by: B/C1.10.2.1
        finds: [{rule: practice-sunshine-period, regulation: B/C1.10.2.1}]
        sunshine: "004024=-1 014031=0 004024=-12 014031=95"
        sunshine_bits: "12:2047 11:0 12:2036 11:95"
      - <<: *synop
        name: positive-precipitation-period
        says: The period of precipitation lies in the future.
        by: B/C1.10.3.2
        finds: [{rule: practice-precipitation-period, regulation: B/C1.10.3.2}]
        rain: "007032=1 004024=6 013011=-0.1 004024=missing 013011=missing"
        rain_bits: "16:100 12:2054 14:0 12:missing 14:missing"
      - <<: *synop
        name: extremes-end-first
        says: The end of the period of the maximum comes before its start.
        by: B/C1.10.4.2
        finds: [{rule: practice-extremes-period, regulation: B/C1.10.4.2}]
        extremes: "007032=2 004024=0 004024=-12 012111=282.15 004024=-18 004024=-6 012112=275.15"
        extremes_bits: "16:200 12:2048 12:2036 16:28215 12:2030 12:2042 16:27515"
      - <<: *synop
        name: positive-wind-period
        says: The period of the wind lies in the future.
        by: B/C1.10.5.3
        finds: [{rule: practice-mean-wind-period, regulation: B/C1.10.5.3}]
        wind: "007032=10 002002=8 008021=2 004025=10 011001=240 011002=5.1 008021=missing"
        wind_bits: "16:1000 4:8 5:2 12:2058 9:240 12:51 5:missing"
      - <<: *synop
        name: wind-not-averaged
        says: The wind is not marked as an average.
        by: B/C1.10.5.3
        finds: [{rule: practice-mean-wind-period, regulation: B/C1.10.5.3}]
        wind: "007032=10 002002=8 008021=missing 004025=-10 011001=240 011002=5.1 008021=missing"
        wind_bits: "16:1000 4:8 5:missing 12:2038 9:240 12:51 5:missing"
      - <<: *synop
        name: wind-after-a-change
        says: The wind is averaged over the two minutes since it changed.
        by: B/C1.10.5.3
        keeps: [practice-mean-wind-period]
        wind: "007032=10 002002=8 008021=2 004025=-2 011001=240 011002=5.1 008021=missing"
        wind_bits: "16:1000 4:8 5:2 12:2046 9:240 12:51 5:missing"
      - <<: *synop
        name: gust-without-period
        says: A gust has no period.
        by: B/C1.10.5.4
        finds: [{rule: practice-gust-period, regulation: B/C1.10.5.4}]
        gusts: "004025=missing 011043=250 011041=9.3 004025=missing 011043=missing 011041=missing 007032=missing"
        gusts_bits: "12:missing 9:250 12:93 12:missing 9:missing 12:missing 16:missing"
      - <<: *synop
        name: evaporation-of-twelve-hours
        says: Evaporation is given for twelve hours.
        by: B/C1.11.1
        finds: [{rule: practice-evaporation-period, regulation: B/C1.11.1}]
        evaporation: "004024=-12 002004=0 013033=0.4"
        evaporation_bits: "12:2036 4:0 10:4"
      - <<: *synop
        name: radiation-of-three-hours
        says: Radiation is given for three hours.
        by: B/C1.12.1
        finds: [{rule: practice-radiation-period, regulation: B/C1.12.1}]
        radiation: "004024=-3 014002=missing 014004=missing 014016=missing 014028=150000 014029=missing 014030=missing 004024=missing
          014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing 004024=missing
          012049=missing"
        radiation_bits: "12:2045 17:missing 17:missing 15:missing 20:1500 20:missing 20:missing 12:missing 17:missing 17:missing 15:missing
          20:missing 20:missing 20:missing 12:missing 12:missing 6:missing"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    heading: $(heading)
    message:
      descriptors: 307080
      data_category: $(data_category)
      international_sub_category: $(international_sub_category)
      update_sequence: $(update_sequence)
      day: $(day)
      hour: $(hour)
      data: $(station_bits) $(time_bits) $(place_bits) $(pressure_bits) $(air_bits) $(clouds_bits) $(layers_bits) $(others_bits)
        $(weather_bits) $(sunshine_bits) $(rain_bits) $(extremes_bits) $(wind_bits) $(gusts_bits) $(evaporation_bits) $(radiation_bits)
    expect:
      subsets: $(station) $(time) $(place) $(pressure) $(air) $(clouds) $(layers) $(others) $(weather) $(sunshine) $(rain) $(extremes)
        $(wind) $(gusts) $(evaporation) $(radiation)

  - id: synop-mobil/$(name)
    for:
      - &synop_mobil
        name: sound
        says: A SYNOP MOBIL at a main hour has the sub-category 5.
        by: B/C5.1.1
        finds: []
        keeps: []
        international_sub_category: 5
        station: "001011='MOBIL'~9 001003=6 002001=1"
        station_bits: "72:'MOBIL' 3:6 2:1"
        time: "004001=2020 004002=1 004003=2 004004=12 004005=0"
        time_bits: "12:2020 4:1 6:2 5:12 6:0"
        place: "005001=51.479 006001=-0.451 007030=25 007031=26 033024=1"
        place_bits: "25:14147900 26:17954900 17:4250 17:4260 4:1"
        pressure: "010004=100120 010051=101320 010061=-120 010063=7 010062=missing 007004=missing 010009=missing"
        pressure_bits: "14:10012 14:10132 10:488 4:7 11:missing 14:missing 17:missing"
        air: "007032=2 012101=281.15 012103=277.15 013003=76 007032=2 020001=8000 007032=1 013023=missing 007032=missing"
        air_bits: "16:200 16:28115 16:27715 7:76 16:200 13:800 16:100 14:missing 16:missing"
        clouds: "020010=75 008002=7 020011=5 020013=600 020012=35 020012=21 020012=10"
        clouds_bits: "7:75 6:7 4:5 11:100 6:35 6:21 6:10"
        layers: "031001=2 008002=1 020011=5 020012=6 020013=600 008002=2 020011=6 020012=4 020013=3000"
        layers_bits: "8:2 6:1 4:5 6:6 11:100 6:2 4:6 6:4 11:340"
        others: "031001=0 008002=7 020054=missing 008002=8 020054=missing 008002=9 020054=missing 008002=missing 005021=missing
          007021=missing 020012=missing 005021=missing 007021=missing 020062=missing 013013=missing 012113=missing"
        others_bits: "8:0 6:7 9:missing 6:8 9:missing 6:9 9:missing 6:missing 16:missing 15:missing 6:missing 16:missing 15:missing
          5:missing 16:missing 16:missing"
        weather: "020003=61 004024=-6 020004=6 020005=2"
        weather_bits: "9:61 12:2042 5:6 5:2"
        sunshine: "004024=-1 014031=0 004024=-24 014031=95"
        sunshine_bits: "12:2047 11:0 12:2024 11:95"
        rain: "007032=1 004024=-6 013011=-0.1 004024=missing 013011=missing"
        rain_bits: "16:100 12:2042 14:0 12:missing 14:missing"
        extremes: "007032=2 004024=-12 004024=0 012111=282.15 004024=-18 004024=-6 012112=275.15"
        extremes_bits: "16:200 12:2036 12:2048 16:28215 12:2030 12:2042 16:27515"
        wind: "007032=10 002002=8 008021=2 004025=-10 011001=240 011002=5.1 008021=missing"
        wind_bits: "16:1000 4:8 5:2 12:2038 9:240 12:51 5:missing"
        gusts: "004025=-10 011043=250 011041=9.3 004025=missing 011043=missing 011041=missing 007032=missing"
        gusts_bits: "12:2038 9:250 12:93 12:missing 9:missing 12:missing 16:missing"
        evaporation: "004024=-24 002004=0 013033=0.4"
        evaporation_bits: "12:2024 4:0 10:4"
        radiation: "004024=-1 014002=missing 014004=missing 014016=missing 014028=150000 014029=missing 014030=missing 004024=missing
          014002=missing 014004=missing 014016=missing 014028=missing 014029=missing 014030=missing 004024=missing 004024=missing
          012049=missing"
        radiation_bits: "12:2047 17:missing 17:missing 15:missing 20:1500 20:missing 20:missing 12:missing 17:missing 17:missing 15:missing
          20:missing 20:missing 20:missing 12:missing 12:missing 6:missing"
      - <<: *synop_mobil
        name: sub-category-of-a-fixed-station
        says: The sub-category is that of a fixed station.
        by: B/C5.1.1
        finds: [{rule: practice-sub-category, regulation: B/C5.1.1}]
        international_sub_category: 2
      - <<: *synop_mobil
        name: no-identifier
        says: The identifier is missing, in place of the word MOBIL.
        by: B/C5.2.1
        finds: [{rule: practice-station-not-identified, regulation: B/C5.2.1}]
        station: "001011=missing 001003=6 002001=1"
        station_bits: "72:missing 3:6 2:1"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    message:
      descriptors: 307090
      international_sub_category: $(international_sub_category)
      data: $(station_bits) $(time_bits) $(place_bits) $(pressure_bits) $(air_bits) $(clouds_bits) $(layers_bits) $(others_bits)
        $(weather_bits) $(sunshine_bits) $(rain_bits) $(extremes_bits) $(wind_bits) $(gusts_bits) $(evaporation_bits) $(radiation_bits)
    expect:
      subsets: $(station) $(time) $(place) $(pressure) $(air) $(clouds) $(layers) $(others) $(weather) $(sunshine) $(rain) $(extremes)
        $(wind) $(gusts) $(evaporation) $(radiation)

  - id: ship/$(name)
    for:
      - &ship
        name: sound
        says: A SHIP report that follows every regulation.
        by: B/C10.1.1
        finds: []
        keeps: []
        data_category: 1
        international_sub_category: 0
        station: "001011='PBXZ'~9 001012=90 001013=5 002001=1"
        station_bits: "72:'PBXZ' 9:90 10:5 2:1"
        time: "004001=2020 004002=1 004003=2 004004=12 004005=0"
        time_bits: "12:2020 4:1 6:2 5:12 6:0"
        place: "005002=45.5 006002=-20.25 007030=missing 007031=12"
        place_bits: "15:13550 16:15975 17:missing 17:4120"
        pressure: "010004=101180 010051=101320 010061=50 010063=2"
        pressure_bits: "14:10118 14:10132 10:505 4:2"
        air: "007032=2 007033=14 012101=285.15 002039=missing 012102=missing 012103=282.15 013003=82 007032=2 007033=14 020001=20000
          007033=missing 007032=missing 013023=missing 007032=missing"
        air_bits: "16:200 12:140 16:28515 3:missing 16:missing 16:28215 7:82 16:200 12:140 13:2000 12:missing 16:missing 14:missing
          16:missing"
        clouds: "020010=75 008002=7 020011=5 020013=600 020012=35 020012=21 020012=10 031001=0 008002=missing"
        clouds_bits: "7:75 6:7 4:5 11:100 6:35 6:21 6:10 8:0 6:missing"
        sea: "020031=missing 020032=missing 020033=missing 020034=missing 020035=missing 020036=missing 020037=missing 020038=missing
          002038=0 007063=1 022043=286.15 007063=missing 022001=missing 022011=missing 022021=missing 022002=missing 022012=missing
          022022=missing 022003=missing 022013=missing 022023=missing 022003=missing 022013=missing 022023=missing"
        sea_bits: "7:missing 3:missing 4:missing 5:missing 4:missing 5:missing 5:missing 12:missing 4:0 20:100 15:28615 20:missing 9:missing
          6:missing 10:missing 9:missing 6:missing 10:missing 9:missing 6:missing 10:missing 9:missing 6:missing 10:missing"
        weather: "020003=61 004024=-6 020004=6 020005=2"
        weather_bits: "9:61 12:2042 5:6 5:2"
        rain: "007032=1 004024=-6 013011=-0.1 004024=missing 013011=missing"
        rain_bits: "16:100 12:2042 14:0 12:missing 14:missing"
        extremes: "007032=missing 007033=missing 004024=missing 004024=missing 012111=missing 004024=missing 004024=missing 012112=missing"
        extremes_bits: "16:missing 12:missing 12:missing 12:missing 16:missing 12:missing 12:missing 16:missing"
        wind: "007032=8 007033=20 002002=8 008021=2 004025=-10 011001=240 011002=12 008021=missing 004025=missing 011043=missing
          011041=missing 004025=missing 011043=missing 011041=missing"
        wind_bits: "16:800 12:200 4:8 5:2 12:2038 9:240 12:120 5:missing 12:missing 9:missing 12:missing 12:missing 9:missing 12:missing"
      - <<: *ship
        name: category
        says: SHIP is sea surface data.
        by: B/C10.1.1
        finds: [{rule: practice-category, regulation: B/C10.1.1}]
        data_category: 0
      - <<: *ship
        name: positive-precipitation-period
        says: The regulations on periods have other numbers for ships.
        by: B/C10.8.2.2
        finds: [{rule: practice-precipitation-period, regulation: B/C10.8.2.2}]
        rain: "007032=1 004024=6 013011=-0.1 004024=missing 013011=missing"
        rain_bits: "16:100 12:2054 14:0 12:missing 14:missing"
    about: $(says)
    regulations: $(by)
    findings: $(finds)
    edge_of: $(keeps)
    message:
      descriptors: 308009
      data_category: $(data_category)
      international_sub_category: $(international_sub_category)
      data: $(station_bits) $(time_bits) $(place_bits) $(pressure_bits) $(air_bits) $(clouds_bits) $(sea_bits) $(weather_bits) $(rain_bits)
        $(extremes_bits) $(wind_bits)
    expect:
      subsets: $(station) $(time) $(place) $(pressure) $(air) $(clouds) $(sea) $(weather) $(rain) $(extremes) $(wind)
