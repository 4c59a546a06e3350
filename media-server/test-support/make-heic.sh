#!/usr/bin/env bash
# Makes quadrants.heic. It is committed, so that only this script needs heif-enc (Debian's libheif-examples).
set -euo pipefail
cd "$(dirname "$0")"
trap 'rm -f quadrants.jpg' EXIT

# The colours are QUADRANT_COLORS in ../shared/swatch.ts.
node -e "require('sharp')(Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0]), { raw: { width: 2, height: 2, channels: 3 } })
  .resize(384, 256, { kernel: 'nearest', fit: 'fill' })
  .withExif({ IFD2: { DateTimeOriginal: '2021:04:11 15:47:53' } })
  .jpeg({ quality: 100 })
  .toFile('quadrants.jpg')"
heif-enc --quality 60 --thumb 96 quadrants.jpg -o quadrants.heic
