# shellcheck shell=sh
# Finds or installs the tools of the build. Sourced from the repository's root.

maven_version=3.9.16

# Installs Debian packages where that needs no password, and otherwise says what is missing.
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "build: please install the equivalent of these Debian packages: $*" >&2
    exit 3
  fi
  as_root=
  if [ "$(id -u)" != 0 ]; then
    if ! sudo -n true 2>/dev/null; then
      echo "build: please run: sudo apt-get install $*" >&2
      exit 3
    fi
    as_root=sudo
  fi
  echo "build: installing $*" >&2
  $as_root apt-get update -qq >&2
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

# need COMMAND PACKAGE...
need() {
  command -v "$1" >/dev/null && return
  shift
  install_packages "$@"
}

# The workbench tests open windows. On Linux they get a screen of their own.
need_screen() {
  [ "$(uname)" = Linux ] || return 0
  if ! { command -v xvfb-run && command -v xauth && /sbin/ldconfig -p | grep libgtk-3.so && fc-list | grep .; } >/dev/null 2>&1; then
    install_packages xvfb xauth libgtk-3-0 fontconfig fonts-dejavu-core
  fi
  export GDK_BACKEND=x11 NO_AT_BRIDGE=1
  on_screen=yes
}

# Tycho needs Maven 3.9. The installed Maven fetches it, so the user's mirror and proxy settings apply.
need_tools() {
  [ -x "${JAVA_HOME:-}/bin/javac" ] || need javac openjdk-17-jdk
  maven_home=$PWD/.tools/apache-maven-$maven_version
  if [ ! -x "$maven_home/bin/mvn" ]; then
    need mvn maven
    # Outside the repository, because an older Maven cannot read its .mvn folder.
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" "-DoutputDirectory=$scratch") >&2
    mkdir -p .tools
    mv "$scratch/apache-maven-$maven_version" .tools/
    rm -rf "$scratch"
  fi
}

maven() {
  need_tools
  set -- "$maven_home/bin/mvn" --batch-mode --no-transfer-progress "$@"
  if [ -n "${on_screen:-}" ]; then set -- xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' "$@"; fi
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" "$@"
}

# depends_on PATTERN PACKAGE...: those of their dependencies that match.
depends_on() {
  pattern=$1
  shift
  apt-cache depends "$@" 2>/dev/null | awk -v pattern="$pattern" '$1 ~ /Depends:$/ && $2 ~ pattern { print $2 }'
}

# download_kernel METAPACKAGE, into the current folder. Its modules may have packages of their own.
download_kernel() {
  images=$(depends_on '^linux-(image|modules-extra)-[0-9]' "$1")
  [ -n "$images" ] || return 1
  # shellcheck disable=SC2046,SC2086 # These are lists of names.
  apt-get download -qq busybox-static $images $(depends_on '^linux-(binary|modules)-[0-9]' $images)
}

# KernelTest boots the distribution's kernel under QEMU. That is unpacked into .tools, never installed.
need_kernel() {
  # shellcheck source=/dev/null
  case $([ -r /etc/os-release ] && . /etc/os-release && echo "${ID:-} ${ID_LIKE:-} $(uname -m)") in
    *ubuntu*x86_64) kernel=linux-image-generic ;;
    *debian*x86_64) kernel=linux-image-amd64 ;;
    *)
      echo "build: KernelTest will be skipped: it needs Debian or Ubuntu on x86-64" >&2
      return
      ;;
  esac
  need qemu-system-x86_64 qemu-system-x86
  need /sbin/bridge iproute2
  need gcc gcc
  [ -f /usr/include/stdio.h ] || install_packages libc6-dev
  [ ! -d .tools/kernel ] || return 0
  need xz xz-utils
  need zstd zstd
  echo "build: unpacking $kernel into .tools/kernel" >&2
  scratch=$PWD/.tools/kernel.part
  rm -rf "$scratch"
  mkdir -p "$scratch/files" "$scratch/kernel/modules"
  if ! (cd "$scratch" && download_kernel $kernel) 2>/dev/null; then
    # The lists of packages are missing or stale, and installing anything renews them.
    install_packages iproute2
    if ! (cd "$scratch" && download_kernel $kernel) >&2; then
      echo "build: cannot download $kernel and busybox-static; check the sources of apt" >&2
      exit 3
    fi
  fi
  for archive in "$scratch"/*.deb; do dpkg-deb --extract "$archive" "$scratch/files"; done
  cp "$(find "$scratch/files" -type f -name 'vmlinuz*' | head -n 1)" "$scratch/kernel/vmlinuz"
  cp "$(find "$scratch/files" -type f -path '*/bin/busybox')" "$scratch/kernel/"
  find "$scratch/files" -name '*.ko*' \( -path '*/kernel/net/*' -o -name 'veth.*' \) -exec cp {} "$scratch/kernel/modules" \;
  mv "$scratch/kernel" .tools/kernel
  rm -rf "$scratch"
}
