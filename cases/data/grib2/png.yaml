# PNG packing, template 5.41. A chunk is its length, its type, its content and its CRC.
schema: 1
format: grib2
group: grib2/packing/png
defaults:
  findings: []
  regulations: 92.9.3 92.9.4
  provenance: the stated values were filtered by the PNG specification and deflated by zlib
  message: {representation_template: 41}
cases:
  - id: template
    about: Each field of template 5.41 is read at its own octets, and the samples are scaled as in simple packing.
    regulations: 92.7.1 92.9.1 92.9.3 92.9.4
    message:
      ni: 3
      nj: 2
      bits_per_value: 16
      reference_value: 2700.5
      binary_scale: -2
      decimal_scale: 1
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000003000000021000000000 hex:e88fe585
        32:22 32:'IDAT' hex:78da636060606062606360ec63b9c6fe0f0006bc0277 hex:00b43ac5
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - representation:
            {template: 41, reference_value: 2700.5, binary_scale_factor: -2, decimal_scale_factor: 1,
            bits_per_value: 16, original_type: 0}
          values: 270.05 270.1 270.2 280 301 321.2
  - id: depth-1
    about: Samples of 1 bit share octets, each row is padded, and nothing is scaled up to 8 bits.
    message:
      ni: 7
      nj: 3
      bits_per_value: 1
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030100000000 hex:77b82868
        32:12 32:'IDAT' hex:78da63286200420004080157 hex:3bc801aa
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 1*3 0 0 1)*3
    departures: {eccodes: "aborts on a depth below 8, which template 5.41 allows (92.9.3)"}
  - id: depth-2
    about: Samples of 2 bits share octets, each row is padded, and nothing is scaled up to 8 bits.
    message:
      ni: 7
      nj: 3
      bits_per_value: 2
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030200000000 hex:301852b8
        32:13 32:'IDAT' hex:78da6330cb60002300081301db hex:0dc10bf2
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 3 1 2 1 2 2)*3
    departures: {eccodes: "aborts on a depth below 8, which template 5.41 allows (92.9.3)"}
  - id: depth-4
    about: Samples of 4 bits share octets, each row is padded, and nothing is scaled up to 8 bits.
    message:
      ni: 7
      nj: 3
      bits_per_value: 4
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030400000000 hex:bf58a718
        32:15 32:'IDAT' hex:78da63e09788dbc000270017fa03a0 hex:011d016b
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 15 1 8 5 14 11)*3
    departures: {eccodes: "aborts on a depth below 8, which template 5.41 allows (92.9.3)"}
  - id: depth-8
    about: Eight bits are one grey sample.
    message:
      ni: 7
      nj: 3
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030800000000 hex:7aa84a19
        32:19 32:'IDAT' hex:78da6360f8cfd810fa6f1b031a0d0078000a9c hex:1fb68a9c
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 255 1 128 85 254 182)*3
  - id: depth-16
    about: A sample of 16 bits has its high octet first.
    message:
      ni: 7
      nj: 3
      bits_per_value: 16
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000031000000000 hex:2a38965a
        32:26 32:'IDAT' hex:78da636060f8ff9f81b1818191e9ffbf6db719f072017dc91231 hex:d3e25a9a
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 65535 1 32768 258 65534 46811)*3
  - id: depth-24
    about: Red, green and blue make a value of 24 bits, red being the highest.
    message:
      ni: 7
      nj: 3
      bits_per_value: 24
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030802000000 hex:d0a18292
        32:32 32:'IDAT' hex:78da63606060f8ffff3f03036303103331ffffff6fdbed5c061244011599197b hex:5943047f
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 16777215 1 8388608 66051 16777214 11983725)*3
  - id: depth-32
    about: Red, green, blue and alpha make an unsigned value of 32 bits, alpha being the lowest.
    message:
      ni: 7
      nj: 3
      bits_per_value: 32
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000007000000030806000000 hex:5fc315c5
        32:33 32:'IDAT' hex:78da63600082ff4000a4181b400413330b90fb6fdbeddc6d0c644b020058db21a3 hex:205d05e2
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (0 4294967295 1 2147483648 16909060 4294967294 3067833782)*3
  - id: filters-2
    about: The filters Paeth, None, Sub, Up, Average and Paeth again, with pixels of 2 bits; the first row has zeros above it.
    message:
      ni: 9
      nj: 7
      bits_per_value: 2
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000009000000070200000000 hex:b540201d
        32:37 32:'IDAT' hex:78da63799966c830e59703a37f5834d3ea750798350e31b2ac5b1dce2cca18060094700980 hex:db44172c
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (3 2 2 1 1 0 3)*9
    departures: {eccodes: "aborts on a depth below 8, which template 5.41 allows (92.9.3)"}
  - id: filters-8
    about: The filters Paeth, None, Sub, Up, Average and Paeth again, with pixels of 8 bits; the first row has zeros above it.
    message:
      ni: 5
      nj: 7
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000005000000070800000000 hex:e5ccd832
        32:53 32:'IDAT' hex:78da012a00d5ff04ebf3f4f3f400ac9febded201c5f4f3f34c021919191ac1033033060706041ac1f34c0c03760607dadadbc21295 hex:d0830a4c
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (235 222 210 197 185 172 159)*5
  - id: filters-16
    about: The filters Paeth, None, Sub, Up, Average and Paeth again, with pixels of 16 bits; the first row has zeros above it.
    message:
      ni: 5
      nj: 7
      bits_per_value: 16
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000005000000071000000000 hex:b55c0471
        32:75 32:'IDAT' hex:78da63617e9dff39ff0b0833e8ad993b9ff975d1bd879718038e82c53ea7f930294982a194f641e6140317634f364ff6936c2c20bef667259f7c1ee6
        hex:a6b29340b1b3b77c6f010031c11ee5 hex:8162735a
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (1003 29406 57810 20677 49081 11948 40351)*5
  - id: filters-24
    about: The filters Paeth, None, Sub, Up, Average and Paeth again, with pixels of 24 bits; the first row has zeros above it.
    message:
      ni: 5
      nj: 7
      bits_per_value: 24
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000005000000070802000000 hex:4fc510b9
        32:102 32:'IDAT' hex:78da63b1667e6d93ffd926ff8b2d9864c8d45bb374ee7ca06879d1bdcd0f2f317e08380a93fc3c2dcd87a95d491286a4f4b40f3267a518f4bb183ff2
        hex:644bf2644f3ac9c60214b6d53ea8a7fdb943c9e7483e0ff3dca632a03050d2ecec2d53df5b00b2402db2 hex:ad9783be
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (3867627 7828190 11788754 15749317 2932665 6893228 10853791)*5
  - id: filters-32
    about: The filters Paeth, None, Sub, Up, Average and Paeth again, with pixels of 32 bits; the first row has zeros above it.
    message:
      ni: 5
      nj: 7
      bits_per_value: 32
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000005000000070806000000 hex:c0a787ee
        32:134 32:'IDAT' hex:78da6361b2667ecd6893ff1988bf30dae67f6602d20c1c997a6b3897ce9d0f92642e2fbac7b2f9e12546d60f014799a0aa403a7e4e4bf361fad7ae24
        hex:f9178a816c29363ded83cc1c5929067ffa5d8c191e79b2fd4ff264ff9f74928d052c6bab7d90514ffbf3cf0e251fc623f93ccc8c739bca40b20c4055
        hex:2c66676fb198fade020080ad38da hex:801b9aa7
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (37422059 58159838 78897618 99635397 120373177 141110956 161848735)*5
  - id: paeth-ties
    about: Where its distances tie, the Paeth filter prefers the left sample, then the one above.
    message:
      ni: 4
      nj: 2
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000004000000020800000000 hex:5ac322bf
        32:18 32:'IDAT' hex:78da63e062e1e26561e6fca50100036f0158 hex:7a113e1b
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 10 4 10 13*3 7 50
  - id: stored
    about: A deflate block may be stored without compression.
    message:
      ni: 3
      nj: 2
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000003000000020800000000 hex:b81f39c6
        32:19 32:'IDAT' hex:7801010800f7ff00c80d4d00ff00090a55022b hex:143f33b2
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 200 13 77 255 0 9
  - id: dynamic-codes
    about: A deflate block may bring Huffman codes of its own.
    message:
      ni: 199
      nj: 2
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:000000c7000000020800000000 hex:c94b971d
        32:107 32:'IDAT' hex:78dadd4fd10d4431087a4048f871ff750f3ac6a5b11550b41f0e846d018674301f0504ea49c50c9757d08ce94b9eb3eaf694a945b5882ec3bbd3fa1b
        hex:35098f666eedc375ba6632c51257f556da2b9b3b07bc2586b859a6dd54d49b8fd963e1ed1223df9ffce307cb20061d hex:8b1bd502
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: |
            (1 13 1 2 1 5*3 3 1 1 5 1 3 3 13 1 5 2 1 13 1 2 1*3 8 1 3 1 3 1 8 1 5 5 8 1 2 1 1 5 2 1 3 8 1 1 2 1 2 8 3 8 1 2 2 13 5 8
            3 13 1 5 1 3 3 1 2 8 2 1 5 8 1 1 8 3 2 5 1 5 1 2 13*3 3 1 1 8 1*3 8 8 1 3 8 2 13 2 5 2 8 13 1 3 8 1 8 8 1 3 1 5 2 13 8 1
            8 3 5 2 3 2 1 8 8 13 13 2 5 13 1*3 8 13 1 1 8 2 1*4 5 1 2 1 2 1 13 1 2 2 1*3 2 8 1 2 2 5 2 5 5 1 1..3 2 3 1 2 1 2 8 1 13
            3 1*3 3 1*3 5 8 3 8 1 8 5 1 8)*2
  - id: longer-than-the-window
    about: The image is longer than the 32 768 octets over which deflate can look back.
    message:
      ni: 200
      nj: 90
      bits_per_value: 16
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:000000c80000005a1000000000 hex:880d9a49
        32:523 32:'IDAT' hex:78daedd4d37258011800e173f26f6da7b66d37b56ddb3652dbb69bda7dadd466aa6768673ad38bdd7d872f89dc781acfe279bc8897f12a5ec79b781b
        hex:efe27d7c888ff1293ec797f81adf222fbec78ff819bf4848c920807ce4a700052944618a50946214a70425294569ca50967294a7029954a41295a942
        hex:55aa519d1ad4a416b5a9435dea519f0634a4118d6942539ad19c16b4a415ad69435bdad19e0e74a4139de94257ba9145777ad0935ef4a60f7de9477f
        hex:063090410c66084319c670463092518c660c6319c778263091494c660a5399c67466309359cc660e7399c77c16b090452c66094b59c67256b09255ac
        hex:660d6b59c77a3690cd4636b1992d6c651bdbd9c14e76b19b3dec651ffb39c0410e7198231ce518c739c1494e719a339ce51ce7b9c0452e71992b5ce5
        hex:1a395ce70637b9c56dee70977bdce7010f79c4639ea4919ba47f729a26fe0fcf48ecff4ab224cb254bb2244bb224cb244bb2244bb2244bb224cb254b
        hex:b2244bb224cb244bb2244bb2244bb224cb254bb2244bb224cb244bb2244bb2244bb224cb254bb2244bb224cb244bb2244bb2244bb224cb254bb2244b
        hex:b224cb244bb2244bb2244bb224cb254bb2244bb224cb244bb2244bb2244bb224cb254bb2244bb224cb244bb26445b2244bb224cb254bb2244bb224cb
        hex:244bb25cb2244bb224cb254bb2244bb224cb244bb25cb2244bb224cb254bb2244bb224cbfeb6df10944863 hex:280cf2e2
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: (1000..1199)*90
  - id: several-chunks
    about: The data may be cut into chunks anywhere, and a chunk may be empty.
    message:
      ni: 3
      nj: 2
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000003000000020800000000 hex:b81f39c6
        32:1 32:'IDAT' hex:78 hex:76e684e6
        32:0 32:'IDAT' hex:35af061e
        32:6 32:'IDAT' hex:da6338c1ebcb hex:490f3632
        32:9 32:'IDAT' hex:f09f8113000a55022b hex:f105d21a
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 200 13 77 255 0 9
  - id: ancillary-chunks
    about: Gamma, transparency and text change no value.
    message:
      ni: 3
      nj: 2
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000003000000020800000000 hex:b81f39c6
        32:4 32:'gAMA' hex:0000b18f hex:0bfc6105
        32:2 32:'tRNS' hex:000d hex:0822b185
        32:10 32:'tEXt' hex:5469746c650037373737 hex:ee3e6a4b
        32:16 32:'IDAT' hex:78da6338c1ebcbf09f8113000a55022b hex:b3ecdd98
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 200 13 77 255 0 9
  - id: interlaced
    about: An image may be interlaced in seven passes.
    message:
      ni: 9
      nj: 9
      bits_per_value: 8
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000009000000090800000001 hex:b2fd695a
        32:76 32:'IDAT' hex:78da6362e464f4e4606265f46552d5d4656266675467615251611216159794663467020316360e461110430808182d602c262e6e1e5e3e7e01412146
        hex:194628004b8001a3034c0c001d7204fe hex:480a368e
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 1..81
  - id: bit-map
    about: With a bit-map the image is one row of the points that are left.
    regulations: 92.9.3 92.8.1
    message:
      bits_per_value: 8
      bitmap: bits:101101
      data: |
        hex:89504e470d0a1a0a
        32:13 32:'IHDR' hex:00000004000000010800000000 hex:dc575011
        32:13 32:'IDAT' hex:78da6338c1ebfb1f0004e50222 hex:847b5840
        32:0 32:'IEND' hex:ae426082
    expect:
      fields:
        - values: 200 missing 13 77 missing 255
  - id: constant
    about: With 0 bits a value there is no stream, and every point has the reference value.
    provenance: worked out from regulation 92.9.4, note 4
    message:
      reference_value: 273.25
      bits_per_value: 0
    expect:
      fields:
        - values: 273.25*6
  - id: constant-scaled
    about: With 0 bits a value, D still applies to the reference value.
    provenance: worked out from regulation 92.9.4, note 4
    message:
      reference_value: 2735.0
      decimal_scale: 1
      bits_per_value: 0
    expect:
      fields:
        - values: 273.5*6
    departures: {eccodes: "returns R and leaves D out (92.9.4, note 4)"}
