schema: 1
format: bufr
group: bufr/example
defaults:
  provenance: figures of WMO's Guide to BUFR and CREX, layer 3, checked against Tables B and D
cases:
  - id: 52-octets
    about: The Guide's first message, in edition 3, with a station and a temperature.
    regulations: 94.1.1 94.1.2 94.2 94.3.1 94.5.1 94.6.1 94.7
    message:
      edition: 3
      centre: 56
      master_table_version: 9
      local_table_version: 1
      year: 1
      month: 4
      day: 29
      descriptors: 001001 001002 012004
      data: [[7, 72, block], [10, 491, station], [12, 2952, temperature in tenths of a kelvin]]
    expect:
      subsets: 001001=72 001002=491 012004=295.2
