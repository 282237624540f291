# Starts the JVM on "$jar" with the arguments of the launcher that reads this file.
# shellcheck shell=sh disable=SC2154

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
classes=${jar%.jar}.jsa

if ! command -v "$java" >/dev/null; then
  echo "lz78: $java was not found; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# A closed standard stream would become the next file that is opened. Its stand-in is open the wrong
# way round, so that using it fails.
true 9>&2 || exec 2>/dev/null
{ true 9>&1; } 2>/dev/null || exec 1</dev/null
closed=false
{ true 9<&0; } 2>/dev/null || { closed=true && exec 0>/dev/null; }

# The JVM decodes file names by the locale. That is ASCII under cron, and also where one of the
# locales that the environment names is not installed, of which "locale" then complains.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | *ASCII | 646 | '' | *' '*)
    installed=$(LC_ALL=C locale -a 2>/dev/null | grep -Ei '^(C|en_US)\.utf-?8$' | head -n 1)
    export LC_ALL="${installed:-C.UTF-8}"
    ;;
esac

# The JVM's warnings would go to stdout, where the data is.
options='-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:-UsePerfData -XX:MaxRAMPercentage=75'

# Most runs are short, and the compiler takes a core from them. Our loops wait for memory, and gain
# nothing from deep inlining or unrolling.
options="$options -XX:MaxRecursiveInlineLevel=0 -XX:FreqInlineSize=120"
options="$options -XX:LoopOptsCount=8 -XX:LoopUnrollLimit=0"

# The heap is a few large arrays, which a small young generation and a plain collector suit best.
# The JVM refuses two collectors, and a file of options may name one too.
case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+Use*GC* | *+AggressiveHeap* | *-Xmn* | *' @'* | *-XX:Flags=* | *-XX:VMOptionsFile=*) ;;
  *) options="$options -XX:+UseSerialGC -Xmn16m -XX:PretenureSizeThreshold=60k" ;;
esac

if grep -qs '\[always\]\|\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
  options="$options -XX:+UseTransparentHugePages"
fi

# Runs the command, and prints the classes that it loads. Their numbers hold for one run only.
# shellcheck disable=SC2086 # The options are a list of words.
classes_of() {
  "$java" $options -XX:DumpLoadedClassList="$scratch/loaded" -jar "$jar" "$@" >&2 &&
    sed 's/ id: .*//' "$scratch/loaded"
}

# An archive of the classes that some typical runs load shortens every later start. It is optional.
# shellcheck disable=SC2086,SC3013 # Every sh in use has -nt.
if [ ! "$classes" -nt "$jar" ] && [ -w "${jar%/*}" ]; then
  scratch=$classes.$$
  for signal in HUP INT QUIT TERM; do
    # shellcheck disable=SC2064 # The signal's name is meant to be put in now.
    trap "rm -rf \"\$scratch\"; trap - $signal; kill -s $signal $$" $signal
  done
  mkdir -p "$scratch"
  {
    printf 'A -> "ab"\nB -> A A A\n' >"$scratch/small.grammar" &&
      classes_of transcode "$scratch/small.grammar" &&
      gzip <"$jar" >"$scratch/text.gz" &&
      classes_of transcode "$scratch/text.gz" &&
      head -c 30000 "$jar" >"$scratch/head" &&
      classes_of compress --engine index "$scratch/head" &&
      classes_of -d "$scratch/text.lz78" &&
      classes_of -f "$scratch/small.grammar" || :
  } </dev/null 2>/dev/null >"$scratch/all"
  # Java 17 can crash on a lambda that is listed twice.
  awk '!seen[$0]++' "$scratch/all" >"$scratch/list" 2>/dev/null || :
  "$java" $options -Xshare:dump -XX:SharedClassListFile="$scratch/list" \
    -XX:ErrorFile="$scratch/crash" \
    -XX:SharedArchiveFile="$scratch/archive" -cp "$jar" </dev/null >/dev/null 2>&1 || :
  touch "$scratch/archive" && mv -f "$scratch/archive" "$classes"
  rm -rf "$scratch"
  trap - HUP INT QUIT TERM
fi

# A JVM that is given an archive which it cannot use would do without its own too.
# shellcheck disable=SC2086
set -- ${JAVA_OPTS:-} -jar "$jar" "$@"
[ ! -s "$classes" ] || set -- -XX:SharedArchiveFile="$classes" "$@"

[ ! -t 1 ] && stdout=false || stdout=true
[ ! -t 2 ] && stderr=false || stderr=true

# shellcheck disable=SC2086
exec "$java" $options -Dlz78.stdin.closed=$closed \
  -Dlz78.stdout.tty=$stdout -Dlz78.stderr.tty=$stderr "$@"
