package reports

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/internal/printable"
)

func joinPresent(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// prefixed is empty where text is.
func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

// numbered is empty where n is 0.
func numbered(prefix string, n int) string {
	if n == 0 {
		return ""
	}
	return prefix + strconv.Itoa(n)
}

// counted is empty where n is 0.
func counted(n int, noun string) string {
	if n == 0 {
		return ""
	}
	return printable.Count(n, noun)
}

// summaryLine is the sentence that closes a run.
func (k kind) summaryLine(s *result.Summary) string {
	subject := joinPresent(" in ", printable.Count(s.Passed+s.Failed+s.Unchecked, k.noun), counted(s.Files, "file"))
	line := fmt.Sprintf("%s: %d %s, %d %s, %d %s", subject, s.Passed, k.passed, s.Failed, k.failed, s.Unchecked, k.unchecked)
	findings := joinPresent(", ", counted(s.Errors, "error"), counted(s.Warnings, "warning"), counted(s.Notes, "note"))
	return joinPresent("; ", line, findings, counted(s.Waived, "waived finding"), counted(s.Mended, "mended baseline finding"),
		counted(s.NilBulletins, "NIL bulletin"), counted(s.Unreadable, "unreadable path"), prefixed("INCOMPLETE: ", strings.Join(s.Incomplete, "; ")))
}

func centreName(centre *int) string {
	if centre == nil {
		return "none"
	}
	return strconv.Itoa(*centre)
}
