#!/usr/bin/env bash
# Builds the fuzz targets into $OUT for ClusterFuzzLite and OSS-Fuzz, from the source folder.
set -euo pipefail

build=${WORK:?}/emflint
# CMake reads CC, CXX and CFLAGS itself. The system's Abseil and GoogleTest need libstdc++.
cmake -S . -B "$build" -G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_SKIP_RPATH=ON \
  -DCMAKE_CXX_FLAGS="${CXXFLAGS:?} -stdlib=libstdc++" -DEMFLINT_FUZZ_ENGINE="${LIB_FUZZING_ENGINE:?}" \
  -DCMAKE_EXE_LINKER_FLAGS="-Wl,--disable-new-dtags,-rpath,'\$ORIGIN/lib'"
cmake --build "$build" --target fuzzers
"$build/fuzz_seeds" "$build/seeds"

# The targets run in an image that has none of the libraries.
mkdir -p "${OUT:?}/lib"
ldd "$build/fuzzer_pipeline" | awk '$2 == "=>" && $1 !~ /^lib(c|m|dl|rt|pthread|resolv)\.so/ {print $3}' |
  xargs -r cp -L -t "$OUT/lib"
for fuzzer in "$build"/fuzzer_*; do
  name=$(basename "$fuzzer")
  cp "$fuzzer" "$OUT/"
  cp "$build/seeds/metafile.dict" "$OUT/$name.dict"
  printf '[libfuzzer]\nmax_len = 16384\n' >"$OUT/$name.options"
  zip -qjr "$OUT/${name}_seed_corpus.zip" "$build/seeds/${name#fuzzer_}"
done
