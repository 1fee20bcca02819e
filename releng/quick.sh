# shellcheck shell=sh
# Compiles and runs plain tests without Maven, which only gathers what seldom changes. Sourced from the repository's root.

quick_cache=.tools/quick
java_bin=${JAVA_HOME:+$JAVA_HOME/bin/}

# The bundles that work without a workbench, each with a test bundle.
plain_bundles='dsl engine io importing devices replay core diagram dsl.ide cli'

is_plain() {
  for plain in $plain_bundles; do
    [ "$plain" != "$1" ] || return 0
  done
  return 1
}

# The bundles that the working tree changes or, if it is clean, that the last commit did.
changed_bundles() {
  files=$(git diff --name-only --no-renames HEAD && git ls-files --others --exclude-standard) || return
  [ -n "$files" ] || files=$(git show --name-only --no-renames --format= -m --first-parent HEAD) || return
  # The model has no tests of its own, and the test support serves four bundles.
  echo "$files" | sed -n 's|^bundles/org\.ttestudio\.\([^/]*\)/.*|\1|p; s|^tests/org\.ttestudio\.\([^/]*\)\.tests/.*|\1|p' |
    sed 's/^model$/dsl/; s/^support$/importing devices replay cli/' | tr ' ' '\n' | sort -u
}

# A checksum of all that the libraries and the generated sources depend on.
cache_key() {
  {
    cat releng/quick.sh pom.xml releng/org.ttestudio.target/*.target bundles/org.ttestudio.dsl/pom.xml \
      bundles/org.ttestudio.dsl/src/org/ttestudio/dsl/*.xtext bundles/org.ttestudio.dsl/src/org/ttestudio/dsl/*.mwe2 \
      bundles/org.ttestudio.model/*.xml bundles/org.ttestudio.model/model/*
    # The libraries that the bundles ask for.
    sed 's/org\.ttestudio[^,]*//; s/^[A-Za-z-]*://; s/[ ,]//g' bundles/*/META-INF/MANIFEST.MF | sort -u
  } | cksum
}

# Keeps the libraries, the compiled model and the grammar's generated sources. They are copies, which no other build changes.
fill_cache() {
  key=$(cache_key)
  [ "$(cat $quick_cache/key 2>/dev/null)" != "$key" ] || return 0
  echo "build: gathering the libraries and generating the sources, which later runs are spared" >&2
  rm -rf $quick_cache
  package tests/org.ttestudio.support.tests org.eclipse.tycho:target-platform-configuration:mirror-target-platform
  mkdir -p $quick_cache/lib $quick_cache/src-gen
  cp tests/org.ttestudio.support.tests/target/target-platform-repository/plugins/*.jar $quick_cache/lib
  rm -f $quick_cache/lib/org.ttestudio.*
  cp bundles/org.ttestudio.model/target/org.ttestudio.model-*.jar $quick_cache/lib
  cp -R bundles/org.ttestudio.dsl/src-gen/. bundles/org.ttestudio.dsl.ide/src-gen/. $quick_cache/src-gen
  echo "$key" >$quick_cache/key
}

# test_classes BUNDLE: its tests, less those that need a kernel or the packed distribution.
test_classes() {
  find "tests/org.ttestudio.$1.tests/src" -name '*Test.java' | sort | while read -r file; do
    class=$(echo "${file#*/src/}" | sed 's/\.java$//' | tr / .)
    if grep -Eq 'new (Guest|Distribution)\(' "$file"; then
      echo "build: leaving out ${class##*.}, which needs a kernel or the distribution" >&2
    else
      echo "$class"
    fi
  done
}

# run_tests BUNDLE...: compiles everything anew into an empty folder, so that no class can be stale.
run_tests() {
  classes=$(mktemp -d)
  trap 'rm -rf "$classes"' EXIT
  trap 'exit 130' INT TERM
  sources="$quick_cache/src-gen tests/org.ttestudio.support.tests/src"
  for bundle in $plain_bundles; do sources="$sources bundles/org.ttestudio.$bundle/src"; done
  for bundle; do sources="$sources tests/org.ttestudio.$bundle.tests/src"; done
  # shellcheck disable=SC2086 # A list of folders.
  find $sources -name '*.java' >"$classes/sources"
  "${java_bin}javac" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC --release 17 -g -proc:none -nowarn -encoding UTF-8 \
    -d "$classes" -cp "$quick_cache/lib/*" "@$classes/sources"
  failed=
  for bundle; do
    echo "Testing $bundle"
    # shellcheck disable=SC2046 # A list of classes. The source folders hold the resources.
    "${java_bin}java" -ea -XX:+UseSerialGC "-Dtte.root=$PWD" -cp "$classes:$(echo "$sources" | tr ' ' :):$quick_cache/lib/*" \
      org.junit.runner.JUnitCore $(test_classes "$bundle") || failed="$failed $bundle"
  done
  echo "Left to './build test': the workbench, the kernel, the distribution, ArchitectureTest and the checks"
  if [ -n "$failed" ]; then
    echo "build: tests failed in:$failed" >&2
    exit 1
  fi
}

# quick [BUNDLE]
quick() {
  if [ $# -gt 1 ]; then
    usage >&2
    exit 2
  elif [ $# -eq 1 ] && ! is_plain "$1"; then
    echo "build: '$1' is no bundle with plain tests; those are: $plain_bundles" >&2
    exit 2
  elif [ $# -eq 0 ]; then
    if ! changed=$(changed_bundles 2>/dev/null); then
      echo "build: git cannot tell what has changed; name one of: $plain_bundles" >&2
      exit 2
    fi
    for bundle in $changed; do
      if is_plain "$bundle"; then
        set -- "$@" "$bundle"
      else
        echo "build: leaving out $bundle, which only './build test' covers" >&2
      fi
    done
    if [ $# -eq 0 ]; then
      echo "No bundle with plain tests has changed; name one of: $plain_bundles"
      return
    fi
  fi
  need_tools
  for bundle; do
    case $bundle in
      devices) need yanglint libyang2-tools ;;
      diagram) need "${CHROMIUM:-chromium}" chromium ;;
      importing | core | cli) need python3 python3 ;;
    esac
  done
  fill_cache
  run_tests "$@"
}
