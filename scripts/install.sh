#!/usr/bin/env bash
# Packs the tool from this checkout, precompiled for this platform with its own runtime, and installs it as DIR/fiable.
# It needs only the .NET 10 SDK, and takes about a minute.
set -euo pipefail
if [ $# -ne 1 ]; then
  echo "usage: $0 DIR" >&2
  exit 2
fi
mkdir -p "$1"
target=$(cd "$1" && pwd)
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"

# A version of its own keeps NuGet from reusing a cached package of an earlier checkout.
version="$(dotnet msbuild src/Fiable.Cli -getProperty:Version)-local.$(date +%s)"
platform=$(dotnet msbuild src/Fiable.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier)
dotnet pack src/Fiable.Cli --output "$work/packages" --artifacts-path "$work/artifacts" --verbosity quiet \
  -p:PackageVersion="$version" -p:ToolPlatform="$platform" -p:RunAnalyzers=false

printf '<configuration><packageSources><clear /><add key="local" value="packages" /></packageSources></configuration>\n' > "$work/nuget.config"
dotnet tool update Fiable.Cli --tool-path "$target" --version "$version" --allow-downgrade --configfile "$work/nuget.config" > "$work/log" ||
  { cat "$work/log" >&2; exit 1; }
echo "Installed $target/fiable"
