#!/bin/bash
# Builds dist/: a static archive for each of TARGETS, a Debian package for each Linux one, and SHA256SUMS.
# It needs GNU tar, zip and dpkg-deb. The same commit and Go give the same files.
set -euo pipefail
cd "$(dirname "$0")/.."
umask 022
export CGO_ENABLED=0 TZ=UTC LC_ALL=C

go=${GO:-go}
read -ra targets <<<"${TARGETS:-linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64}"
version=${VERSION:-$(git describe --tags --match 'v[0-9]*' --dirty 2>/dev/null || echo "v0.0.0+$(git describe --always --dirty 2>/dev/null || echo source)")}
number=${version#v}
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
export SOURCE_DATE_EPOCH

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/dist"

build() { "$go" build -trimpath -ldflags "-s -w -X main.release=$version" -o "$1" ./cmd/validate; }
settle_times() { find "$1" -exec touch -d "@$SOURCE_DATE_EPOCH" {} +; }

# What every archive holds beside the program.
common=$work/common
mkdir -p "$common"/{completions,schemas}
build "$work/validate"
"$work/validate" manual -o "$common/validate.1"
for shell in bash zsh fish powershell; do
	"$work/validate" completion $shell >"$common/completions/validate.$shell"
done
cp -R README.md LICENSE NOTICE docs examples "$common"
cp internal/schema/*.schema.json "$common/schemas"

# licences writes the terms of Go and of each module that is linked in for $GOOS.
licences() {
	{
		echo "Go $("$go" env GOROOT)"
		"$go" list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/validate | sort -u
	} | while read -r module folder; do
		printf '\n==== %s\n\n' "$module"
		find "$folder/" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) -print0 | sort -z | xargs -0r cat
	done
}

# debian FOLDER ARCH packs what an archive holds. A "~" sorts a pre-release before its release.
debian() {
	local root=$work/deb-$2 share=$work/deb-$2/usr/share deb_version=${number/-rc/\~rc}
	deb_version=${deb_version//-/+}
	install -D "$1/validate" "$root/usr/bin/validate"
	install -Dm644 "$1/completions/validate.bash" "$share/bash-completion/completions/validate"
	install -Dm644 "$1/completions/validate.zsh" "$share/zsh/vendor-completions/_validate"
	install -Dm644 "$1/completions/validate.fish" "$share/fish/vendor_completions.d/validate.fish"
	mkdir -p "$share/man/man1" "$share/doc/tdcf" "$root/DEBIAN"
	gzip -9n <"$1/validate.1" >"$share/man/man1/validate.1.gz"
	cp -R "$1"/{README.md,docs,examples,schemas} "$share/doc/tdcf"
	cat "$1"/{NOTICE,LICENSE,THIRD-PARTY-LICENSES} >"$share/doc/tdcf/copyright"
	(cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum) >"$root/DEBIAN/md5sums"
	cat >"$root/DEBIAN/control" <<-END
		Package: tdcf
		Version: $deb_version
		Architecture: $2
		Maintainer: The tdcf project
		Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
		Section: science
		Priority: optional
		Homepage: https://github.com/tdcf-suite/tdcf
		Description: conformance suite for WMO's GRIB2, BUFR and CREX
		 The validate command checks messages, codecs and proposed templates
		 against the regulations of the Manual on Codes.
	END
	settle_times "$root"
	dpkg-deb --root-owner-group --build "$root" "$work/dist/tdcf_${deb_version}_$2.deb" >/dev/null
}

for target in "${targets[@]}"; do
	export GOOS=${target%/*} GOARCH=${target#*/}
	name=tdcf-$number-$GOOS-$GOARCH
	cp -R "$common" "$work/$name"
	build "$work/$name/validate$("$go" env GOEXE)"
	licences >"$work/$name/THIRD-PARTY-LICENSES"
	settle_times "$work/$name"
	if [ "$GOOS" = windows ]; then
		(cd "$work" && find "$name" | sort | zip -qX "dist/$name.zip" -@)
	else
		tar -C "$work" --sort=name --owner=0 --group=0 --numeric-owner -c "$name" | gzip -9n >"$work/dist/$name.tar.gz"
	fi
	if [ "$GOOS" = linux ]; then
		debian "$work/$name" "$GOARCH"
	fi
done

(cd "$work/dist" && sha256sum -- * >../SHA256SUMS && mv ../SHA256SUMS .)
rm -rf dist
mv "$work/dist" dist
ls dist
