# shellcheck shell=sh disable=SC2154
# What the scripts of a checkout and of a release share. Each sets root, jar and cache before it calls launch.

say() { printf '%s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "landledger needs a JDK 17 or later. Put its java on the PATH, or set JAVA_HOME."

# Java reads file names as ASCII under the C locale, and could then not open a folder such as Côte-d'Ivoire.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

require_jdk() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || fail "landledger needs a JDK 17 or later, and $java is older. Set JAVA_HOME."
}

# Class-data sharing halves the start. One small calculation shows the JVM which classes to keep.
# Before JDK 21, a method that waits to be compiled as the archive is written is never compiled from it (JDK-8306460).
# With -Xbatch none is left waiting.
record_class_data() {
  draft=$archive.$$
  "$java" -XX:+UseSerialGC -Xbatch -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$draft" -jar "$jar" \
    calc "$root/examples/synthetic-country" --out "$draft.out" </dev/null >/dev/null 2>&1 || :
  rm -rf "$draft.out"
  # An empty archive, which the JVM ignores, stops a JVM that cannot record from trying at every start.
  touch "$draft"
  mv -f "$draft" "$archive"
}

# Draws, tables past national scale and millions of transitions each keep a few loops busy for many seconds.
runs_long() {
  for argument; do
    case $argument in --draws* | verify) return 0 ;; -*) continue ;; esac
    [ -d "$argument" ] || continue
    large=$(cd "$argument" && find ./* -prune \( -size +400000000c -o -iname 'transitions.*' -size +20000000c \))
    [ -z "$large" ] || return 0
  done 2>/dev/null
  return 1
}

# The optimising compiler needs some 5 s of a processor. With few of them, only a long run wins that back.
compiler_option() {
  if [ "$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 4)" -lt 4 ] && ! runs_long "$@"; then
    echo -XX:TieredStopAtLevel=1
  fi
}

launch() {
  compiler=$(compiler_option "$@")
  archive=$cache/command-$(printf '%s' "$java $root" | cksum | cut -d ' ' -f 1).jsa
  if [ -z "$(find "$archive" -newer "$jar" 2>/dev/null)" ]; then
    require_jdk
    if mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then record_class_data; fi
  fi
  if [ -s "$archive" ]; then
    set -- -XX:SharedArchiveFile="$archive" -jar "$jar" "$@"
  else
    set -- -jar "$jar" "$@"
  fi
  # Large pages make bulk tables quicker to read. The JVM has the option on Linux alone, and warns if they are off.
  if grep -qsE '\[(always|madvise)]' /sys/kernel/mm/transparent_hugepage/enabled; then
    pages=-XX:+UseTransparentHugePages
  else
    pages=
  fi
  # shellcheck disable=SC2086 # The variables hold no option, or several.
  exec "$java" -XX:+UseSerialGC -Xmn128m -XX:-UsePerfData -Xshare:auto -Xlog:disable $pages $compiler \
    -Dlandledger.root="$root" -Dlandledger.cache="$cache" ${LANDLEDGER_JAVA_OPTS:-} "$@"
}
