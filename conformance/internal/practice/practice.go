// Package practice holds the rules of `check --practice` for BUFR and CREX: the regulations for reporting traditional
// observations (B/C1 to B/C32), Section 1 and the GTS heading against the data, and plausibility.
package practice

import (
	"slices"
	"strings"

	"github.com/tdcf-suite/tdcf/conformance/internal/rule"
	"github.com/tdcf-suite/tdcf/reference"
)

const (
	warning = rule.Warning
	// generalFeatures stands for the unnumbered list that opens the reporting regulations.
	generalFeatures = "B/C"
)

// byTableB is cited for a value that its element cannot mean.
var byTableB = []string{"94.5.3.2", "95.3.3.3"}

// check is a rule on messages or on reports. It runs where one of its regulations applies, and cites the first that does.
type check[M any] struct {
	rule.Rule
	judge func(M, rule.Reporter)
}

func newCheck[M any](id string, severity rule.Severity, regulations []string, summary string, judge func(M, rule.Reporter)) *check[M] {
	return &check[M]{rule.Rule{ID: id, Regulation: regulations[0], Also: regulations[1:], Severity: severity, Summary: summary, Practice: true}, judge}
}

func cites(regulations string) []string { return strings.Fields(regulations) }

var (
	messageChecks = slices.Concat(section1Checks, headingChecks)
	// nilChecks are all that a NIL report is held to.
	nilChecks    = []*check[*report]{nilReport, stationIdentifier, wigosIdentifier}
	reportChecks = slices.Concat(nilChecks, placeChecks, plausibilityChecks, surfaceChecks, cloudChecks, periodChecks, soundingChecks, climatChecks)
)

// Rules returns every rule of the package.
func Rules() (rules []*rule.Rule) {
	for _, c := range messageChecks {
		rules = append(rules, &c.Rule)
	}
	for _, c := range reportChecks {
		rules = append(rules, &c.Rule)
	}
	return rules
}

// Judge applies the rules to a message whose values were read in step.
func Judge(given *Message, findings *rule.Report) {
	if given.Section1.Category == tablesCategory {
		return
	}
	m := &message{Message: given, part: partOf(given.Sequences)}
	ofAll, ofNil := applying(reportChecks, m, findings), applying(nilChecks, m, findings)
	r := report{message: m}
	for r.subset = 0; r.subset < m.Subsets; r.subset++ {
		r.read()
		checks := ofAll
		if r.isNil() {
			checks = ofNil
		}
		for _, c := range checks {
			c.judge(&r, c.reporter)
		}
		m.noteTimes(&r)
	}
	for _, c := range applying(messageChecks, m, findings) {
		c.judge(m, c.reporter)
	}
}

type applied[M any] struct {
	*check[M]
	reporter rule.Reporter
}

func applying[M any](checks []*check[M], m *message, findings *rule.Report) (list []applied[M]) {
	for _, c := range checks {
		if m.isUnder(c.Regulation) {
			list = append(list, applied[M]{c, findings.Of(&c.Rule)})
		} else if i := slices.IndexFunc(c.Also, m.isUnder); i >= 0 {
			list = append(list, applied[M]{c, findings.Of(&c.Rule).Citing(c.Also[i])})
		}
	}
	return list
}

// isUnder reports whether a regulation applies to the message.
func (m *message) isUnder(regulation string) bool {
	isCREX := m.Format == reference.CREX
	switch part, clause, _ := strings.Cut(regulation, "."); {
	case part == "94" || clause == "1.1" && m.part.is(part): // in each part, 1.1 is on Section 1 of BUFR and 1.2 on that of CREX
		return !isCREX
	case part == "95" || clause == "1.2" && m.part.is(part):
		return isCREX
	default:
		return m.part.is(part) || m.part != nil && part == generalFeatures
	}
}
