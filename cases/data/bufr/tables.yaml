schema: 1
format: bufr
group: bufr/table
defaults:
  provenance: worked out from the regulations and Tables B, C and D
  findings: []
anchors:
  - &versions
    - {d: 004024, v: 2, w: 11, e: 0, r: -1024}
    - {d: 004024, v: 13, w: 12, e: 0, r: -2048}
    - {d: 014028, v: 13, w: 16, e: 2, r: 0}
    - {d: 014028, v: 14, w: 20, e: 2, r: 0}
    - {d: 014002, v: 13, w: 12, e: 3, r: -2048}
    - {d: 014002, v: 14, w: 17, e: 3, r: -65536}
    - {d: 014017, v: 13, w: 12, e: 3, r: -2048}
    - {d: 014017, v: 14, w: 10, e: 0, r: -512}
    - {d: 022039, v: 15, w: 12, e: -3, r: -5000}
    - {d: 022039, v: 16, w: 13, e: -3, r: -5000}
    - {d: 001103, v: 18, w: 14, e: 0, r: 0}
    - {d: 001103, v: 19, w: 24, e: 0, r: 0}
    - {d: 015083, v: 37, w: 14, e: -5, r: 0}
    - {d: 015083, v: 38, w: 14, e: -5, r: -8192}
cases:
  - id: $(d)-in-version-$(v)
    for: *versions
    about: In version $(v) of the master table, $(d) has $(w) bits, scale $(-e) and reference $(r); another version differs.
    regulations: 94.5.3.2 94.6.2
    provenance: worked out from that version of Table B, as ecCodes records it
    message: {master_table_version: $(v), descriptors: $(d) 001002, data: $(w):1000 10:491}
    expect: {subsets: $(d)=$(1000+r)e$(e) 001002=491}

  - id: version-$(v)-compressed
    for: [{v: 13, w: 16}, {v: 14, w: 20}]
    about: A local reference value has the width that the declared version gives 014030.
    regulations: 94.6.3 94.6.2
    provenance: worked out from that version of Table B, as ecCodes records it
    message: {master_table_version: $(v), subsets: 2, compressed: 1, descriptors: 014030 001002, data: "$(w):1000 6:2 2:0,2 10:491 6:0"}
    expect: {columns: "014030=100000,100200 001002=491"}

  - id: version-$(v)-in-edition-3
    for: [{v: 13, w: 16}, {v: 14, w: 20}]
    about: Edition 3 has the version in another octet, and it counts there as well.
    regulations: 94.6.2 94.3.1
    provenance: worked out from that version of Table B, as ecCodes records it
    message: {edition: 3, master_table_version: $(v), descriptors: 014029 001002, data: $(w):1000 10:491}
    expect: {subsets: 014029=100000 001002=491}

  - id: local-element
    about: A local element in a WMO class has its own scale and reference.
    regulations: 94.5.3.2
    tables: {elements: [{descriptor: 012250, width: 11, unit: K, scale: 1, reference: -500}]}
    message: {centre: 58, local_table_version: 1, descriptors: 012250*2 001002, data: "11:123,missing 10:491"}
    expect: {subsets: "012250=-37.7,missing 001002=491"}

  - id: positive-reference
    about: A reference value may be positive.
    regulations: 94.6.2
    tables: {elements: [{descriptor: 012251, width: 8, unit: K, reference: 150}]}
    message: {centre: 58, local_table_version: 1, descriptors: 012251, data: 8:123}
    expect: {subsets: 012251=273}

  - id: largest-descriptors
    about: X and Y use all of their 6 and 8 bits, in a local element and a local sequence.
    regulations: 94.5.3.1 94.5.6.1
    tables:
      elements: [{descriptor: 063254, width: 5}]
      sequences: [{descriptor: 363255, members: 001001 063254}]
    message: {centre: 58, local_table_version: 1, descriptors: 363255 001002, data: 7:72 5:17 10:491}
    expect: {subsets: 001001=72 063254=17 001002=491}

  - id: sequence-twice
    about: A sequence may come twice, and inside another one; that is no loop.
    regulations: 94.5.6.1 94.5.6.2
    message: {descriptors: 301023 301025, data: 15:9100 16:18200 15:9300 16:18400 6:29 5:12 6:30}
    expect: {subsets: 005002=1 006002=2 005002=3 006002=4 004003=29 004004=12 004005=30}

  - id: sequence-with-operators
    about: 312041 widens and rescales a height, and cancels both before it ends.
    regulations: 94.5.6.1 94.5.5.1
    message: {descriptors: 312041 007001, data: 28:80000400 15:439}
    expect: {subsets: 007001=800000.00 007001=39}

  - id: operator-outlasts-sequence
    about: 303021 ends with an associated field in force, which applies to what follows the sequence.
    regulations: 94.5.6.2 94.5.5.1
    message: {descriptors: 303021 012001 204000 001002, data: 14:8500 14:7000 6:7 7:88 12:2731 10:491}
    expect: {subsets: 007004=85000 007004=70000 031021=7 204007=88 012001=273.1 001002=491}

  - id: sequence-with-replicated-operators
    about: 312012 replicates a rescaled element 19 times.
    regulations: 94.5.6.1 94.5.4.1
    message: {descriptors: 312012 001002, data: 16:25001..25019 10:491}
    expect: {subsets: 012063=25001..25019e-2 001002=491}

  - id: recent-version
    about: 001156 came with version 45, so a reader whose tables are older cannot know its width.
    regulations: 94.5.3.2
    message: {master_table_version: 45, descriptors: 001156 001002, data: 64:'FL-12' 10:491}
    expect: {subsets: 001156='FL-12'~8 001002=491}
