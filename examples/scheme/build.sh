#!/bin/sh
# build.sh BEADWORK_HOME: makes target/pairs.jar, against the installed product's API jar alone.
set -eu
home=$(cd "${1:?give the folder that Beadwork is installed in; 'beadwork --home' prints it}" && pwd)
cd "$(dirname "$0")"
for api in "$home"/plugins/org.beadwork.beading_*.jar; do :; done
rm -rf target
javac --release 17 -cp "$api" -d target/classes src/example/*.java
jar --create --file target/pairs.jar --manifest MANIFEST.MF -C target/classes . OSGI-INF
echo "$PWD/target/pairs.jar"
