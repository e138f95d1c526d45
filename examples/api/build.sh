#!/bin/sh
# build.sh BEADWORK_HOME: makes target/slice.jar, against the installed product's job bundle alone.
set -eu
home=$(cd "${1:?give the folder that Beadwork is installed in; 'beadwork --home' prints it}" && pwd)
cd "$(dirname "$0")"
for api in "$home"/plugins/org.beadwork.job_*.jar; do :; done
rm -rf target
javac --release 17 -cp "$api" -d target/classes src/example/*.java
jar --create --file target/slice.jar --manifest MANIFEST.MF -C target/classes . OSGI-INF
echo "$PWD/target/slice.jar"
