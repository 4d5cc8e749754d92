# shellcheck shell=bash
# Emulated machines: QEMU, the guests' images and their Python packages. Source it after setup.sh.
source "$ROOT/scripts/lib/debian.sh"

# QEMU's Pi has had an SPI controller since 9.1, and Debian 12 has 7.2.
QEMU=$TOOLS/qemu-trixie

_unpack_qemu() {
    [ ! -e "$QEMU/ready" ] || return 0
    say "Unpacking Debian 13's QEMU into $QEMU"
    unpack_debian trixie "$QEMU" qemu-system-arm qemu-system-x86 qemu-user >&2
    local program libs
    libs=$QEMU/root/usr/lib/$(uname -m)-linux-gnu
    for program in qemu-system-{aarch64,x86_64}; do
        printf '#!/usr/bin/env bash\nQEMU_MODULE_DIR=%q exec %q --library-path %q %q -L %q -L %q "$@"\n' \
            "$libs/qemu" "$(echo "$libs"/ld-linux-*.so.?)" "$libs" "$QEMU/root/usr/bin/$program" \
            "$QEMU/root/usr/share/"{qemu,seabios} >"$QEMU/$program"
        chmod +x "$QEMU/$program"
    done
    touch "$QEMU/ready"
}

# Runs a command as root of new user, mount and process namespaces, with 65,536 users.
_in_namespaces() {
    local others=(--mount --pid --fork --kill-child --mount-proc) child
    if [ "$(id -u)" != 0 ]; then
        need_programs newuidmap:uidmap
        unshare --map-auto --map-root-user "${others[@]}" "$@"
        return
    fi
    # Root has no range in /etc/subuid, and maps the users itself.
    # shellcheck disable=SC2016
    unshare --user sh -c 'until grep -q . /proc/self/gid_map; do sleep 0.1; done; exec "$@"' - \
        unshare "${others[@]}" "$@" &
    child=$!
    while [ "/proc/$child/ns/user" -ef /proc/self/ns/user ]; do sleep 0.1; done
    echo "0 0 65536" >"/proc/$child/uid_map"
    echo "0 0 65536" >"/proc/$child/gid_map"
    wait $child
}

_build_root() {
    local board=$1 suite=$2 stamp
    stamp=$(cat scripts/emulation/{build-root,guest/*} | sha256sum)
    [ "$(cat "$GUEST/root.stamp" 2>/dev/null)" != "$stamp" ] || return 0
    need_programs mmdebstrap apt-ftparchive:apt-utils
    say "Building the $board guest with Debian $suite. Its log is $GUEST/build.log"
    rm -f "$GUEST"/root.*
    PATH=$PATH:/usr/sbin _in_namespaces scripts/emulation/build-root "$board" "$suite" "$GUEST" \
        "$QEMU/root/usr/bin/qemu-aarch64" >"$GUEST/build.log" 2>&1 ||
        die "$(tail -n 20 "$GUEST/build.log")"
    echo "$stamp" >"$GUEST/root.stamp"
}

_download_wheels() {
    local board=$1 suite=$2 stamp python=3.13 machine=aarch64 minor platforms=()
    stamp=$(cat pyproject.toml locks/demo.txt "${BASH_SOURCE[0]}" | sha256sum)
    [ "$(cat "$GUEST/wheels.stamp" 2>/dev/null)" != "$stamp" ] || return 0
    say "Downloading the $board guest's Python packages"
    [ "$suite" != bookworm ] || python=3.11
    [ "$board" = pi ] || machine=x86_64
    for minor in {17..36}; do platforms+=("--platform=manylinux_2_${minor}_$machine"); done
    rm -rf "$GUEST"/wheels*
    # Those named here build the bridge and rpi-ws281x, and pipx fetches a pip of its own.
    printf '%s\n' hatchling setuptools wheel pip |
        uv pip compile --quiet pyproject.toml - --constraints locks/demo.txt \
            --python "$ENVS/demo" --python-version $python \
            --python-platform "$machine-manylinux_2_36" >"$GUEST/wheels.txt"
    local download=(uv tool run --quiet --python "$ENVS/demo" pip download -qq --no-deps
        --dest "$GUEST/wheels")
    "${download[@]}" --only-binary :all: --python-version $python "${platforms[@]}" \
        "--platform=manylinux2014_$machine" --requirement "$GUEST/wheels.txt"
    [ "$board" != pi ] || "${download[@]}" --no-binary rpi-ws281x rpi-ws281x
    echo "$stamp" >"$GUEST/wheels.stamp"
}

# need_guest pi|pc bookworm|trixie: sets GUEST to its folder, and puts QEMU on PATH.
need_guest() {
    need_env demo
    need_programs mke2fs:e2fsprogs mcopy:mtools sfdisk:fdisk git
    [ "$1" != pi ] || need_programs fdtput:device-tree-compiler
    exclusively "$QEMU.lock" _unpack_qemu
    GUEST=$TOOLS/guest-$1-$2
    mkdir -p "$GUEST"
    exclusively "$GUEST.lock" _build_root "$@"
    exclusively "$GUEST.lock" _download_wheels "$@"
    export GUEST PATH=$QEMU:$PATH:/usr/sbin
}
