package tablec

import "strings"

// LastFlagMeant reports whether a flag table's row for its last bit gives it a meaning, as a few do, and a sender may
// follow them. Old versions list it as "missing value".
func LastFlagMeant(meaning string, listed bool) bool {
	return listed && !strings.EqualFold(meaning, "missing value")
}
