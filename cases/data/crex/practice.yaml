# The rules of practice see CREX in its own units.
schema: 1
format: crex
group: crex/practice
defaults:
  provenance: worked out from CREX Tables B and D, their notes, and the Common Code tables
  practice: true
  regulations: 95.3.3.3
cases:
  - id: $(name)
    for:
      - &sound {name: celsius, says: 8 degrees Celsius is a plausible temperature., finds: [], keeps: [practice-physical-limit, practice-section1-time],
                heading: "", day: "02", latitude: "5148", longitude: "-00045", air: "0800", dewpoint: "0400",
                place: B05002=51.48 B06002=-0.45, values: B12101=8 B12103=4}
      - {<<: *sound, name: kelvin-as-celsius, says: The temperature is 99 degrees Celsius., keeps: [],
         finds: [{rule: practice-physical-limit, regulation: 95.3.3.3, descriptor: B12101}], air: "9900", values: B12101=99 B12103=4}
      - {<<: *sound, name: dewpoint-above, says: A dewpoint of -1 lies above a temperature of -3.,
         finds: [practice-dewpoint-above-temperature], air: "-0300", dewpoint: "-0100", values: B12101=-3 B12103=-1}
      - {<<: *sound, name: position-0-0, says: "The station is at 0, 0.",
         finds: [practice-position-placeholder], latitude: "0000", longitude: "00000", place: B05002=0 B06002=0}
      - {<<: *sound, name: latitude-91, says: The latitude lies past the pole., keeps: [],
         finds: [practice-physical-limit], latitude: "9100", place: B05002=91 B06002=-0.45}
      - {<<: *sound, name: section1-a-day-off, says: Section 1 has the day after that of the data., keeps: [],
         finds: [{rule: practice-section1-time, regulation: 95.3.2.4}], day: "03"}
      - {<<: *sound, name: heading-of-bufr, says: The heading announces BUFR.,
         finds: [{rule: practice-heading-type, regulation: 95.3.1.2}], heading: ISMD01 EGRR 021200}
    about: $(says)
    findings: $(finds)
    edge_of: $(keeps)
    heading: $(heading)
    departures: {wreport: cannot read the header of edition 2 (95.3.1.1)}
    message:
      header: T0002303000 A000255 P65535000 U00 S001 Y202001$(day) H1200
      descriptors: D01011 D01012 D01023 B12101 B12103
      data: 2020 01 02 12 00 $(latitude) $(longitude) $(air) $(dewpoint)
    expect:
      subsets: B04001=2020 B04002=1 B04003=2 B04004=12 B04005=0 $(place) $(values)
