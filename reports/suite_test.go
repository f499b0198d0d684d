package reports_test

import (
	"bytes"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reports"
)

func TestReports(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "reports")
}

// markup means something to HTML, XML, Markdown, SARIF and a terminal; shownMarkup is how a reader must see it.
const (
	markup      = "</script><img src=x onerror=\"window.ran=1\">]]>&amp; `a` *b* [c](d) |{0}| @e www.f.invalid \x1b[2J\n# g"
	shownMarkup = "</script><img src=x onerror=\"window.ran=1\">]]>&amp; `a` *b* [c](d) |{0}| @e www.f.invalid " + `\x1b[2J\x0a# g`
)

var padding = result.Finding{
	Rule: "bufr-padding-not-zero", Regulation: "94.1.3", Severity: result.Error, Section: 4, Offset: 47, Bit: 6,
	Message: "3 padding bits are 101; they must be zero",
}

func checkRun() *result.Run {
	return &result.Run{Schema: 1, Command: "check", Version: "v1.2.3", Tables: map[string]string{"bufr": "46"}}
}

func message(file string, number int, findings ...result.Finding) *result.Message {
	return &result.Message{
		File: file, Message: number, Length: 52, Format: "bufr", Edition: 4, Centre: new(98),
		Status: result.Verdict(findings, nil), Findings: append([]result.Finding{}, findings...),
	}
}

// everyKind is a run of check with one of each thing that it can say, and text in every place where a user's can stand.
func everyKind(text string) []result.Record {
	run := checkRun()
	run.Centre = text
	failed := message("in/a b.bufr", 2, padding)
	failed.Fields = []result.Field{
		{Section: 4, Offset: 46, Bit: 2, Width: 12, Descriptor: "012004", Name: text, Raw: "2952", Bits: "101110001000", Value: text},
		{Section: 4, Offset: 47, Bit: 6, Width: 3, Name: "Padding", Raw: "5", Bits: "101"},
	}
	warned := message(text, 1, result.Finding{Rule: "crex-odd", Regulation: "95.1.10", Severity: result.Warning, Line: 3, Column: 7, Message: text})
	warned.Centre, warned.Heading = new(7), text
	warned.Waived = []result.Waived{{Finding: padding, Reason: text}}
	unchecked := message("/data/local.bufr", 1)
	unchecked.Status, unchecked.Unchecked = result.Unchecked, []result.Gap{{Reason: "001194 is in no table", Needs: text}}
	return []result.Record{
		run, message("in/a b.bufr", 1), failed, warned, unchecked, &result.Unreadable{File: text, Error: "permission denied"},
		&result.Summary{Passed: 2, Failed: 1, Unchecked: 1, Files: 3, Unreadable: 1, Errors: 1, Warnings: 1, Waived: 1, Centres: []result.CentreCount{
			{Centre: new(7), Rule: "crex-odd", Regulation: "95.1.10", Severity: result.Warning, Messages: 1},
			{Centre: new(98), Rule: padding.Rule, Regulation: "94.1.3", Severity: result.Error, Messages: 1},
		}},
	}
}

func render(format reports.Format, options reports.Options, records ...result.Record) string {
	GinkgoHelper()
	var out bytes.Buffer
	sink, err := reports.New(&out, format, options)
	Expect(err).NotTo(HaveOccurred())
	for _, record := range records {
		if err := sink.Write(record); err != nil {
			Fail(err.Error())
		}
	}
	return out.String()
}

// manyFailures is a run in which a rare fault follows n of a common one.
func manyFailures(n int) []result.Record {
	records, rare := []result.Record{checkRun()}, padding
	for i := range n {
		records = append(records, message("feed", i+1, padding))
	}
	rare.Rule = "bufr-rare"
	return append(records, message("feed", n+1, rare), &result.Summary{Failed: n + 1})
}
