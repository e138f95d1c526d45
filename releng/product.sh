# Shared by the scripts that need the built product. Set $root first.
# shellcheck shell=sh

case $(uname) in
  Darwin) product=$root/product/target/products/beadwork/macosx/cocoa/aarch64/beadwork.app/Contents/Eclipse ;;
  *) product=$root/product/target/products/beadwork/linux/gtk/x86_64/beadwork ;;
esac
stamp=$root/product/target/sources.cksum

# Changes whenever a file that goes into the product is changed, added or removed.
sources_checksum() {
  (cd "$root" && find pom.xml .mvn releng/beadwork.target releng/compiler.properties bundles features maven product examples docs tests/org.beadwork.harness/src/main \
    \( -name target -o -name src_test -o -name '.polyglot*' -o -name '.tycho*' -o -name pom.tycho \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

is_built() {
  [ -x "$product/bin/beadwork" ] && [ "$(cat "$stamp" 2> /dev/null)" = "$(sources_checksum)" ]
}

# Gives later builds a virtual screen, where there is one to be had, so that the window tests disturb nobody.
use_virtual_screen() {
  if command -v xvfb-run > /dev/null; then
    export XVFBARGS='-screen 0 1920x1080x24 -nolisten tcp' GDK_BACKEND=x11
    screen=with_xvfb
  fi
}

with_xvfb() {
  xvfb-run -a -s "$XVFBARGS" "$@"
}

# Runs Maven with the given arguments, and notes which sources the product was made from.
build() {
  before=$(sources_checksum)
  started=$(mktemp)
  status=0
  (cd "$root" && ${screen-} ./mvnw -B "$@" < /dev/null) || status=1
  # A build of only some modules leaves the product as it was.
  if [ $status = 0 ] && [ -n "$(find "$product/plugins" -prune -newer "$started" 2> /dev/null)" ]; then
    echo "$before" > "$stamp"
  fi
  rm -f "$started"
  return $status
}

# Runs a class of tests/org.beadwork.harness against the product's jars.
harness() {
  ensure_built
  class=org.beadwork.harness.$1
  shift
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseParallelGC -Xms2g -Xmn64m -XX:+AlwaysTenure "-Dbeadwork.root=$root" \
    "-Dbeadwork.home=$product" \
    -cp "$root/tests/org.beadwork.harness/target/classes:$product/plugins/*" "$class" "$@"
}

ensure_built() {
  is_built && return
  (
    # Two commands that start at once must not both build.
    if command -v flock > /dev/null; then flock 9; fi
    is_built && exit
    echo "Building Beadwork; the first time takes a few minutes."
    build -q -Dquick -Dmaven.test.skip=true clean package || {
      echo "error: the build failed; it needs a JDK 17 and Maven, and the first time a network"
      exit 1
    }
  ) 9< "$root/pom.xml" >&2
}
