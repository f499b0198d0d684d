schema: 1
format: crex
group: crex/example
defaults:
  provenance: figures of the examples in edition 1 of FM 95 CREX, with widths and scales from Tables B and D
  findings: []
cases:
  - id: surface/mended
    about: The land surface report, with the station height that the print lacks.
    regulations: 95.1.1 95.1.3 95.1.5 95.3.3.6 95.4.1 95.4.2
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    message:
      header: T000103 A000
      descriptors: D07004
      data:
        - |
          03 075 1 1989 01 09 09 00 5845 -00308 00039 09962 10001 0019 03 240
          0013 -073 /// /// 3000 015 07 02 075 07 06 0120 38 20 10 0001 07 05
          08 0120
    expect: &surface
      subsets:
        - |
          B01001=3 B01002=75 B02001=1 B04001=1989 B04002=1 B04003=9 B04004=9 B04005=0 B05002=58.45 B06002=-3.08 B07001=39
          B10004=99620 B10051=100010 B10061=190 B10063=3 B11011=240 B11012=1.3 B12004=-7.3 B12006=missing B13003=missing
          B20001=30000 B20003=15 B20004=7 B20005=2 B20010=75 B08002=7 B20011=6 B20013=1200 B20012=38 B20012=20 B20012=10
          R01000=1 B08002=7 B20011=5 B20012=8 B20013=1200

  - id: surface/height-left-out
    about: As printed, it has 35 groups for 36 descriptors.
    regulations: 95.4.1
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    kind: invalid
    message:
      header: T000103 A000
      descriptors: D07004
      data:
        - |
          03 075 1 1989 01 09 09 00 5845 -00308 09962 10001 0019 03 240 0013
          -073 /// /// 3000 015 07 02 075 07 06 0120 38 20 10 0001 07 05 08
          0120
    findings:
      - {rule: crex-value-left-out, descriptor: B07001, line: 3, column: 39}

  - id: surface/en-dashes
    about: As typeset, its minus signs are dashes.
    regulations: 95.4.4
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    kind: invalid
    message:
      header: T000103 A000
      descriptors: D07004
      data:
        - "03 075 1 1989 01 09 09 00 5845 \xe2\x80\x9300308 00039 09962 10001 0019 03 240 0013 \xe2\x80\x93073 /// /// 3000
          015 07 02 075 07 06 0120 38 20 10 0001 07 05 08 0120"
    expect: *surface
    findings:
      - {rule: crex-look-alike, regulation: 95.4.4, descriptor: B06002}
      - {rule: crex-look-alike, regulation: 95.4.4, descriptor: B12004}

  - id: surface/check-digits
    about: Check digits run from 0, come before the minus sign, and mark missing values and the count too.
    regulations: 95.3.6 95.4.7
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    departures: {wreport: wants check digits to start at 1 (95.4.7)}
    message:
      header: T000103 A000
      descriptors: D07004 E
      data:
        - |
          003 1075 21 31989 401 509 609 700 85845 9-00308 000039 109962 210001
          30019 403 5240 60013 7-073 8/// 9/// 03000 1015 207 302 4075 507 606
          70120 838 920 010 10001 207 305 408 50120
    expect: *surface

  - id: surface/check-digits-height-left-out
    about: As printed, the check digits are in order, and so hide that the height is left out.
    regulations: 95.4.1 95.4.7
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    kind: invalid
    message:
      header: T000103 A000
      descriptors: D07004 E
      data:
        - |
          003 1075 21 31989 401 509 609 700 85845 9-00308 009962 110001 20019
          303 4240 50013 6-073 7/// 8/// 93000 0015 107 202 3075 407 506 60120
          738 820 910 00001 107 205 308 40120
    findings:
      - {rule: crex-value-left-out, descriptor: B07001}

  - id: scale/mended
    about: 15.7 degrees Celsius in tenths, and 1260 m in tens of metres.
    regulations: 95.3.4 95.4.3
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    message:
      header: T000103 A000
      descriptors: B12001 B10002
      data:
        - |
          157 00126
    expect: {subsets: B12001=15.7 B10002=1260}

  - id: scale/no-leading-zeros
    about: As printed, the height has three of its five digits.
    regulations: 95.4.3
    provenance: figures of WMO's Guide to BUFR and CREX, layer 3, with widths and scales from Tables B and D
    kind: invalid
    message:
      header: T000103 A000
      descriptors: B12001 B10002
      data:
        - |
          157 126
    findings:
      - {rule: crex-value-too-short, descriptor: B10002}

  - id: octal
    about: The flags 1100110 are written 146, and are the integer 102.
    regulations: 95.3.4.4
    departures: {wreport: reads the octal digits as decimal (95.3.4.4)}
    message:
      header: T000103 A000
      descriptors: B08001
      data:
        - |
          146
    expect: {subsets: B08001=102}

  - id: operators
    about: The units that Table C gives as examples, and a negative scale.
    regulations: 95.3.4.2 95.3.3.1
    departures: {wreport: cannot read a negative scale (95.3.3.1)}
    message:
      header: T000103 A000
      descriptors: C07201 B11002 C07741 B11002 C07740 C02000 B20001 C02-01 B07001
      data:
        - |
          0250 0463 0012 00039
    expect: {subsets: B11002=25.0 B11002=46.3 B20001=12 B07001=390}

  - id: operators-celsius-040
    about: Table C's example takes 040 for degrees Celsius, which in Common Code table C-6 is the weber. The figure is the same either way.
    regulations: 95.3.4.2
    kind: ambiguous
    message:
      header: T000103 A000
      descriptors: C07040 B22042
      data:
        - |
          0157
    expect: {subsets: B22042=15.7}
    findings:
      - {rule: crex-unit-unsuited, severity: warning}

  - id: tide-gauges/mended
    about: Two subsets with a fixed replication and a negative increment.
    regulations: 95.1.4 95.3.3.5 95.4.4 95.4.6
    departures: {wreport: "has R02000 for R02006 in its D06024 of version 1 (95.3.3.6)"}
    message:
      header: T000101 A001
      descriptors: D06024
      data:
        - |
          RI010 1998 01 23 15 00 2761 00 00 30 -30 01407 1225 01384 1217 01382
          1221 01395 1220 01473 1262 01502 1227
        - |
          CT010 1998 01 23 15 00 2781 01 00 30 -30 02024 1757 02043 1717 02124
          1728 02177 1716 ///// //// 02259 1670
    expect:
      subsets:
        - |
          B01075='RI010' B04001=1998 B04002=1 B04003=23 B04004=15 B04005=0 B22042=276.1 B22120=0 B22121=0 B04075=30
          B04065=-30 B22038=1.407 B22039=1.225 B22038=1.384 B22039=1.217 B22038=1.382 B22039=1.221 B22038=1.395
          B22039=1.220 B22038=1.473 B22039=1.262 B22038=1.502 B22039=1.227
        - |
          B01075='CT010' B04001=1998 B04002=1 B04003=23 B04004=15 B04005=0 B22042=278.1 B22120=1 B22121=0 B04075=30
          B04065=-30 B22038=2.024 B22039=1.757 B22038=2.043 B22039=1.717 B22038=2.124 B22039=1.728 B22038=2.177
          B22039=1.716 B22038=missing B22039=missing B22038=2.259 B22039=1.670

  - id: tide-gauges/solidi-in-pairs
    about: As printed, two missing values are four pairs of solidi.
    regulations: 95.4.6
    kind: invalid
    message:
      header: T000101 A001
      descriptors: D06024
      data:
        - |
          RI010 1998 01 23 15 00 2761 00 00 30 -30 01407 1225 01384 1217 01382
          1221 01395 1220 01473 1262 01502 1227
        - |
          CT010 1998 01 23 15 00 2781 01 00 30 -30 02024 1757 02043 1717 02124
          1728 02177 1716 // // // // 02259 1670
    findings:
      - {rule: crex-missing-solidi, descriptor: B22038}
      - {rule: crex-group-split, descriptor: B22039}

  - id: tide-gauges/category-of-four-digits
    about: The key to the example has A0001 for A001.
    regulations: 95.3.1.2
    kind: invalid
    message:
      header: T000101 A0001
      descriptors: D06024
      data:
        - |
          RI010 1998 01 23 15 00 2761 00 00 30 -30 01407 1225 01384 1217 01382
          1221 01395 1220 01473 1262 01502 1227
    findings:
      - {rule: crex-header-group, regulation: 95.3.1.2}

  - id: total-ozone/mended
    about: A name with a blank in it, so that groups cannot be told by blanks alone.
    regulations: 95.4.5 95.1.3
    message:
      header: T000101 A008
      descriptors: D07043
      data:
        - |
          11 649 Hradec Kralove       5018 01583 00290 1998 03 09 10 03 003
          74   00 00 0415 180
    expect: &total-ozone
      subsets:
        - |
          B01001=11 B01002=649 B01015='Hradec Kralove'~20 B05002=50.18 B06002=15.83 B07001=290 B04001=1998 B04002=3
          B04003=9 B04004=10 B04005=3 B02143=3 B02142='74'~4 B02145=0 B02146=0 B15001=415 B15002=1.80

  - id: total-ozone/not-padded
    about: As printed, neither the name nor the serial number is filled up.
    regulations: 95.4.5
    kind: invalid
    message:
      header: T000101 A008
      descriptors: D07043
      data:
        - |
          11 649 Hradec Kralove 5018 01583 00290 1998 03 09 10 03 003 74 00 00
          0415 180
    expect: *total-ozone
    findings:
      - {rule: crex-text-not-padded, descriptor: B01015}
      - {rule: crex-text-not-padded, descriptor: B02142}

  - id: flood/mended
    about: Hourly values and a delayed replication of five measurements.
    regulations: 95.3.3.5 95.4.4 95.4.6
    message:
      header: T000101 A000
      descriptors: D05004
      data:
        - |
          12345 2 1998 02 03 -2600 02800 01570 10 00 285 065 0326 03842 0683
          075 2600 2805 ///// 0156 09 00 12 0005 290 0102 00012 1226 250 0250
          00025 1230 245 0175 00028 1235 230 0105 00004 1241 220 0025 00001
          1249
    expect: &flood
      subsets:
        - |
          B01018='12345' B02001=2 B04001=1998 B04002=2 B04003=3 B05002=-26.00 B06002=28.00 B07001=1570 B04004=10 B04005=0
          B12001=28.5 B13003=65 B14051=326000 B13060=384.2 B13072=6.83 B13080=7.5 B13081=2.600 B13082=280.5
          B13083=missing B13084=156 B04004=9 B04005=0 B04065=12 R01000=5 B11001=290 B11002=10.2 B13060=1.2 B13071=12.26
          B11001=250 B11002=25.0 B13060=2.5 B13071=12.30 B11001=245 B11002=17.5 B13060=2.8 B13071=12.35 B11001=230
          B11002=10.5 B13060=0.4 B13071=12.41 B11001=220 B11002=2.5 B13060=0.1 B13071=12.49

  - id: flood/two-solidi
    about: As printed, a missing value of five characters has two solidi.
    regulations: 95.4.6
    kind: invalid
    message:
      header: T000101 A000
      descriptors: D05004
      data:
        - |
          12345 2 1998 02 03 -2600 02800 01570 10 00 285 065 0326 03842 0683
          075 2600 2805 // 0156 09 00 12 0005 290 0102 00012 1226 250 0250
          00025 1230 245 0175 00028 1235 230 0105 00004 1241 220 0025 00001
          1249
    expect: *flood
    findings:
      - {rule: crex-missing-solidi, descriptor: B13083}

  - id: ozone-brewer/mended
    about: A sounding of 93 levels, whose significance is octal.
    regulations: 95.3.3.5 95.3.4.4 95.4.5
    departures: {wreport: reads the octal digits as decimal (95.3.4.4)}
    message:
      header: T000101 A008
      descriptors: D09042
      data:
        - |
          71 913 CHURCHILL            5875 -09400 00029 1998 04 29 13 46 08
          0550 001 26   00 00010 04 0399 09 0010 11 202 71 913
          CHURCHILL            5875 -09400 00029 18 1998 04 29 11 22 061 019
          //// 0893 373 0093 0000 400 10041 029 0000 200 10000 029 0000 002
          09915 031 0001 002 09735 036 0001 002 09678 038 0002 002 09273 038
          0003 002 09111 039 0004 200 08500 039 0009 200 07000 037 0011 002
          06450 037 0012 002 06279 036 0012 002 06159 031 0014 002 05847 034
          0016 002 05347 030 0016 002 05269 029 0017 002 05100 040 0018 200
          05000 034 0019 002 04821 030 0023 200 04000 030 0027 002 03400 026
          0029 002 03000 028 0031 002 02857 029 0031 002 02818 024 0032 002
          02743 017 0034 200 02500 015 0036 002 02225 014 0038 002 02078 029
          0038 002 02049 036 0039 200 02000 066 0039 002 01992 066 0039 002
          01952 093 0040 002 01909 105 0040 002 01866 105 0041 002 01800 115
          0042 002 01765 103 0042 002 01741 100 0043 002 01693 112 0043 002
          01656 112 0044 002 01612 109 0044 002 01590 092 0044 002 01580 066
          0045 002 01559 052 0045 002 01517 049 0046 002 01500 059 0046 002
          01488 070 0046 002 01469 098 0047 002 01440 107 0047 002 01391 107
          0048 002 01335 117 0049 002 01291 162 0050 002 01257 153 0051 002
          01206 155 0051 002 01190 141 0051 002 01182 141 0052 002 01142 156
          0053 002 01103 154 0054 002 01059 177 0055 002 01005 170 0056 200
          01000 178 0056 002 00978 197 0057 002 00951 187 0058 002 00914 183
          0058 002 00889 171 0059 002 00866 182 0059 002 00855 195 0060 002
          00837 198 0061 002 00808 175 0061 002 00797 172 0064 200 00700 160
          0065 002 00671 157 0067 002 00630 142 0068 002 00592 153 0068 002
          00583 162 0070 002 00531 157 0072 002 00501 164 0072 200 00500 161
          0073 002 00479 162 0073 002 00462 151 0075 002 00435 156 0076 002
          00418 153 0078 002 00378 161 0081 002 00319 132 0082 002 00311 136
          0083 200 00300 130 0086 002 00258 111 0091 200 00200 095 0097 002
          00143 079 0099 002 00126 078 0103 200 00100 071 0110 200 00070 058
          0115 002 00054 044 0116 200 00050 039 0120 002 00043 032
    expect:
      subsets:
        - |
          B01001=71 B01002=913 B01015='CHURCHILL'~20 B05002=58.75 B06002=-94.00 B07001=29 B04001=1998 B04002=4 B04003=29
          B04004=13 B04005=46 B08021=8 B04025=550 B02143=1 B02142='26'~4 B02144=0 B08022=10 B08023=4 B15001=399 B08023=9
          B15001=10 B08023=11 B15002=2.02 B01001=71 B01002=913 B01015='CHURCHILL'~20 B05002=58.75 B06002=-94.00 B07001=29
          B08021=18 B04001=1998 B04002=4 B04003=29 B04004=11 B04005=22 B02011=61 B02143=19 B02142=missing B15004=0.893
          B15005=373 R04000=93 B04015=0 B08006=256 B07004=100410 B15003=29 B04015=0 B08006=128 B07004=100000 B15003=29
          B04015=0 B08006=2 B07004=99150 B15003=31 B04015=1 B08006=2 B07004=97350 B15003=36 B04015=1 B08006=2
          B07004=96780 B15003=38 B04015=2 B08006=2 B07004=92730 B15003=38 B04015=3 B08006=2 B07004=91110 B15003=39
          B04015=4 B08006=128 B07004=85000 B15003=39 B04015=9 B08006=128 B07004=70000 B15003=37 B04015=11 B08006=2
          B07004=64500 B15003=37 B04015=12 B08006=2 B07004=62790 B15003=36 B04015=12 B08006=2 B07004=61590 B15003=31
          B04015=14 B08006=2 B07004=58470 B15003=34 B04015=16 B08006=2 B07004=53470 B15003=30 B04015=16 B08006=2
          B07004=52690 B15003=29 B04015=17 B08006=2 B07004=51000 B15003=40 B04015=18 B08006=128 B07004=50000 B15003=34
          B04015=19 B08006=2 B07004=48210 B15003=30 B04015=23 B08006=128 B07004=40000 B15003=30 B04015=27 B08006=2
          B07004=34000 B15003=26 B04015=29 B08006=2 B07004=30000 B15003=28 B04015=31 B08006=2 B07004=28570 B15003=29
          B04015=31 B08006=2 B07004=28180 B15003=24 B04015=32 B08006=2 B07004=27430 B15003=17 B04015=34 B08006=128
          B07004=25000 B15003=15 B04015=36 B08006=2 B07004=22250 B15003=14 B04015=38 B08006=2 B07004=20780 B15003=29
          B04015=38 B08006=2 B07004=20490 B15003=36 B04015=39 B08006=128 B07004=20000 B15003=66 B04015=39 B08006=2
          B07004=19920 B15003=66 B04015=39 B08006=2 B07004=19520 B15003=93 B04015=40 B08006=2 B07004=19090 B15003=105
          B04015=40 B08006=2 B07004=18660 B15003=105 B04015=41 B08006=2 B07004=18000 B15003=115 B04015=42 B08006=2
          B07004=17650 B15003=103 B04015=42 B08006=2 B07004=17410 B15003=100 B04015=43 B08006=2 B07004=16930 B15003=112
          B04015=43 B08006=2 B07004=16560 B15003=112 B04015=44 B08006=2 B07004=16120 B15003=109 B04015=44 B08006=2
          B07004=15900 B15003=92 B04015=44 B08006=2 B07004=15800 B15003=66 B04015=45 B08006=2 B07004=15590 B15003=52
          B04015=45 B08006=2 B07004=15170 B15003=49 B04015=46 B08006=2 B07004=15000 B15003=59 B04015=46 B08006=2
          B07004=14880 B15003=70 B04015=46 B08006=2 B07004=14690 B15003=98 B04015=47 B08006=2 B07004=14400 B15003=107
          B04015=47 B08006=2 B07004=13910 B15003=107 B04015=48 B08006=2 B07004=13350 B15003=117 B04015=49 B08006=2
          B07004=12910 B15003=162 B04015=50 B08006=2 B07004=12570 B15003=153 B04015=51 B08006=2 B07004=12060 B15003=155
          B04015=51 B08006=2 B07004=11900 B15003=141 B04015=51 B08006=2 B07004=11820 B15003=141 B04015=52 B08006=2
          B07004=11420 B15003=156 B04015=53 B08006=2 B07004=11030 B15003=154 B04015=54 B08006=2 B07004=10590 B15003=177
          B04015=55 B08006=2 B07004=10050 B15003=170 B04015=56 B08006=128 B07004=10000 B15003=178 B04015=56 B08006=2
          B07004=9780 B15003=197 B04015=57 B08006=2 B07004=9510 B15003=187 B04015=58 B08006=2 B07004=9140 B15003=183
          B04015=58 B08006=2 B07004=8890 B15003=171 B04015=59 B08006=2 B07004=8660 B15003=182 B04015=59 B08006=2
          B07004=8550 B15003=195 B04015=60 B08006=2 B07004=8370 B15003=198 B04015=61 B08006=2 B07004=8080 B15003=175
          B04015=61 B08006=2 B07004=7970 B15003=172 B04015=64 B08006=128 B07004=7000 B15003=160 B04015=65 B08006=2
          B07004=6710 B15003=157 B04015=67 B08006=2 B07004=6300 B15003=142 B04015=68 B08006=2 B07004=5920 B15003=153
          B04015=68 B08006=2 B07004=5830 B15003=162 B04015=70 B08006=2 B07004=5310 B15003=157 B04015=72 B08006=2
          B07004=5010 B15003=164 B04015=72 B08006=128 B07004=5000 B15003=161 B04015=73 B08006=2 B07004=4790 B15003=162
          B04015=73 B08006=2 B07004=4620 B15003=151 B04015=75 B08006=2 B07004=4350 B15003=156 B04015=76 B08006=2
          B07004=4180 B15003=153 B04015=78 B08006=2 B07004=3780 B15003=161 B04015=81 B08006=2 B07004=3190 B15003=132
          B04015=82 B08006=2 B07004=3110 B15003=136 B04015=83 B08006=128 B07004=3000 B15003=130 B04015=86 B08006=2
          B07004=2580 B15003=111 B04015=91 B08006=128 B07004=2000 B15003=95 B04015=97 B08006=2 B07004=1430 B15003=79
          B04015=99 B08006=2 B07004=1260 B15003=78 B04015=103 B08006=128 B07004=1000 B15003=71 B04015=110 B08006=128
          B07004=700 B15003=58 B04015=115 B08006=2 B07004=540 B15003=44 B04015=116 B08006=128 B07004=500 B15003=39
          B04015=120 B08006=2 B07004=430 B15003=32

  - id: ozone-brewer/not-padded
    about: As printed, the name (twice) and the serial number are not filled up. Two levels stand for all.
    regulations: 95.4.5
    kind: invalid
    message:
      header: T000101 A008
      descriptors: D09042
      data:
        - |
          71 913 CHURCHILL 5875 -09400 00029 1998 04 29 13 46 08 0550 001 26 00
          00010 04 0399 09 0010 11 202 71 913 CHURCHILL 5875 -09400 00029 18
          1998 04 29 11 22 061 019 //// 0893 373 0002 0000 400 10041 029 0000
          200 10000 029
    findings:
      - {rule: crex-text-not-padded, descriptor: B01015}
      - {rule: crex-text-not-padded, descriptor: B02142}
      - {rule: crex-text-not-padded, descriptor: B01015}

  - id: ozone-brewer/three-solidi
    about: The key to the example has three solidi for a text of four characters.
    regulations: 95.4.6
    kind: invalid
    message:
      header: T000101 A008
      descriptors: D09042
      data:
        - |
          71 913 CHURCHILL            5875 -09400 00029 1998 04 29 13 46 08
          0550 001 26   00 00010 04 0399 09 0010 11 202 71 913
          CHURCHILL            5875 -09400 00029 18 1998 04 29 11 22 061 019
          /// 0893 373 0002 0000 400 10041 029 0000 200 10000 029
    findings:
      - {rule: crex-missing-solidi, descriptor: B02142}

  - id: ozone-brewer/element-as-sequence
    about: The key to the example has D15005 for B15005, and that sequence starts with a count of four digits.
    regulations: 95.3.3.6 95.4.3
    kind: invalid
    message:
      header: T0002303000 A008255 P65535000 U00 S001 Y19980429 H1122
      descriptors: B15004 D15005
      data:
        - |
          0893 373
    findings:
      - {rule: crex-value-too-short, descriptor: R06000}

  - id: ozone/mended
    about: A sounding of 82 levels, one of them given twice.
    regulations: 95.3.3.5 95.3.4.4 95.4.6
    departures: {wreport: reads the octal digits as decimal (95.3.4.4)}
    message:
      header: T000101 A008
      descriptors: D09040
      data:
        - |
          71 917 EUREKA               7598 -08593 00010 18 1998 04 29 23 18 061
          019 //// //// 375 0082 0000 400 10137 030 0000 200 10000 030 0001 002
          09687 037 0002 002 09366 033 0004 002 08831 037 0005 200 08500 036
          0007 002 08013 043 0007 002 07881 047 0008 002 07646 037 0009 002
          07442 042 0011 200 07000 031 0012 002 06849 027 0013 002 06710 036
          0015 002 06291 029 0022 200 05000 028 0025 002 04557 027 0029 002
          04065 024 0029 200 04000 020 0032 002 03626 025 0038 002 03000 020
          0040 002 02890 021 0040 002 02829 065 0041 002 02726 105 0043 002
          02576 118 0044 200 02500 135 0048 002 02218 165 0049 002 02147 161
          0050 002 02104 171 0051 002 02031 153 0051 002 02010 159 0051 200
          02000 171 0052 002 01941 188 0054 002 01854 198 0056 002 01744 187
          0056 002 01717 194 0057 002 01683 191 0058 002 01640 161 0058 002
          01623 159 0059 002 01585 168 0059 002 01576 185 0060 002 01545 197
          0061 002 01500 202 0063 002 01414 221 0064 002 01370 220 0065 002
          01335 230 0066 002 01269 219 0067 002 01232 227 0067 002 01226 235
          0068 002 01208 241 0072 002 01055 242 0074 200 01000 236 0075 002
          00960 228 0076 002 00936 192 0077 002 00912 180 0078 002 00897 187
          0078 002 00883 210 0079 002 00868 221 0079 002 00850 202 0080 002
          00841 199 0081 002 00815 208 0081 002 00807 189 0081 002 00803 171
          0082 002 00790 152 0082 002 00777 157 0083 002 00764 172 0084 002
          00741 156 0084 002 00722 156 0085 002 00715 162 0085 200 00700 188
          0085 200 00700 193 0086 002 00682 203 0088 002 00639 212 0090 002
          00608 206 0091 002 00588 190 0091 002 00582 192 0092 002 00570 209
          0092 002 00557 215 0096 200 00500 197 0099 002 00437 171 0108 002
          00316 139 0110 200 00300 128 0115 002 00242 108
    expect:
      subsets:
        - |
          B01001=71 B01002=917 B01015='EUREKA'~20 B05002=75.98 B06002=-85.93 B07001=10 B08021=18 B04001=1998 B04002=4
          B04003=29 B04004=23 B04005=18 B02011=61 B02143=19 B02142=missing B15004=missing B15005=375 R04000=82 B04015=0
          B08006=256 B07004=101370 B15003=30 B04015=0 B08006=128 B07004=100000 B15003=30 B04015=1 B08006=2 B07004=96870
          B15003=37 B04015=2 B08006=2 B07004=93660 B15003=33 B04015=4 B08006=2 B07004=88310 B15003=37 B04015=5 B08006=128
          B07004=85000 B15003=36 B04015=7 B08006=2 B07004=80130 B15003=43 B04015=7 B08006=2 B07004=78810 B15003=47
          B04015=8 B08006=2 B07004=76460 B15003=37 B04015=9 B08006=2 B07004=74420 B15003=42 B04015=11 B08006=128
          B07004=70000 B15003=31 B04015=12 B08006=2 B07004=68490 B15003=27 B04015=13 B08006=2 B07004=67100 B15003=36
          B04015=15 B08006=2 B07004=62910 B15003=29 B04015=22 B08006=128 B07004=50000 B15003=28 B04015=25 B08006=2
          B07004=45570 B15003=27 B04015=29 B08006=2 B07004=40650 B15003=24 B04015=29 B08006=128 B07004=40000 B15003=20
          B04015=32 B08006=2 B07004=36260 B15003=25 B04015=38 B08006=2 B07004=30000 B15003=20 B04015=40 B08006=2
          B07004=28900 B15003=21 B04015=40 B08006=2 B07004=28290 B15003=65 B04015=41 B08006=2 B07004=27260 B15003=105
          B04015=43 B08006=2 B07004=25760 B15003=118 B04015=44 B08006=128 B07004=25000 B15003=135 B04015=48 B08006=2
          B07004=22180 B15003=165 B04015=49 B08006=2 B07004=21470 B15003=161 B04015=50 B08006=2 B07004=21040 B15003=171
          B04015=51 B08006=2 B07004=20310 B15003=153 B04015=51 B08006=2 B07004=20100 B15003=159 B04015=51 B08006=128
          B07004=20000 B15003=171 B04015=52 B08006=2 B07004=19410 B15003=188 B04015=54 B08006=2 B07004=18540 B15003=198
          B04015=56 B08006=2 B07004=17440 B15003=187 B04015=56 B08006=2 B07004=17170 B15003=194 B04015=57 B08006=2
          B07004=16830 B15003=191 B04015=58 B08006=2 B07004=16400 B15003=161 B04015=58 B08006=2 B07004=16230 B15003=159
          B04015=59 B08006=2 B07004=15850 B15003=168 B04015=59 B08006=2 B07004=15760 B15003=185 B04015=60 B08006=2
          B07004=15450 B15003=197 B04015=61 B08006=2 B07004=15000 B15003=202 B04015=63 B08006=2 B07004=14140 B15003=221
          B04015=64 B08006=2 B07004=13700 B15003=220 B04015=65 B08006=2 B07004=13350 B15003=230 B04015=66 B08006=2
          B07004=12690 B15003=219 B04015=67 B08006=2 B07004=12320 B15003=227 B04015=67 B08006=2 B07004=12260 B15003=235
          B04015=68 B08006=2 B07004=12080 B15003=241 B04015=72 B08006=2 B07004=10550 B15003=242 B04015=74 B08006=128
          B07004=10000 B15003=236 B04015=75 B08006=2 B07004=9600 B15003=228 B04015=76 B08006=2 B07004=9360 B15003=192
          B04015=77 B08006=2 B07004=9120 B15003=180 B04015=78 B08006=2 B07004=8970 B15003=187 B04015=78 B08006=2
          B07004=8830 B15003=210 B04015=79 B08006=2 B07004=8680 B15003=221 B04015=79 B08006=2 B07004=8500 B15003=202
          B04015=80 B08006=2 B07004=8410 B15003=199 B04015=81 B08006=2 B07004=8150 B15003=208 B04015=81 B08006=2
          B07004=8070 B15003=189 B04015=81 B08006=2 B07004=8030 B15003=171 B04015=82 B08006=2 B07004=7900 B15003=152
          B04015=82 B08006=2 B07004=7770 B15003=157 B04015=83 B08006=2 B07004=7640 B15003=172 B04015=84 B08006=2
          B07004=7410 B15003=156 B04015=84 B08006=2 B07004=7220 B15003=156 B04015=85 B08006=2 B07004=7150 B15003=162
          B04015=85 B08006=128 B07004=7000 B15003=188 B04015=85 B08006=128 B07004=7000 B15003=193 B04015=86 B08006=2
          B07004=6820 B15003=203 B04015=88 B08006=2 B07004=6390 B15003=212 B04015=90 B08006=2 B07004=6080 B15003=206
          B04015=91 B08006=2 B07004=5880 B15003=190 B04015=91 B08006=2 B07004=5820 B15003=192 B04015=92 B08006=2
          B07004=5700 B15003=209 B04015=92 B08006=2 B07004=5570 B15003=215 B04015=96 B08006=128 B07004=5000 B15003=197
          B04015=99 B08006=2 B07004=4370 B15003=171 B04015=108 B08006=2 B07004=3160 B15003=139 B04015=110 B08006=128
          B07004=3000 B15003=128 B04015=115 B08006=2 B07004=2420 B15003=108

  - id: ozone/not-padded
    about: As printed, the name is not filled up. Two levels stand for all.
    regulations: 95.4.5
    kind: invalid
    message:
      header: T000101 A008
      descriptors: D09040
      data:
        - |
          71 917 EUREKA 7598 -08593 00010 18 1998 04 29 23 18 061 019 //// ////
          375 0002 0000 400 10137 030 0000 200 10000 030
    findings:
      - {rule: crex-text-not-padded, descriptor: B01015}

  - id: cyclone/mended
    about: Three replications within each other. Three radii pass the range of BUFR, which edition 1 does not forbid.
    regulations: 95.3.3.5 95.4.2
    message:
      header: T000101 A007
      descriptors: D16027
      data:
        - |
          034 21W ZANE       1996 10 01 06 00 001 01 02 01 0001 04 0012 01 3010
          14200 270 00500 09750 0576 06 10 0360 2 31500 04500 025 1950 015 4000
          04500 13500 025 1950 015 4300 13500 22500 025 1950 015 6090 22500
          31500 025 1950 015 4700
    expect: &cyclone
      subsets:
        - |
          B01033=34 B01025='21W' B01027='ZANE'~10 B04001=1996 B04002=10 B04003=1 B04004=6 B04005=0 B01032=1 B02041=1
          B19001=2 B19010=1 R18000=1 B08021=4 B04014=12 B08005=1 B05002=30.10 B06002=142.00 B19005=270 B19006=5.00
          B10004=97500 B11041=57.6 B08021=6 B04075=10 B11040=36.0 B19008=2 B05021=315.00 B05021=45.00 B19003=25
          B19004=195000 B19003=15 B19004=400000 B05021=45.00 B05021=135.00 B19003=25 B19004=195000 B19003=15
          B19004=430000 B05021=135.00 B05021=225.00 B19003=25 B19004=195000 B19003=15 B19004=609000 B05021=225.00
          B05021=315.00 B19003=25 B19004=195000 B19003=15 B19004=470000
    findings:
      - {rule: crex-value-beyond-bufr, severity: warning, descriptor: B19004, count: 3}

  - id: cyclone/check-digits
    about: The same with check digits, also before texts.
    regulations: 95.3.6 95.4.7
    departures: {wreport: wants check digits to start at 1 (95.4.7)}
    message:
      header: T000101 A007
      descriptors: D16027 E
      data:
        - |
          0034 121W 2ZANE       31996 410 501 606 700 8001 901 002 101 20001
          304 40012 501 63010 714200 8270 900500 009750 10576 206 310 40360 52
          631500 704500 8025 91950 0015 14000 204500 313500 4025 51950 6015
          74300 813500 922500 0025 11950 2015 36090 422500 531500 6025 71950
          8015 94700
    expect: *cyclone
    findings:
      - {rule: crex-value-beyond-bufr, severity: warning, descriptor: B19004, count: 3}

  - id: cyclone/spelt-out
    about: The same with its descriptors spelt out; an inner replication counts in the span of an outer one.
    regulations: 95.3.3.5 95.4.7
    departures: {wreport: wants check digits to start at 1 (95.4.7)}
    message:
      header: T000101 A007
      descriptors: B01033 B01025 B01027 D01011 D01012 B01032 B02041 B19001 B19010 R18000 B08021 B04014 B08005 D01023 B19005 B19006
        B10004 B11041 B08021 B04075 B11040 B19008 R05004 B05021 B05021 R02002 B19003 B19004 E
      data:
        - |
          0034 121W 2ZANE       31996 410 501 606 700 8001 901 002 101 20001
          304 40012 501 63010 714200 8270 900500 009750 10576 206 310 40360 52
          631500 704500 8025 91950 0015 14000 204500 313500 4025 51950 6015
          74300 813500 922500 0025 11950 2015 36090 422500 531500 6025 71950
          8015 94700
    expect: *cyclone
    findings:
      - {rule: crex-value-beyond-bufr, severity: warning, descriptor: B19004, count: 3}

  - id: cyclone/cut-short
    about: As printed, the count is 3, and one forecast and one more group follow. The radii are brought within range.
    regulations: 95.4.1 95.3.3.5
    kind: invalid
    message:
      header: T000101 A007
      descriptors: D16027
      data:
        - |
          034 21W ZANE       1996 10 01 06 00 001 01 02 01 0003 04 0012 01 3010
          14200 270 00500 09750 0576 06 10 0360 2 31500 04500 025 1950 015 4000
          04500 13500 025 1950 015 4000 13500 22500 025 1950 015 4000 22500
          31500 025 1950 015 4000 04
    findings:
      - {rule: crex-value-left-out, descriptor: B04014}

  - id: cyclone/placeholder
    about: As printed, XXX stands for a code figure. The radii are brought within range.
    regulations: 95.4.2
    kind: invalid
    message:
      header: T000101 A007
      descriptors: D16027
      data:
        - |
          034 21W ZANE       1996 10 01 06 00 XXX 01 02 01 0001 04 0012 01 3010
          14200 270 00500 09750 0576 06 10 0360 2 31500 04500 025 1950 015 4000
          04500 13500 025 1950 015 4000 13500 22500 025 1950 015 4000 22500
          31500 025 1950 015 4000
    findings:
      - {rule: crex-not-a-number, descriptor: B01032}

  - id: cyclone/not-padded
    about: As printed, the name is not filled up. The radii are brought within range.
    regulations: 95.4.5
    kind: invalid
    message:
      header: T000101 A007
      descriptors: D16027
      data:
        - |
          034 21W ZANE 1996 10 01 06 00 001 01 02 01 0001 04 0012 01 3010 14200
          270 00500 09750 0576 06 10 0360 2 31500 04500 025 1950 015 4000 04500
          13500 025 1950 015 4000 13500 22500 025 1950 015 4000 22500 31500 025
          1950 015 4000
    findings:
      - {rule: crex-text-not-padded, descriptor: B01027}

  - id: cyclone/indicator-joined
    about: As printed, no blank comes before the check digit indicator. The radii are brought within range.
    regulations: 95.1.3 95.3.6
    kind: invalid
    message:
      header: T000101 A007
      descriptors: D16027E
      data:
        - |
          0034 121W 2ZANE       31996 410 501 606 700 8001 901 002 101 20001
          304 40012 501 63010 714200 8270 900500 009750 10576 206 310 40360 52
          631500 704500 8025 91950 0015 14000 204500 313500 4025 51950 6015
          74000 813500 922500 0025 11950 2015 34000 422500 531500 6025 71950
          8015 94000
    findings:
      - {rule: crex-groups-joined, line: 2, column: 20}

  - id: cyclone/radii-in-edition-2
    about: Edition 2 holds the radii to the 12 bits of their BUFR entry.
    regulations: 95.4.2
    kind: invalid
    message:
      header: T0002303000 A007255 P00034000 U00 S001 Y19961001 H0600
      descriptors: D16027
      data:
        - |
          034 21W ZANE       1996 10 01 06 00 001 01 02 01 0001 04 0012 01 3010
          14200 270 00500 09750 0576 06 10 0360 2 31500 04500 025 1950 015 4000
          04500 13500 025 1950 015 4300 13500 22500 025 1950 015 6090 22500
          31500 025 1950 015 4700
    findings:
      - {rule: crex-value-beyond-bufr, severity: error, descriptor: B19004, count: 3}

  - id: monitoring
    about: Sequences that only CREX has, and a delayed replication of two elements.
    regulations: 95.3.3.5 95.3.3.6
    message:
      header: T000101 A020
      descriptors: D35010
      data:
        - |
          1 2 4 014 23 1996 10 01 00 15 24 06 25 00 012 63 0003 740 0360 894
          0353 792 0125
    expect:
      subsets:
        - |
          B08035=1 B35001=2 B08036=4 B01033=14 B08021=23 B04001=1996 B04002=10 B04003=1 B04004=0 B04073=15 B08021=24
          B04004=6 B08021=25 B04004=0 B35000=12 B01001=63 R02000=3 B01002=740 B35011=360 B01002=894 B35011=353 B01002=792
          B35011=125
