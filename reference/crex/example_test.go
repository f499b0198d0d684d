package crex_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/reference/crex"
	"github.com/tdcf-suite/tdcf/tables"
)

func ExampleReader() {
	r := crex.NewReader(strings.NewReader(`KSMD01 LSSW 150600
CREX++
T000103 A000 D01001 B12001++
06 610 -013+
06 720 ///++
7777
NNNN`))
	m, err := r.Next()
	if err != nil {
		log.Fatal(err)
	}
	for subset := range m.Subsets {
		for item := range m.Items(subset) {
			fmt.Println(subset, item.Descriptor.CREX(), item.Value)
		}
	}
	// Output:
	// 0 B01001 6
	// 0 B01002 610
	// 0 B12001 -1.3
	// 1 B01001 6
	// 1 B01002 720
	// 1 B12001 missing
}

func ExampleEncoder() {
	text, err := (&crex.Encoder{LineEnd: "\n"}).Encode(&crex.Content{
		Edition:     1,
		Header:      crex.Header{MasterTableVersion: 3, CheckDigits: true},
		Descriptors: []tables.Descriptor{1018, 12001, 2002},
		Subsets: [][]reference.Item{{
			{Descriptor: 1018, Value: reference.Text("PAY")},
			{Descriptor: 12001, Value: reference.Decimal(-13, 1)},
			{Descriptor: 2002, Value: reference.Int(0b1100)},
		}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(text))
	// Output:
	// CREX++
	// T000103 A000 B01018 B12001 B02002 E++
	// 0PAY   1-013 214++
	// 7777
}

func ExampleFault() {
	m, _ := crex.Decode([]byte("CREX++\nT000103 A000 D01011 D01012++\n2024 15 18 30++\n7777"))
	for _, fault := range m.Faults {
		line, column := m.Position(fault.Offset)
		fmt.Printf("%d:%d: %s\n", line, column, fault.Reason)
	}
	// Output:
	// 3:6: B04002 (Month) is probably left out before "15", or else one of the 4 values of that width around it
}
