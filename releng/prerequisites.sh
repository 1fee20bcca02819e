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
