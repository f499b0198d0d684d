package main

import "runtime/debug"

// release is set by the linker in a released build.
var release string

// version names the build: the release, else the module's version as the Go tool recorded it.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
