FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
RUN apt-get update && apt-get install -y --no-install-recommends \
    ninja-build pkgconf zip libabsl-dev libbenchmark-dev libcli11-dev libfontconfig-dev \
    libfreetype-dev libgtest-dev libjpeg-dev libpixman-1-dev libpng-dev nlohmann-json3-dev \
    libmicrohttpd-dev libseccomp-dev libtomlplusplus-dev python3 zlib1g-dev
COPY . $SRC/emflint
COPY .clusterfuzzlite/build.sh $SRC/
WORKDIR $SRC/emflint
