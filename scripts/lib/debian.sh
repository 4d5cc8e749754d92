# shellcheck shell=bash
# Packages of any Debian suite, from this machine's mirror, with nothing installed into the system.

DEBIAN_KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# debian_source SUITE: prints its line for a sources.list.
debian_source() {
    local mirror
    # shellcheck disable=SC2016  # apt expands it
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' |
        grep -E '/debian(\.list)?/$' | sed -n 1p)
    echo "deb [signed-by=$DEBIAN_KEYRING] $mirror $1 main"
}

# unpack_debian SUITE FOLDER PACKAGE...: unpacks them and all that they need into FOLDER/root.
unpack_debian() {
    local suite=$1 home=$2 deb
    shift 2
    rm -rf "$home"
    mkdir -p "$home"/{lists/partial,cache/archives/partial,empty,root}
    touch "$home/status"
    debian_source "$suite" >"$home/sources.list"
    local apt=(apt-get -qq
        -o "Dir::Etc::sourcelist=$home/sources.list" -o "Dir::Etc::sourceparts=$home/empty"
        -o "Dir::State::lists=$home/lists" -o "Dir::State::status=$home/status"
        -o "Dir::Cache=$home/cache" -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update
    "${apt[@]}" -y --download-only --no-install-recommends install "$@"
    for deb in "$home"/cache/archives/*.deb; do dpkg -x "$deb" "$home/root"; done
    rm -r "$home"/{lists,cache}
}
