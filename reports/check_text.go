package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/internal/printable"
)

const (
	wordingsShown = 5   // of one rule in one file
	filesShown    = 50  // in which the errors of one rule are spelt out
	filesShownFor = 10  // the same for anything less than an error
	numbersShown  = 5   // messages or files named in a count of repeats
	centreRows    = 100 // of the closing table
)

// checkText shows each fault as soon as it is found, and counts its repeats: at the end of each file, and at the end
// of the run for a rule that has been shown in many files. It holds a few strings for each rule.
type checkText struct {
	*printer
	file   string
	topics map[topicKey]*topic
	all    []*topic // in the order of first sight
	here   []*topic // those met in this file
}

type topicKey struct{ label, rule string }

// topic is one rule at one severity, or all that is unchecked.
type topic struct {
	topicKey
	files    int      // in which it has been met
	wordings []string // shown in this file
	inFile   repeats  // by message
	inRun    repeats  // by file
	present  bool     // in here
}

// repeats counts what was not shown, and names the first few places.
type repeats struct {
	times, places int
	last          int
	first         []string
}

func (r *repeats) add(times, place int, name func() string) {
	if r.times == 0 || place != r.last {
		r.places, r.last = r.places+1, place
		if len(r.first) < numbersShown {
			r.first = append(r.first, name())
		}
	}
	r.times += times
}

func (r *repeats) describe(noun string) string {
	places := strings.Join(r.first, ", ")
	switch {
	case r.places == 1:
		places = noun + " " + places
	case r.places == len(r.first):
		places = noun + "s " + places
	default:
		places = fmt.Sprintf("%d %ss: %s, ...", r.places, noun, places)
	}
	return printable.Count(r.times, "more time") + ", in " + places
}

func newCheckText(p *printer) textBody { return &checkText{printer: p, topics: map[topicKey]*topic{}} }

func (t *checkText) result(record result.Record) {
	m := record.(*result.Message)
	if m.File != t.file {
		t.endFile()
		t.file = m.File
	}
	for _, finding := range m.Findings {
		if t.shows(m, topicKey{string(finding.Severity), finding.Rule}, finding.Message, max(finding.Count, 1)) {
			t.remark(m, findingRemark(m.File, finding))
		}
	}
	for _, gap := range m.Unchecked {
		if t.shows(m, topicKey{label: string(result.Unchecked)}, gap.Reason, 1) {
			t.remark(m, remark{Text: gap.Reason})
			if gap.Needs != "" {
				t.line("    needs %s", gap.Needs)
			}
		}
	}
	for _, rule := range m.Mended {
		if t.shows(m, topicKey{string(result.Note), "mended since the baseline"}, rule, 1) {
			t.remark(m, remark{Severity: result.Note, Text: mendedText(rule)})
		}
	}
	if !t.verbose {
		return
	}
	for _, waived := range m.Waived {
		excused := findingRemark(m.File, waived.Finding)
		excused.Waived = waived.Reason
		t.remark(m, excused)
	}
	if m.Status == result.Pass {
		t.line("%s: message %d: %s", styled{bold, m.File}, m.Message, styled{green, "pass"})
	}
}

func (t *checkText) remark(m *result.Message, r remark) {
	where := m.File + numbered(":", r.Line) + numbered(":", r.Column) + ":" + numbered(" message ", m.Message)
	if m.Message > 0 {
		where += ":"
	}
	t.line("%s %s %s", styled{bold, where}, styled{styleOf(r.label()), r.label() + ":"}, r.Text)
	for _, detail := range []string{joinPresent(", ", prefixed("at ", r.Place), prefixed("bulletin ", m.Heading)), r.source(), r.Waived} {
		if detail != "" {
			t.line("    %s", styled{faint, detail})
		}
	}
}

// shows reports whether something is to be spelt out, and counts it where it is not.
func (t *checkText) shows(m *result.Message, key topicKey, wording string, times int) bool {
	if t.verbose {
		return true
	}
	about := t.topics[key]
	if about == nil {
		about = &topic{topicKey: key}
		t.topics[key], t.all = about, append(t.all, about)
	}
	if !about.present {
		about.present, about.files, t.here = true, about.files+1, append(t.here, about)
	}
	switch {
	case about.files > filesShown || about.files > filesShownFor && key.label != string(result.Error):
		about.inRun.add(times, about.files, func() string { return m.File })
	case len(about.wordings) == wordingsShown || slices.Contains(about.wordings, wording):
		about.inFile.add(times, m.Message, func() string { return strconv.Itoa(m.Message) })
	default:
		about.wordings = append(about.wordings, wording)
		return true
	}
	return false
}

func (t *checkText) endFile() {
	for _, about := range t.here {
		if about.inFile.times > 0 {
			t.line("%s %s %s", styled{bold, t.file + ":"}, styled{styleOf(about.label), about.label + ":"},
				joinPresent(" ", about.rule, about.inFile.describe("message")))
		}
		about.present, about.wordings, about.inFile = false, nil, repeats{}
	}
	t.here = t.here[:0]
}

func (t *checkText) end(summary *result.Summary) {
	t.endFile()
	for _, about := range t.all {
		if about.inRun.times > 0 {
			t.line("%s %s (--verbose shows all)", styled{styleOf(about.label), about.label + ":"}, joinPresent(" ", about.rule, about.inRun.describe("file")))
		}
	}
	if len(summary.Centres) == 0 {
		return
	}
	rows := summary.Centres
	if !t.verbose {
		rows = weightiest(rows, centreRows)
	}
	t.table(centreTable(rows))
	if left := len(summary.Centres) - len(rows); left > 0 {
		t.line("and %s (--verbose shows all)", printable.Count(left, "lesser row"))
	}
}

// weightiest keeps the n rows of the highest severity and the most messages, in their order.
func weightiest(rows []result.CentreCount, n int) []result.CentreCount {
	if len(rows) <= n {
		return rows
	}
	rank := func(i int) int {
		return slices.Index([]result.Severity{result.Error, result.Warning, result.Note}, rows[i].Severity)
	}
	order := make([]int, len(rows))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Or(rank(a)-rank(b), rows[b].Messages-rows[a].Messages) })
	slices.Sort(order[:n])
	kept := make([]result.CentreCount, n)
	for i := range kept {
		kept[i] = rows[order[i]]
	}
	return kept
}

func centreTable(rows []result.CentreCount) [][]string {
	table := [][]string{{"centre", "rule", "regulation", "severity", "messages"}}
	for _, row := range rows {
		table = append(table, []string{centreName(row.Centre), row.Rule, row.Regulation, string(row.Severity), strconv.Itoa(row.Messages)})
	}
	return table
}
