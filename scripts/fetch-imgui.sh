#!/usr/bin/env bash
# Downloads Debian 13's source package of Dear ImGui into the folder $1, from the mirror that apt
# already uses. It needs no root and leaves the system's apt configuration alone.
set -euo pipefail

# shellcheck disable=SC2016 # apt expands the field.
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -m1 '/debian/$')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$1" "$work"/{parts,lists/partial,cache}
echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$work/sources.list"

options=(-qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
apt-get "${options[@]}" update
(cd "$work" && apt-get "${options[@]}" source --download-only imgui)
mv "$work"/imgui_*.orig.tar.xz "$1"
