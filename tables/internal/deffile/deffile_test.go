package deffile

import (
	"testing"
	"testing/fstest"
)

func FuzzRead(f *testing.F) {
	f.Add(`unsigned[1] n : dump; codetable[1] c ('4.5.table', masterDir); l list(n) { signed[4] v; } alias a = n;`)
	f.Add(`include "t.def"`)
	f.Add(`concept c { "x" = { a = 1; } } if (a) { meta m x(a); } else { } ieeefloat r; unsigned[2] list[n];`)
	f.Fuzz(func(t *testing.T, text string) {
		keys, _ := Read("t.def", fstest.MapFS{"t.def": {Data: []byte(text)}})
		for _, key := range keys {
			if (key.Octets > 0) == (len(key.Members) > 0) {
				t.Errorf("%+v must have either octets or members", key)
			}
		}
	})
}
