# JPEG 2000 packing, template 5.40. `provenance` gives the options that made each stream.
schema: 1
format: grib2
group: grib2/packing/jpeg2000
defaults:
  findings: []
  regulations: 92.9.3 92.9.4
  provenance: OpenJPEG 2.5.4 coded the stated values
  message: {representation_template: 40, section5_extra: 8:0 8:missing}
cases:
  - id: template
    about: Each field of template 5.40 is read at its own octets, and the samples are scaled as in simple packing.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    regulations: 92.7.1 92.9.1 92.9.3 92.9.4
    message:
      ni: 3
      nj: 2
      bits_per_value: 11
      reference_value: 2700.5
      binary_scale: -2
      decimal_scale: 1
      data: |
        hex:ff4fff5100290000000000030000000200000000000000000000000300000002000000000000000000010a0101ff52000c00000001000104040001ff
        hex:5c00074058606068ff640005000178ff90000a0000000000260001ff93cfd8100675b27fc01f201bfc02401f3820040b77f88f047fffd9
    expect:
      fields:
        - representation:
            {template: 40, reference_value: 2700.5, binary_scale_factor: -2, decimal_scale_factor: 1,
            bits_per_value: 11, original_type: 0, compression_type: 0, compression_ratio: null}
          values: 270.05 270.1 270.2 280 301 321.2
  - id: depth-1
    about: Samples of 1 bit are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 1
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001000101ff52000c00000001000104040001ff
        hex:5c00074008101018ff640005000178ff90000a0000000000220001ff93d18002c18dc92453a2000ecef84f0d9f06cb705fffd9
    expect:
      fields:
        - values: (0 1*3 0 0 1)*6
  - id: depth-2
    about: Samples of 2 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 2
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001010101ff52000c00000001000104040001ff
        hex:5c00074010181820ff640005000178ff90000a0000000000260001ff93c9001020448fce89114f84601f5cb77f07ca06b676ba271fffd9
    expect:
      fields:
        - values: (0 3 1 2 1 2 2)*6
  - id: depth-7
    about: Samples of 7 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 7
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001060101ff52000c00000001000104040001ff
        hex:5c00074038404048ff640005000178ff90000a0000000000460001ff93cfa8301075cd22e035c03ec18000dfcfb4367da133f00b1f82399551eaa16a
        hex:b22c0e42ef06ab76a355e71446c9061d794499e976fda2264fffd9
    expect:
      fields:
        - values: (0 127 1 64 42 126 91)*6
  - id: depth-8
    about: Samples of 8 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 8
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001070101ff52000c00000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a00000000004c0001ff93cfb4381075cccf9de07b3e06cd8423f317cfc03e7e0153f30c1f82399551ea
        hex:a1687d545b918cd64706ab76a355e6ac6f314d061d7944a4693b996ccd87c1ffd9
    expect:
      fields:
        - values: (0 255 1 128 85 254 182)*6
  - id: depth-9
    about: Samples of 9 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 9
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001080101ff52000c00000001000104040001ff
        hex:5c00074048505058ff640005000178ff90000a0000000000530001ff93cfc03c1075ccd2696b157b48787db128825fcfcc467e6193f60e1f82399551
        hex:eaa1687d545b90c841f5417706ab76a355e6d7aa89da51c7061d794499e976feafe48e8b049fffd9
    expect:
      fields:
        - values: (0 511 1 256 170 510 365)*6
  - id: depth-15
    about: Samples of 15 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 15
      data: |
        hex:ff4fff5100290000000000060000000700000000000000000000000600000007000000000000000000010e0101ff52000c00000001000104040001ff
        hex:5c00074078808088ff640005000178ff90000a0000000000790001ff93cffc18641075cccf9de13d22bfd8723637596fc2efbffbe25749b2063fcffc
        hex:306a7fe18273ff090a801f82399551eaa1687d545b90c8ef7ca7918b64473d373fbd300f06ab76a355e6d7aa7b3285d0e9f25fbebecd7b061d794499
        hex:e976feafe4a08e85de9b0fcf004b26b7ffd9
    expect:
      fields:
        - values: (0 32767 1 16384 10922 32766 23405)*6
  - id: depth-16
    about: Samples of 16 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 16
      data: |
        hex:ff4fff5100290000000000060000000700000000000000000000000600000007000000000000000000010f0101ff52000c00000001000104040001ff
        hex:5c00074080888890ff640005000178ff90000a00000000007e0001ff93cffc30681075cccf9de13d22bfd8723637596fc2efc012e1fde83f160861cf
        hex:fc48727fe24293ff0c0b001f82399551eaa1687d545b90c8ef7ca7918b64473d028b5165a031cf06ab76a355e6d7aa7b3285d0e9f25fbcacd4b5cc06
        hex:1d7944a4693b996ccd68b53b247c386c45a8daa07fffd9
    expect:
      fields:
        - values: (0 65535 1 32768 21845 65534 46811)*6
  - id: depth-17
    about: Samples of 17 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 17
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001100101ff52000c00000001000104040001ff
        hex:5c00074088909098ff640005000178ff90000a0000000000840001ff93cffc48701075cccf9de13d22bfd8723637596fc2efc012e2ff2ee6e59f19e4
        hex:93cffc60767fe302d3ff0f0b801f82399551eaa1687d545b90c8ef7ca7918b64473d37470489c23bb94006ab76a355e6d7aa7b3285d0e9f25fbcacd4
        hex:b5cf8127061d794499e976feafe4a08e85de9b0fcefc26f14f6831ffd9
    expect:
      fields:
        - values: (0 131071 1 65536 43690 131070 93622)*6
  - id: depth-20
    about: Samples of 20 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 20
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001130101ff52000c00000001000104040001ff
        hex:5c000740a0a8a8b0ff640005000178ff90000a0000000000940001ff93cffc90841075cccf9de13d22bfd8723637596fc2efc012e2ff2ee6e59f0bbe
        hex:ff77c4abeaafcffca88a7fe54333ff180d001f82399551eaa1687d545b90c8ef7ca7918b64473d37470489c23bd49f93290c359706ab76a355e6d7aa
        hex:7b3285d0e9f25fbcacd499ad8ce4704a77061d7944a4693b996ccd68b53b247c386c45a9d923e1c369f07fffd9
    expect:
      fields:
        - values: (0 1048575 1 524288 349525 1048574 748982)*6
  - id: depth-24
    about: Samples of 24 bits are unsigned and reach both ends of their range.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 24
      data: |
        hex:ff4fff510029000000000006000000070000000000000000000000060000000700000000000000000001170101ff52000c00000001000104040001ff
        hex:5c000740c0c8c8d0ff640005000178ff90000a0000000000ab0001ff93cffcf04e1075cccf9de13d22bfd8723637596fc2efc012e2ff2ee6e59f0bbf
        hex:004b8bfd77372cf84e83606dcffd08533ff420f4ff6901f01f82399551eaa1687d545b90c8ef7ca7918b64473d37470489c23bd49f93284c60489c23
        hex:bb816ffb7f06ab76a355e6d7aa7b3285d0e9f25fbcacd499adb0d80f2735266b61fc91061d7944a4693b996ccd68b53b247c386c45a9d923e1c3622d
        hex:4ec2ec51f63fffd9
    expect:
      fields:
        - values: (0 16777215 1 8388608 5592405 16777214 11983725)*6
  - id: no-wavelet
    about: A stream may have no decomposition level.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000004040001ff
        hex:5c00044040ff640005000178ff90000a0000000000a00001ff93df851e00def8cc364f662b90ebe320c9fd5d299e184b9da1c48240e9eb4650ead8c2
        hex:05f1b6fc9551e2c598582c870268d2fa0537ba80c5164bece4b29b46e98ea53eb9d6ef28a4aed11355f23cbcbc59bff6895d287da475bf8aeee29bc0
        hex:a57136befa4b8d6e867cb75ff2f0ea5a4463cf1ae79676b448c926d39bb9a0a5381c57bc56b9877b76f843711f01d8a6733d052fffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: three-levels
    about: Odd widths and heights give the low-pass band the extra sample, at each of three levels.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 4) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000304040001ff
        hex:5c000d4040484850484850484850ff640005000178ff90000a0000000000d20001ff93c7d4080be92185c1f38481f20283ea03104ba72f057f08177f
        hex:c3ea088fb43a3f00c0186cf91b8f7ebffd0c4ca26ed5b9a28562a6380ff14d0ce70d12dddf35fca3cff99fcfc0ae7e0531f8118011e357a96df60667
        hex:55888d755e42b162f1bc215e1fecd5fc0776560b11a875f9c3df7dad38778cb3fc293f0ce400bf294afed381428ff00c2e31b80f911182613c87ba8f
        hex:1d94547ded0f5b22adc3e130120573840ce46b72cb72d08a7149f228cf0aa8e8f7410907207f6ce307db9953e597e49770906cffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: code-blocks
    about: A band may have several code blocks, whose inclusion is coded in tag trees.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -b 4,4) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000100000001ff
        hex:5c00074040484850ff640005000178ff90000a0000000000e80001ff93e7ed10fda1bfb426fa81c000deb9ce0d0218e34c7298400dec78650c8f409d
        hex:592ea409661865f6df0bd1ff28912e5c2f2906ef7d4978c73fe7f015fe017fc02afb4173f80a7f00fbed06fe0098fe029fc02bf8037f003011e357a7
        hex:58a2e314277400271f2a107bb149e6379f1433c1462559d75832823f102286faa0a1ec32b7430aad6952260ce400bd328100f0055281378d89015896
        hex:f5d37f07845fd5bcfc8491b6f745a97c868a096b1823e53f0345c5a80ce46b7bacc8fad9da3605f87077e061507c6e7f09d97d753fe0f51efe2f037a
        hex:b0ed7f9f001630ffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: tiles
    about: An image may be cut into tiles, the last of which are smaller.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -t 7,6) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b0000000000000000000000070000000600000000000000000001070101ff52000c00000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a00000000004d0001ff93c7d418057ea26ffd104f242d533e5fcfc0327e0211f805800656517e7d210a
        hex:17191618df0bf61a34053152869071e4aa16b3b11f0bfa035107c41e803c3efbff90000a0001000000470001ff93cfb4280c3b8a59704a8780e19ecf
        hex:c02e7e0191f806000b2198d54b717db33ba9840dc028219f13cf76ef61ede712e78f33dea2f34178939e3fff90000a0002000000460001ff93cfb438
        hex:057f23c49c86b5e2b44235c40a20cfc02a7e0171f80480146a6875f33f045699d90d2c02c9ab26f08e84ae7f0b45a54b0fb2899ebfff90000a000300
        hex:00003e0001ff93cfb42416bb7c30cdd8f5dae9cfc02e3ed088fc02000889a1695ed2198cdd003f0a428d88dfc74bbf0c049d520b6a7a2bffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: tile-parts
    about: A tile may come in parts, with markers that give their lengths and those of the packets.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 3 -TP R -TLM -PLT) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000204040001ff
        hex:5c000a4040484850484850ff55001300500000000022000000003f0000000095ff640005000178ff90000a0000000000220003ff580004000eff93c7
        hex:d4160e0f17bc36f5d90dfa5bc9ff90000a00000000003f0103ff580004002bff93c3ea088fb43a3f00c0186cf91b8f7ebffd0c4ca26ed5b9a28562a6
        hex:380ff14d0ce70d12dddf35fca3cff99fff90000a0000000000950203ff580005008100ff93cfc0ae7e0531f8118011e357a96df6066755888d755e42
        hex:b162f1bc215e1fecd5fc0776560b11a875f9c3df7dad38778cb3fc293f0ce400bf294afed381428ff00c2e31b80f911182613c87ba8f1d94547ded0f
        hex:5b22adc3e130120573840ce46b72cb72d08a7149f228cf0aa8e8f7410907207f6ce307db9953e597e49770906cffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: offset
    about: The image and its tiles may start at odd coordinates, which changes the phase of the wavelet.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 3 -d 5,3 -T 1,1 -t 32,32) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff5100290000000000120000000e0000000500000003000000200000002000000001000000010001070101ff52000c00000001000204040001ff
        hex:5c000a4040484850484850ff640005000178ff90000a0000000000c90001ff93c7d4140dbdea57ff0eeb7aa9bfc3ea0a83e70b0fb42007002fb3f54c
        hex:e110877f0fefe8a7c5142ac9488835b9bfcfc0a67e0553f3330707c26a8b1fb9a34db4141126d712f131d3ce249b47c5e79108cd33275bf15e064374
        hex:616d70bed76f0f81b188f9d4f4f6d4b2ef57e454603070ba3e02a2bd88190a6bbd6e3b83010d8e8826e1ecc3a655727f36a0f24ce14ff06def4e369f
        hex:35595fc3dc115d64e6612a003cf22d348f597bddc4499efd359b736bedd1b7919d432f6aa7ee37ffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: layers
    about: The passes of a code block may be spread over quality layers.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -r 3,2,1 -p RLCP) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00010003000104040001ff
        hex:5c00074040484850ff640005000178ff90000a0000000000c20001ff9380c98000deb68e814dfd84a0ff24d5ba9f9567ad2b75304c928763faca7adf
        hex:177031f341d2332abe501b96a0cb7ed4ff7fcce99611e357a96df6066755888d755e420ce400bf294afed381428f91960ce46b72cb72d08a7149f2fd
        hex:c3bf70f7dc30b162f1bc215e1fecd5fc0776560b11a875f9c3df7dad38778cb3fc293ff00c2e31b80f911182613c87ba8f1d94547ded0f5b22adc3e1
        hex:301205738428cf0aa8e8f7410907207f6ce307db9953e597e49770906cffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: precincts-rpcl
    about: A resolution may have several precincts, here in the order RPCL.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -c [8,8],[4,4] -p RPCL) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000e0102000100010404000122
        hex:33ff5c00074040484850ff640005000178ff90000a0000000000ee0001ff93cfb44000deb9ce0d0218e34c7298400dec7865cfb4340c8f409d592ea4
        hex:09661865f6dfcfb4240bd1ff28912e5c2f29c7d40e06ef7d4978c73fcfc0567e0291f80a0011e357a758a2e314277400271f2a107bb149e6379f0ce4
        hex:00bd328100f0055281378d89015896f5d37f0ce46b7bacc8fad9da3605f87077e061507c6e7fcfc02e7e01f1f805001433c1462559d75832823f0784
        hex:5fd5bcfc8491b6f745a97c868a09d97d753fe0f51efe2fcfc02a3ed068fc0180102286faa0a1ec32b743096b1823e53f037ab0ed7f9fc7da0b3f0048
        hex:fc00c00aad6952260345c5a8001630ffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: precincts-pcrl
    about: A resolution may have several precincts, here in the order PCRL.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -c [8,8],[8,8] -p PCRL) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000e0103000100010404000133
        hex:33ff5c00074040484850ff640005000178ff90000a0000000000e30001ff93cfb4ac00deb68e814dff24d5ba9f9567ad2b75304c928763faca7adf17
        hex:7031f341d2332abe501b96a0cb7ed4ff7fcfc0567e0291f80a0011e357a758a2e314277400271f2a107bb149e6379f0ce400bd328100f0055281378d
        hex:89015896f5d37f0ce46b7bacc8fad9da3605f87077e061507c6e7fcfc02e7e01f1f805001433c1462559d75832823f07845fd5bcfc8491b6f745a97c
        hex:868a09d97d753fe0f51efe2fcfc02a3ed068fc0180102286faa0a1ec32b743096b1823e53f037ab0ed7f9fc7da0b3f0048fc00c00aad6952260345c5
        hex:a8001630ffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: packet-markers
    about: Packets may be framed by the markers SOP and EPH.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -SOP -EPH) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c06000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a0000000000cc0001ff93ff9100040000cfb4acff9200deb68e814dff24d5ba9f9567ad2b75304c9287
        hex:63faca7adf177031f341d2332abe501b96a0cb7ed4ff7fff9100040001cfc0ae7e0531f81180ff9211e357a96df6066755888d755e42b162f1bc215e
        hex:1fecd5fc0776560b11a875f9c3df7dad38778cb3fc293f0ce400bf294afed381428ff00c2e31b80f911182613c87ba8f1d94547ded0f5b22adc3e130
        hex:120573840ce46b72cb72d08a7149f228cf0aa8e8f7410907207f6ce307db9953e597e49770906cffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: bypass
    about: The lower bit planes may bypass the arithmetic coder.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -M 1) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000104040101ff
        hex:5c00074040484850ff640005000178ff90000a0000000000eb0001ff93cfb4cb264c8000deb68e814dff24d5ba9f9567ad2b75304c928763faca7ade
        hex:ff1cb14753c5ff7f524c116ce155ff7f30285964fa15ff7fcfc0c2a54a954fc0b3254a9547e0511224488011e357a96df6066755888d755e42b162f1
        hex:bc215e1fecd5fb6704815775ff7fb5cbaf3412ff7f6dc31f2b35ff7f061da2a115ff7f0ce400bf294afed381428ff00c2e31b80f911182617f7ff3ed
        hex:6279aaff7fa4d58b054aff7fb871f2a6aaff7fef8f1e06eaff7f0ce46b72cb72d08a7149f228cf0aa8e8f7410906f5fae595ff7ff1e3c755ff7f76fc
        hex:e885ff7fad5bb7f9ff7fffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: reset-and-terminate
    about: The coder may be reset and terminated after each pass.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -M 6) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000104040601ff
        hex:5c00074040484850ff640005000178ff90000a0000000001350001ff93cfb5a239a551c964ba00deb68e813f1c5f3db3b67fdffa852a50817fae631f
        hex:ff7fb7b977419699afff7fcfc72f671f4e3fff7fff7f182ece2a0b7fff7fff7f368a5b3ad4ff7fff7fcfc286122521421521522522529f83529b4625
        hex:118954aa8fc1a12d25128954a2510011e357a96df6065feffdba341aeb7fff7fc47f1a0bae0f5fff7f3fccfac3b1ff7f7fc725461277ff7fbfc8d984
        hex:7dcfff7fff7f033cf0c8cfff7fff7f5a690f364fff7f0ce400bf294fe2c105d6afb5ff7f1fbbcfb9ead4ff7f9fb6d397b3ff7f3a6bdbde41efff7fe7
        hex:2fe7529bff7fff7fb4e56ed0cfff7fff7fd0d6639c27ff7f0ce46b72cb72182bc23f25cfde0bb3dc5fff7ffb3fb9636c5fff7fff7fcd841f6bff7fff
        hex:7fd24ff1333fff7fff7f0c5c9579ff7fff7fb8151893ff7fffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: causal-and-segmented
    about: Contexts may be vertically causal, and a segmentation symbol may end each bit plane.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -M 40) coded the stated values
    message:
      ni: 13
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000d0000000b00000000000000000000000d0000000b00000000000000000001070101ff52000c00000001000104042801ff
        hex:5c00074040484850ff640005000178ff90000a0000000000cc0001ff93cfb4b400deb68e8148e76553e57f111193f79064fcdc1f679fd5c7c3d0770a
        hex:96b9ec568d66f0be501baec424b7ed4f4fcfc0be7e05d1f8140011e357a96df6066f66f7eee86aea220445a229d352d9c75258615f892db09631b3b6
        hex:ff1c3ae2fc894276c54b3fc2930ce400bf29527654381428ff0cef171675034beefd0a82c989798f1d94e3b49ed0f5cef2cdc3e12d71b25738517f0c
        hex:e46b72cb72cf7ccbcc0b91225d0b13c8d8f46090700419ea71307c3e855880e1f9265c5f41b5bfffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96 180 5)*13
  - id: flat
    about: An image at the middle of its range has only empty packets.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 3) coded the stated values
    message:
      ni: 8
      nj: 8
      bits_per_value: 8
      data: |
        hex:ff4fff510029000000000008000000080000000000000000000000080000000800000000000000000001070101ff52000c00000001000204040001ff
        hex:5c000a4040484850484850ff640005000178ff90000a0000000000110001ff93808080ffd9
    expect:
      fields:
        - values: 128*64
  - id: one-row-five-levels
    about: A single row at five levels has empty bands, and a marker in its tile-part that overrides the quantization of the main header.
    provenance: JasPer 4.2.9 (numrlvls=6) coded the stated values
    message:
      points: 33
      bits_per_value: 12
      data: |
        hex:ff4fff5100290000000000210000000100000000000000000000002100000001000000000000000000010b0101ff640021000143726561746f723a20
        hex:4a61735065722056657273696f6e20342e322e39ff52000c00000001000504040001ff5c00134060686870686870686870686870686870ff90000a00
        hex:00000000740001ff5d0014004060680000680000680000680000680000ff93c7ec080851e507c3f60202ccc3f60409486c1fc7f2100bf307b6802da6
        hex:bfcff01e12685dfe86c31b19ecadf2722e8c3fcff03a0d242b6c75627e434a33b5bbc175891450c824078ce1d22a3a80518b0fffd9
    expect:
      fields:
        - values: (2000 130 770 770 1400 4095 0 310 960 1800 50)*3
  - id: more-levels-than-samples
    about: An image of 3 by 2 may have five levels, most of whose bands are empty.
    provenance: JasPer 4.2.9 (numrlvls=6) coded the stated values
    message:
      bits_per_value: 12
      data: |
        hex:ff4fff5100290000000000030000000200000000000000000000000300000002000000000000000000010b0101ff640021000143726561746f723a20
        hex:4a61735065722056657273696f6e20342e322e39ff52000c00000001000504040001ff5c00134060686870686870686870686870686870ff90000a00
        hex:00000000440001ff5d0014004060000000000000000000680000686870ff93c7ec0605c93f808080c7f20404a4c7f2073fc02407e0040721df0a4a97
        hex:e2017fffd9
    expect:
      fields:
        - values: 2000 130 770 770 1400 4095
  - id: tile-part-without-length
    about: The last tile-part may have a length of 0, and then runs to the end of the stream.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values, and Psot was then set to 0
    message:
      data: |
        hex:ff4fff510029000000000003000000020000000000000000000000030000000200000000000000000001070101ff52000c00000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a0000000000000001ff93df80180c23e3cfc0063ed03807c208070bb3d708ffd9
    expect:
      fields:
        - values: 200 13 77 255 0 9
    departures: {eccodes: "refuses a length of 0, which the JPEG 2000 standard allows (92.9.3, template 7.40)"}
  - id: bypass-16-bits
    about: With many bit planes most passes bypass the coder, and an octet of all ones is followed by a stuffed bit.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1 -M 1) coded the stated values
    message:
      ni: 6
      nj: 7
      bits_per_value: 16
      data: |
        hex:ff4fff5100290000000000060000000700000000000000000000000600000007000000000000000000010f0101ff52000c00000001000004040101ff
        hex:5c00044080ff640005000178ff90000a0000000000920001ff93dff892cc993264c993264c99326411bbb1c66b6bb8ecf3799cd8808ac8be0b2a28c7
        hex:838f00e737ff598aff7f01af73bb6755ff7f01ef77ff7baaff7f00a733bb2315ff7f01ef77ff7baaff7f01af73bb6755ff7f00e737ff598aff7f01af
        hex:73bb6755ff7f01ef77ff7baaff7f00a733bb2315ff7f01ef77ff7baaff7f016b777ed555ff7fffd9
    expect:
      fields:
        - values: (0 65535 1 32768 21845 65534 46811)*6
  - id: lone-odd-sample
    about: A row of one sample at an odd coordinate is high-pass, and is halved.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2 -t 4,2 -d 1,1) coded the stated values
    message:
      ni: 9
      nj: 3
      bits_per_value: 8
      data: |
        hex:ff4fff51002900000000000a000000040000000100000001000000040000000200000000000000000001070101ff52000c00000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a00000000001a0001ff93c7da053f3040085f036310bfff90000a00010000001b0001ff93cfc00e7e60
        hex:8005a36b0bfe59a3ff90000a0002000000180001ff93cfc00a3f0020077f04afff90000a0003000000190001ff93c7d404085fcfc00c03630fff9000
        hex:0a00040000001b0001ff93cfb40c05a36fcfc0100bfe59bfff90000a0005000000180001ff93cfb40407c7da040004afffd9
    expect:
      fields:
        - values: (200 13 77 77 140 255 0 31 96)*3
  - id: one-point
    about: An image may be a single sample.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1) coded the stated values
    message:
      ni: 1
      nj: 1
      bits_per_value: 8
      data: |
        hex:ff4fff510029000000000001000000010000000000000000000000010000000100000000000000000001070101ff52000c00000001000004040001ff
        hex:5c00044040ff640005000178ff90000a0000000000130001ff93cfb408045fffd9
    expect:
      fields:
        - values: 201
  - id: one-column
    about: An image may be one sample wide.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1) coded the stated values
    message:
      ni: 1
      nj: 11
      bits_per_value: 8
      data: |
        hex:ff4fff5100290000000000010000000b0000000000000000000000010000000b00000000000000000001070101ff52000c00000001000004040001ff
        hex:5c00044040ff640005000178ff90000a00000000001f0001ff93df80701890135d07c58edee14cafb10a87ffd9
    expect:
      fields:
        - values: 200 13 77 77 140 255 0 31 96 180 5
  - id: long-row
    about: A row of more than 2^15 samples has two precincts even at their default size.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1 -b 1024,4) coded the stated values
    message:
      ni: 32800
      nj: 1
      bits_per_value: 2
      di: 1000
      data: |
        hex:ff4fff510029000000008020000000010000000000000000000080200000000100000000000000000001010101ff52000c00000001000008000001ff
        hex:5c00044010ff640005000178ff90000a00000000009b0001ff93fe7e3c7e3c7f8f1f8f1ff8f1f8f1fe3c7e3c7ff8f1f8f1fe3c7e3c7fe3c7e3c7f8f1
        hex:f8f30009681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b
        hex:09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681b09681a38e00fc8c00a5f5fffd9
    expect:
      fields:
        - values: 1*32766 3 2 2 3 1*30
  - id: bit-map
    about: With a bit-map the image is one row of the points that are left.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 1) coded the stated values
    regulations: 92.9.3 92.8.1
    message:
      bits_per_value: 8
      bitmap: bits:101101
      data: |
        hex:ff4fff510029000000000004000000010000000000000000000000040000000100000000000000000001070101ff52000c00000001000004040001ff
        hex:5c00044040ff640005000178ff90000a0000000000170001ff93cfb41800061e3dceefffd9
    expect:
      fields:
        - values: 200 missing 13 77 missing 255
  - id: other-shape
    about: The samples are taken in their order, also where the image is Nj wide and Ni high.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 2) coded the stated values
    message:
      ni: 3
      nj: 2
      bits_per_value: 8
      scanning_mode: 32
      data: |
        hex:ff4fff510029000000000002000000030000000000000000000000020000000300000000000000000001070101ff52000c00000001000104040001ff
        hex:5c00074040484850ff640005000178ff90000a0000000000250001ff93cfb40c0bbd77cfc0123ed029f981000b4a677f017f048fffd9
    expect:
      fields:
        - values: 200 13 77 255 0 9
  - id: irreversible
    about: A lossy stream uses the 9/7 wavelet and quantization; with all its passes it comes within one unit.
    provenance: OpenJPEG 2.5.4 (opj_compress -n 3 -I) coded the stated values
    no_round_trip: the stream is lossy
    message:
      ni: 8
      nj: 8
      bits_per_value: 8
      section5_extra: 8:1 8:1
      data: |
        hex:ff4fff510029000000000008000000080000000000000000000000080000000800000000000000000001070101ff52000c00000001000204040000ff
        hex:5c0011425f5250055005504757d357d35762ff640005000178ff90000a0000000000310001ff93c1f6828007b778097dc07c80a07ce0c00cf70b3ca7
        hex:c01d0e01f08a221809037f6690bfffd9
    expect:
      tolerance: 1
      fields:
        - values: |
            100 104 108 112 116 120 124 128 106 110 114 118 122 126 130 134 112 116 120 124 128 132 136 140 118 122 126 130 134 138
            142 146 124 128 132 136 140 144 148 152 130 134 138 142 146 150 154 158 136 140 144 148 152 156 160 164 142 146 150 154
            158 162 166 170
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
